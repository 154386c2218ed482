import { expect, test } from "vitest";
import { edit, moveJoint, removeFrame, setFrame } from "../support/history.js";
import { useServer } from "../support/server.js";

const rig = useServer();

test("a tag names a revision, and stays for good once a reviewer has signed it off", async () => {
  const id = await rig.beamModel();
  const [{ review }, checker] = [rig.admin, await rig.member(id, "REVIEWER")];
  await edit(rig.admin, id, moveJoint("3", { x: 13 }));
  await review.createTag(id, "Draft");
  await review.createTag(id, "Issued for permit", { revision: 1 });
  await checker.review.signOffTag(id, "Issued for permit", "Gravity only");
  await review.removeTag(id, "Draft");
  expect(await review.tags(id)).toMatchObject([
    {
      name: "Issued for permit",
      revision: 1,
      hash: (await rig.admin.history(id))[0].hash,
      signOffs: [{ author: { name: checker.name }, note: "Gravity only" }],
    },
  ]);
  await expect(review.createTag(id, "Issued for permit")).rejects.toThrow(
    "already names revision 1",
  );
  await expect(review.createTag(id, "12")).rejects.toThrow("must not be a number");
  await expect(review.removeTag(id, "Issued for permit")).rejects.toThrow("has been signed off");
  await expect(checker.review.signOffTag(id, "Issued for permit")).rejects.toThrow(
    "already signed off",
  );
  await expect(checker.review.signOffTag(id, "Draft")).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(rig.sql('UPDATE "Tag" SET revision = 2')).rejects.toThrow("does not move");
  await expect(rig.sql('DELETE FROM "SignOff"')).rejects.toThrow("permanent");
  expect(await rig.revisionOf(id)).toBe(2);
});

test("a comment follows its entity through a rename and a removal, and can be resolved", async () => {
  const id = await rig.beamModel();
  const { review, name } = await rig.member(id, "REVIEWER");
  const comment = await review.addComment(id, { kind: "frames", name: "B1" }, "Too shallow?");
  await review.addComment(id, { kind: "joints", name: "2" }, "Bearing?");
  await edit(rig.admin, id, setFrame("B1", { name: "G1" }));
  await edit(rig.admin, id, removeFrame("G1"));
  expect(await review.comments(id, { kind: "frames", name: "G1" })).toEqual([
    { ...comment, label: "frame G1" },
  ]);
  expect(await rig.admin.review.resolveComment(id, comment.id)).toMatchObject({
    author: { name },
    resolvedBy: { name: "admin" },
  });
  expect(await review.comments(id, { resolved: false })).toMatchObject([{ text: "Bearing?" }]);
  expect(await review.resolveComment(id, comment.id, false)).toMatchObject({
    resolvedBy: null,
    resolvedAt: null,
  });
  await expect(review.addComment(id, { kind: "joints", name: "2" }, " ")).rejects.toThrow(
    "must not be blank",
  );
  await expect(
    rig.admin.review.resolveComment(await rig.beamModel(), comment.id),
  ).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a reviewer can stop their own run, and no one else's", async () => {
  const id = await rig.beamModel();
  const reviewer = await rig.member(id, "REVIEWER");
  expect((await reviewer.cancelRun((await reviewer.startRun(id)).id)).status).toBe("CANCELLED");
  await expect(reviewer.cancelRun((await rig.admin.startRun(id)).id)).rejects.toMatchObject({
    code: "FORBIDDEN",
  });
});

import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readArchive, writeArchive } from "../../src/audit/archive.js";
import { edit, exported, moveJoint, setFrame, tamper, texts } from "../support/history.js";
import { useServer } from "../support/server.js";

const [rig, elsewhere] = [useServer(), useServer()];

/** Five revisions. */
async function history() {
  const id = await rig.beamModel();
  for (const x of [13, 14, 15, 16]) await edit(rig.admin, id, moveJoint("3", { x }), `To ${x}`);
  return id;
}

/** What someone who knows the rule would do to hide a change. */
function hashAnew(rows) {
  let previous = "0".repeat(64);
  for (const row of rows) {
    const header = JSON.stringify([
      previous,
      row.number,
      row.author,
      row.at.toISOString(),
      row.message,
      ...(row.details ? [row.details] : []),
    ]);
    row.hash = previous = createHash("sha256").update(header).update(row.update).digest("hex");
  }
  return previous;
}

describe("verify", () => {
  test.each([
    ["a message", `UPDATE "Revision" SET message = 'x' WHERE @ AND number >= 3`, "ALTERED", 3],
    [
      "an update",
      `UPDATE "Revision" SET "update" = '\\x0000' WHERE @ AND number = 2`,
      "ALTERED",
      2,
    ],
    [
      "a time",
      `UPDATE "Revision" SET at = at - interval '1 ms' WHERE @ AND number = 5`,
      "ALTERED",
      5,
    ],
    [
      "an author",
      `UPDATE "Revision" SET "authorId" = (SELECT id FROM "User" WHERE name <> 'admin' LIMIT 1) WHERE @ AND number = 4`,
      "ALTERED",
      4,
    ],
    [
      "details",
      `UPDATE "Revision" SET details = '{"action":"REPAIR"}' WHERE @ AND number = 4`,
      "ALTERED",
      4,
    ],
    ["a removal", `DELETE FROM "Revision" WHERE @ AND number = 3`, "MISSING", 3],
    ["the first row's removal", `DELETE FROM "Revision" WHERE @ AND number = 1`, "MISSING", 1],
    ["the last rows' removal", `DELETE FROM "Revision" WHERE @ AND number >= 4`, "MISSING", 4],
    [
      "a swap",
      `UPDATE "Revision" SET number = -number WHERE @ AND number IN (2, 4); UPDATE "Revision" SET number = 6 + number WHERE @ AND number < 0`,
      "REORDERED",
      2,
    ],
  ])("names the first row after %s", async (_what, statement, type, revision) => {
    const id = await history();
    await rig.member(id, "VIEWER");
    await rig.admin.audit.diff(id);
    expect(await rig.admin.audit.verify(id)).toEqual({
      intact: true,
      revision: 5,
      hash: (await rig.admin.history(id))[4].hash,
      fault: null,
    });
    await tamper(rig, statement.replaceAll("@", `"modelId" = '${id}'`));
    expect(await rig.admin.audit.verify(id)).toMatchObject({
      intact: false,
      revision: revision - 1,
      fault: { type, revision },
    });
  });

  test("finds a log that was hashed anew, by the index, a tag or a hash that was noted", async () => {
    const id = await history();
    const noted = (await rig.admin.history(id))[3].hash.slice(0, 12);
    const rows = readArchive(await rig.admin.audit.exportArchive(id)).archive.log;
    expect((await rig.admin.audit.verify(id, noted)).intact).toBe(true);
    await rig.admin.review.createTag(id, "Issued", { revision: 4 });
    await rig.admin.audit.diff(id);
    rows[2].message = "Forged";
    hashAnew(rows);
    for (const { number, message, hash } of rows) {
      await tamper(
        rig,
        `UPDATE "Revision" SET message = '${message}', hash = '${hash}' WHERE "modelId" = '${id}' AND number = ${number}`,
      );
    }
    expect((await rig.admin.audit.verify(id)).fault).toMatchObject({
      type: "ALTERED",
      revision: 3,
    });
    await expect(rig.admin.audit.diff(id)).rejects.toMatchObject({ code: "LOG_DAMAGED" });
    await rig.admin.audit.rebuildIndex(id);
    expect((await rig.admin.audit.verify(id)).fault.message).toBe(
      'revision 4 or one before it has been altered: the tag "Issued" records another hash',
    );
    await rig.admin.review.removeTag(id, "Issued");
    expect((await rig.admin.audit.verify(id, noted)).fault.message).toContain(
      `no revision has the hash ${noted}`,
    );
  });
});

describe("an archive", () => {
  async function reviewed() {
    const id = await history();
    const [ann, checker] = [await rig.member(id, "EDITOR"), await rig.member(id, "REVIEWER")];
    const { id: fork } = await ann.versions.fork(id, "Option", { revision: 4 });
    await edit(
      ann,
      fork,
      [moveJoint("3", { x: 20 }), setFrame("B1", { angle: 90 })],
      'Türkçe \u2028 "quoted"',
    );
    const [collision] = (await rig.admin.versions.merge(fork, id)).collisions;
    await ann.review.settleCollision(id, collision.id, { recover: true });
    await ann.review.createTag(id, "Issued for permit", { note: "Rev A" });
    await checker.review.signOffTag(id, "Issued for permit", "Checked");
    await ann.review.resolveComment(
      id,
      (await checker.review.addComment(id, { kind: "frames", name: "B1" }, "Why turned?")).id,
    );
    return { id, ann, checker, content: await checker.audit.exportArchive(id) };
  }

  async function allOf({ audit, review }, id) {
    const answers = [
      audit.revisions(id),
      audit.blame(id, "frames", "B1"),
      review.tags(id),
      review.comments(id),
      review.collisions(id),
    ];
    const isLocal = (key) => ["id", "disabled"].includes(key);
    return JSON.parse(
      JSON.stringify(await Promise.all(answers), (key, value) =>
        isLocal(key) ? undefined : value,
      ),
    );
  }

  test("carries the whole history to another server, and its edits back", async () => {
    const { id, ann, content } = await reviewed();
    const copy = await elsewhere.admin.audit.importArchive(content.replaceAll("\n", "\r\n"));
    expect(await allOf(elsewhere.admin, copy.id)).toEqual(await allOf(rig.admin, id));
    expect(await exported(elsewhere.admin, copy.id, 3)).toEqual(await exported(rig.admin, id, 3));
    expect(await elsewhere.admin.audit.verify(copy.id)).toEqual(await rig.admin.audit.verify(id));
    expect(await elsewhere.admin.accounts.users()).toContainEqual(
      expect.objectContaining({ name: ann.name, disabled: true, isAdmin: false }),
    );
    expect(texts(await elsewhere.admin.audit.events(copy.id)).slice(0, -1)).toEqual(
      texts(await rig.admin.audit.events(id)).slice(0, -1),
    );

    await edit(elsewhere.admin, copy.id, moveJoint("2", { x: 7 }));
    const back = await rig.admin.audit.importArchive(
      await elsewhere.admin.audit.exportArchive(copy.id),
      "From the consultant",
    );
    expect(texts((await rig.admin.versions.merge(back.id, id)).changes)).toEqual([
      "joint 2: x 6 m → 7 m",
    ]);
  });

  test("names its damage, and is then not imported", async () => {
    const { content } = await reviewed();
    const lines = content.trimEnd().split("\n");
    const damaged = {
      "revision 3 has been altered": content.replace("To 14", "To 41"),
      "revision 2 has been altered": lines.with(2, "garbage").join("\n"),
      "revision 3 is missing": lines.toSpliced(3, 1).join("\n"),
      "revision 7 is missing": lines.toSpliced(7, 1).join("\n"),
      "revision 2 is out of order": lines.with(2, lines[3]).with(3, lines[2]).join("\n"),
      "revision 4 is missing": [...lines.slice(0, 4), lines[4].slice(0, 50)].join("\n"),
      "cut short": lines.slice(0, -1).join("\n"),
      "does not match its checksum": content.replace('"note":"Checked"', '"note":"Approved"'),
      "not a Gusset archive": "{}",
      "of version 2": content.replace('"version":1', '"version":2'),
    };
    const { length: models } = await elsewhere.admin.models();
    for (const [cause, text] of Object.entries(damaged)) {
      await expect(elsewhere.admin.audit.importArchive(text)).rejects.toMatchObject({
        code: "INVALID_FILE",
        message: expect.stringContaining(cause),
      });
    }
    expect(await elsewhere.admin.models()).toHaveLength(models);
  });

  test.each([
    [
      "an update that is none",
      ({ log }) => (log[2].update = Uint8Array.of(9, 9, 9)),
      "revision 3 of the archive is not an edit",
    ],
    [
      "an update out of its turn",
      ({ log }) => (log[1].update = log[4].update),
      "revision 2 of the archive is not an edit",
    ],
    [
      "unknown details",
      ({ log }) => (log[2].details = "[]"),
      "revision 3 of the archive is not an edit",
    ],
    ["one tag twice", ({ records }) => records.tag.push(records.tag[0]), "more than once"],
  ])("with a sound chain but %s is refused", async (_what, spoil, cause) => {
    const id = await history();
    await rig.admin.review.createTag(id, "Start", { revision: 1 });
    const { archive } = readArchive(await rig.admin.audit.exportArchive(id));
    spoil(archive);
    await expect(
      rig.admin.audit.importArchive(writeArchive({ ...archive, hash: hashAnew(archive.log) })),
    ).rejects.toThrow(cause);
  });
});

test("changes of access are recorded with who made them, and cannot be removed", async () => {
  const [id, before] = [await rig.emptyModel(), (await rig.admin.audit.events()).length];
  const user = await rig.member(id, "VIEWER", "Cy");
  for (const role of ["OWNER", "OWNER"]) await rig.admin.accounts.setRole(id, "Cy", role);
  await user.accounts.setRole(id, "admin", null);
  await expect(user.accounts.setRole(id, "Cy", null)).rejects.toThrow("must keep an owner");
  await user.accounts.revokeToken(user.tokenId);
  await rig.admin.accounts.setUserDisabled("Cy", true);
  const events = (await rig.admin.audit.events()).slice(before);
  expect(
    events.map(({ author, text }) => `${author.name} | ${text.replace(user.tokenId, "id")}`),
  ).toEqual([
    "admin | added user Cy",
    'admin | made the token "token" (id) of Cy',
    "admin | Cy: role none → viewer",
    "admin | Cy: role viewer → owner",
    "Cy | admin: role owner → none",
    'Cy | revoked the token "token" (id) of Cy',
    "admin | disabled user Cy",
  ]);
  expect((await rig.admin.audit.events(id)).map(({ action }) => action)).toEqual([
    "MODEL_CREATED",
    ...Array(3).fill("ROLE_CHANGED"),
  ]);
  await expect(rig.sql('DELETE FROM "Event"')).rejects.toThrow("append-only");
});

test("the audit trail is CSV in which people's text stays text", async () => {
  const id = await rig.beamModel();
  const user = await rig.member(id, "EDITOR", "=cmd()");
  const { id: fork } = await user.versions.fork(id, "B");
  await edit(user, fork, moveJoint("2", { x: -6.5, name: "@2" }), '+1, "or"\nmore');
  await rig.admin.versions.merge(fork, id);
  const csv = (await rig.admin.audit.trail(id, { author: user.name }))
    .replace(/\d{4}-[\d-]+T[\d:.]+Z/g, "T")
    .replace(/,\w*,[0-9a-f]{64}$/gm, "");
  const made = `"'+1, ""or""\nmore",T,"B, revision 2",admin`;
  expect(csv).toBe(
    [
      "Time,Revision,Author,Action,Kind,Entity,Field,Before,After,Unit,Description,Message,MadeAt,MadeIn,MergedBy,EntityId,Hash",
      `T,,'=cmd(),MODEL_FORKED,,,,,,,"forked ""B"" from ""Beam"" at revision 1, and owns the fork",,,,,,`,
      `T,2,admin,MERGE,,,,,,,,"Merge ""B"" at revision 2",,,`,
      `T,2,'=cmd(),CHANGED,joints,joint @2,name,2,'@2,,joint @2: name 2 → @2,${made}`,
      `T,2,'=cmd(),CHANGED,joints,joint @2,x,6,-6.5,m,joint @2: x 6 m → -6.5 m,${made}\n`,
    ].join("\n"),
  );
  expect(await rig.admin.audit.trail(id)).toMatch(
    /,admin,ROLE_CHANGED,+'=cmd\(\): role none → editor/,
  );
});

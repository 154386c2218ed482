import { describe, expect, test } from "vitest";
import {
  addFrame,
  edit,
  exported,
  HEAVY,
  moveJoint,
  removeFrame,
  removeJoint,
  setFrame,
  texts,
} from "../support/history.js";
import { open, stockClient, useServer, yJoint } from "../support/server.js";
import { towerJson } from "../support/tower.js";

const rig = useServer();

async function after(...batches) {
  const id = await rig.beamModel();
  for (const edits of batches) await edit(rig.admin, id, edits);
  return id;
}

const revert = (id, revision, options) => rig.admin.versions.revert(id, revision, options);
const NEW_JOINT = { addJoint: { name: "4", x: 14 } };

describe("revert", () => {
  test("appends, keeps later work, and reports a field that has changed since", async () => {
    const id = await after(moveJoint("3", { x: 13, y: 1 }), moveJoint("3", { y: 2, z: 3 }));
    const [log, watcher] = [await rig.admin.history(id), await open(rig.admin, id)];
    const done = await revert(id, 2);
    expect([done.revision, texts(done.changes), texts(done.kept)]).toEqual([
      4,
      ["joint 3: x 13 m → 12 m"],
      ["joint 3: y has since been set to 2 m, which stays"],
    ]);
    await expect.poll(() => watcher.get("joints", "3")).toMatchObject({ x: 12, y: 2, z: 3 });
    expect(await rig.admin.history(id)).toMatchObject([
      ...log,
      { action: "REVERT", message: "Revert revision 2" },
    ]);
    expect(await revert(id, 2)).toMatchObject({ revision: 4, changed: false });
  });

  test("of a removal brings everything back under its old id", async () => {
    const id = await after(removeJoint("2"));
    await revert(id, 2);
    const [was, is] = await Promise.all([1, 3].map((revision) => rig.replayed(id, revision)));
    for (const kind of ["joints", "frames", "groupMembers", "frameDistributedLoads"]) {
      expect(is.getMap(kind).toJSON()).toEqual(was.getMap(kind).toJSON());
    }
  });

  test.each([
    ["used", [NEW_JOINT, addFrame("B3", "3", "4")], "joint 4: stays, since frame B3 uses it"],
    [
      "changed",
      [NEW_JOINT, moveJoint("4", { z: 1 })],
      "joint 4: z has since been set to 1 m, which stays",
    ],
    ["removed", [moveJoint("3", { x: 13 }), removeJoint("3")], "joint 3: has since been removed"],
    [
      "left without its joint",
      [removeFrame("B2"), removeJoint("3")],
      "frame B2: jointJ cannot go back to joint 3, which has since been removed",
    ],
    [
      "left without its section",
      [
        [HEAVY, setFrame("B1", { section: "Heavy" }), setFrame("B2", { section: "Heavy" })],
        { removeFrameSection: { target: "Floor beam" } },
      ],
      "frame B1: section cannot go back to frame section Floor beam, which has since been removed",
    ],
  ])("leaves what has since been %s, and breaks no reference", async (_what, batches, report) => {
    const id = await after(...batches);
    const done = await revert(id, 2);
    expect(done.changed).toBe(false);
    expect(texts(done.kept)).toContain(report);
  });

  test("of a change set leaves what others did in between", async () => {
    const id = await rig.beamModel();
    const bob = await rig.member(id, "EDITOR");
    await edit(bob, id, moveJoint("3", { x: 13 }));
    await edit(rig.admin, id, moveJoint("3", { z: 1 }));
    await edit(bob, id, [moveJoint("3", { x: 14 }), NEW_JOINT]);
    await edit(bob, id, addFrame("B3", "3", "4"));
    expect(await revert(id, 4, { changeSet: true, dryRun: true })).toMatchObject({
      revision: 5,
      changed: false,
      changes: { totalCount: 3 },
    });
    expect(await revert(id, 4, { changeSet: true })).toMatchObject({ revision: 6, kept: [] });
    expect(texts(await rig.admin.audit.diff(id, { from: 1 }))).toEqual(["joint 3: z 0 m → 1 m"]);
  });

  test("is refused for a revision that is not there, or a model that has moved on", async () => {
    const id = await after(NEW_JOINT);
    await expect(revert(id, 3)).rejects.toMatchObject({ code: "NOT_FOUND" });
    await expect(revert(id, 0)).rejects.toMatchObject({ code: "BAD_USER_INPUT" });
    await expect(revert(id, 2, { expectedRevision: 1 })).rejects.toMatchObject({
      code: "CONFLICT",
    });
    expect(await rig.revisionOf(id)).toBe(2);
  });
});

test("a restore gives the earlier model whole, even from the empty one", async () => {
  const id = await after(
    [HEAVY, setFrame("B1", { section: "Heavy", angle: 5 })],
    [removeJoint("3"), { updateSettings: { lengthUnit: "FT" } }],
  );
  for (const revision of [1, 3, 0, 2]) {
    await rig.admin.versions.restore(id, revision);
    expect(await exported(rig.admin, id)).toEqual(await exported(rig.admin, id, revision));
  }
  expect((await rig.admin.history(id, 1))[0]).toMatchObject({
    revision: 7,
    action: "RESTORE",
    message: "Restore revision 2",
  });
});

describe("a diagnostic", () => {
  async function diagnosed(id, code) {
    const found = (await rig.admin.review.diagnostics(id))
      .filter((one) => one.code === code)
      .at(-1);
    return {
      ...found,
      behind: found.revisions.map(({ revision }) => revision),
      offered: texts(found.repairs),
    };
  }

  async function expectRepair(id, { id: diagnostic }, changes, options) {
    expect(texts((await rig.admin.review.repair(id, diagnostic, options)).changes)).toEqual(
      changes.map((one) => expect.stringContaining(one)),
    );
    expect(await rig.admin.review.diagnostics(id)).toEqual([]);
    await expect(rig.admin.review.repair(id, diagnostic)).rejects.toThrow(
      "may have been put right",
    );
  }

  test.each([
    [undefined, ["joint 3: added"]],
    [
      "REMOVE",
      ["frame B2: removed", "frame distributed load (frame B2, load pattern DEAD): removed"],
    ],
  ])("of a dangling reference, repaired by %s", async (action, changes) => {
    const id = await after(moveJoint("1", { x: -1 }));
    const { joints, synced } = stockClient(rig.url, id);
    await synced;
    joints.delete([...joints].find(([, joint]) => joint.get("name") === "3")[0]);
    await expect.poll(() => rig.revisionOf(id)).toBe(3);
    const found = await diagnosed(id, "DANGLING_REFERENCE");
    expect(found).toMatchObject({
      behind: [1, 3],
      offered: ["bring back joint 3", "remove frame B2, and 1 entity that depends on it"],
    });
    await expectRepair(id, found, changes, { action });
  });

  test("on each of thousands of frames is explained, and one repair serves them all", async () => {
    const id = await rig.admin
      .importModel({ name: "Tower", format: "JSON", content: towerJson(8, 20) })
      .then(({ model }) => model.id);
    const { doc, synced } = stockClient(rig.url, id);
    await synced;
    doc.getMap("frameSections").clear();
    await expect.poll(() => rig.revisionOf(id)).toBe(2);
    const all = await rig.admin.review.diagnostics(id);
    // 81 columns and 144 beams in each storey.
    expect(all).toHaveLength(20 * (81 + 144));
    expect(all.at(-1)).toMatchObject({
      revisions: [{ revision: 1 }, { revision: 2 }],
      repairs: [{ text: "bring back frame section S" }, {}],
    });
    await expectRepair(id, all[0], ["frame section S: added"]);
  });

  test("of a duplicate name", async () => {
    const id = await after(moveJoint("1", { x: -1 }));
    const { joints, synced } = stockClient(rig.url, id);
    await synced;
    joints.set("~last", yJoint("2", { x: 3 }));
    await expect.poll(() => rig.revisionOf(id)).toBe(3);
    const found = await diagnosed(id, "DUPLICATE_NAME");
    expect(found).toMatchObject({ behind: [1, 3], entityId: "~last" });
    await expect(rig.admin.audit.blame(id, "joints", "2")).rejects.toThrow(
      "more than one joint is named",
    );
    await expectRepair(id, found, ["joint 2-2: name 2 → 2-2"]);
  });

  test("of coincident joints, whose merging keeps frames, loads and supports", async () => {
    const id = await after(
      [
        { addJoint: { name: "4", x: 20 } },
        { addJoint: { name: "5", x: 18, restraints: ["U3"] } },
        addFrame("B3", "4", "5"),
      ],
      { addJointLoad: { joint: "4", pattern: "DEAD", f3: -1 } },
      moveJoint("4", { x: 12 }),
    );
    const found = await diagnosed(id, "COINCIDENT_JOINTS");
    expect(found.behind).toEqual([1, 2, 4]);
    await rig.admin.review.repair(id, found.id);
    const { joints, frames, jointLoads } = await exported(rig.admin, id);
    const [{ name, restraints }, ...others] = joints.filter(({ x }) => x === 12);
    const end = (frame) => frames.find((one) => one.name === frame);
    expect([others, restraints, end("B2").jointJ, end("B3").jointI, jointLoads[0].joint]).toEqual([
      [],
      ["U3"],
      name,
      name,
      name,
    ]);
  });

  test("of a frame drawn twice, of which the one without loads goes", async () => {
    const id = await after(
      moveJoint("1", { x: -1 }),
      addFrame("Twin", "3", "2", { maxStationSpacing: 0.75 }),
    );
    const found = await diagnosed(id, "OVERLAPPING_FRAMES");
    expect(found).toMatchObject({ behind: [1, 3], offered: ["remove frame Twin"] });
    await expectRepair(id, found, ["frame Twin: removed"]);
  });

  test("of a frame with no length", async () => {
    const id = await after([NEW_JOINT, addFrame("Stub", "3", "4")], moveJoint("4", { x: 12 }));
    const found = await diagnosed(id, "ZERO_LENGTH");
    expect(found).toMatchObject({
      behind: [1, 2, 3],
      offered: ["remove frame Stub, and merge joint 4 into joint 3"],
    });
    await expectRepair(id, found, ["joint 4: removed", "frame Stub: removed"]);
  });

  test("of a loose part names the removal that freed it", async () => {
    const cantilever = [
      NEW_JOINT,
      { addJoint: { name: "5", x: 16 } },
      addFrame("B3", "3", "4"),
      addFrame("B4", "4", "5"),
    ];
    const id = await after(cantilever, removeFrame("B3"), moveJoint("1", { x: -1 }));
    expect(await diagnosed(id, "LOOSE_PART")).toMatchObject({ behind: [2, 3], offered: [] });
    await edit(rig.admin, id, [removeFrame("B4"), removeJoint("5")]);
    await expectRepair(id, await diagnosed(id, "LOOSE_JOINT"), ["joint 4: removed"]);
  });

  test.each([
    ["OVERLAPPING_FRAMES", [HEAVY, addFrame("Other", "2", "3", { section: "Heavy" })]],
    ["COINCIDENT_JOINTS", { addJoint: { name: "4", x: 12, restraints: ["U1"] } }],
    ["LOOSE_JOINT", [NEW_JOINT, { addJointLoad: { joint: "4", pattern: "DEAD", f3: -1 } }]],
  ])(
    "%s has no repair where that would decide on stiffness, a support or a load",
    async (code, edits) => {
      const id = await after(edits);
      await expect(rig.admin.review.repair(id, (await diagnosed(id, code)).id)).rejects.toThrow(
        "no obvious repair",
      );
    },
  );
});

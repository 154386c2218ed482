import { expect, onTestFinished, test, vi } from "vitest";
import * as Y from "yjs";
import {
  addFrame,
  edit,
  HEAVY,
  moveJoint,
  removeFrame,
  removeJoint,
  setFrame,
  tamper,
  texts,
} from "../support/history.js";
import { open, stockClient, useServer, yJoint } from "../support/server.js";

const rig = useServer({ roomIdleMs: 50 });

/** Moves the clock of this process, which is the server's. */
function clock() {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-01-01T00:00Z") });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.advanceTimersByTime(1000 * seconds);
}

async function story() {
  const id = await rig.beamModel();
  const [ann, bob] = [await rig.member(id, "EDITOR"), await rig.member(id, "EDITOR")];
  await edit(ann, id, [HEAVY, setFrame("B1", { section: "Heavy" })], "Deflection"); // 2
  await edit(bob, id, moveJoint("2", { x: 7, restraints: ["U1", "U3"] })); // 3
  await edit(ann, id, {
    addFramePointLoad: { frame: "B1", pattern: "LIVE", ratio: 0.5, force: 20 },
  }); // 4
  await edit(bob, id, setFrame("B1", { name: "G1" })); // 5
  await edit(ann, id, removeJoint("3")); // 6
  return { id, ann, bob, audit: rig.admin.audit };
}

const numbers = (revisions) => revisions.map(({ revision }) => revision);

test("the operations that outside programs rely on", async () => {
  const { id, bob } = await story();
  const { model } = await rig.admin.request(`{ model(id: "${id}") {
    history(last: 1) { nodes { revision author { name } at hash } }
    diff(from: 1, to: 3, first: 100) { nodes { kind name field before after } }
    blame(kind: "joints", name: "2") { field revision author { name } }
  } }`);
  expect(model.diff.nodes.slice(1)).toEqual([
    { kind: "joints", name: "2", field: "x", before: 6, after: 7 },
    { kind: "joints", name: "2", field: "restraints", before: ["U3"], after: ["U1", "U3"] },
    { kind: "frames", name: "B1", field: "section", before: "Floor beam", after: "Heavy" },
  ]);
  expect(model.blame.slice(0, 3)).toEqual([
    { field: "name", revision: 1, author: { name: "admin" } },
    { field: "x", revision: 3, author: { name: bob.name } },
    { field: "y", revision: 1, author: { name: "admin" } },
  ]);
  const mutate = async (text) => Object.values(await rig.admin.request(`mutation { ${text} }`))[0];
  const fork = await mutate(`forkModel(input: { modelId: "${id}", name: "Option B" }) { id }`);
  expect(
    await mutate(`revertRevision(input: { modelId: "${fork.id}", revision: 5 }) { revision }`),
  ).toEqual({ revision: 7 });
  expect(
    await mutate(`mergeModel(input: { sourceId: "${fork.id}", targetId: "${id}" }) { revision }`),
  ).toEqual({ revision: 7 });
});

test("a diff is in engineers' words and units, either way round", async () => {
  const { id, audit } = await story();
  expect(texts(await audit.diff(id, { from: 1 }))).toEqual([
    "frame section Heavy: added (material Steel; area 0.01 m²; torsionConstant 0.000001 m⁴; i33 0.0002 m⁴; i22 0.00001 m⁴)",
    "joint 2: x 6 m → 7 m",
    "joint 2: restraints U3 → U1, U3",
    "joint 3: removed (x 12 m; y 0 m; z 0 m; restraints U3)",
    "frame B2: removed (jointI 2; jointJ 3; section Floor beam; maxStationSpacing 0.75 m)",
    "frame G1: name B1 → G1",
    "frame G1: section Floor beam → Heavy",
    "frame point load (frame G1, load pattern LIVE): added (ratio 0.5; force 20 kN)",
    "frame distributed load (frame B2, load pattern DEAD): removed (force 10 kN/m)",
  ]);
  expect(
    await audit.diff(id, { from: 3, to: 2, kind: "joints", units: { length: "MM" } }),
  ).toMatchObject([
    { before: 7000, after: 6000, unit: "mm", storedBefore: 7, storedAfter: 6 },
    { field: "restraints" },
  ]);
  await edit(rig.admin, id, [
    { updateSettings: { forceUnit: "N" } },
    setFrame("G1", { maxStationSpacing: null, angle: 90 }),
  ]);
  expect(texts(await audit.diff(id))).toEqual([
    "settings: forceUnit KN → N",
    "frame G1: angle 0 deg → 90 deg",
    "frame G1: maxStationSpacing 0.75 m → not set",
  ]);
  await expect.poll(() => rig.server.services.rooms.size).toBe(0);
  expect((await audit.diff(id, { from: 3, to: 4 }))[0].after).toEqual({
    frame: "B1",
    pattern: "LIVE",
    ratio: 0.5,
    force: 20_000,
  });
});

test("history is filtered by author, kind and entity, through renames and removals", async () => {
  const { id, ann, bob, audit } = await story();
  const found = async (filter) => numbers(await audit.revisions(id, filter));
  expect(await found({ author: ann.name })).toEqual([2, 4, 6]);
  expect(await found({ kind: "joints" })).toEqual([1, 3, 6]);
  expect(await found({ kind: "frames", name: "B1" })).toEqual([1, 2, 5]);
  expect(await found({ kind: "frames", name: "G1", attached: true })).toEqual([1, 2, 4, 5]);
  expect(await found({ kind: "frames", name: "G1", author: bob.name })).toEqual([5]);
  expect(await found({ author: ann.name, last: 2 })).toEqual([4, 6]);
  const [, removal] = await audit.revisions(id, { kind: "frames", name: "B2" });
  expect(removal).toMatchObject({
    revision: 6,
    changes: { totalCount: 1, nodes: [{ action: "REMOVED", name: "B2" }] },
  });
});

test("a filtered history pages from either end", async () => {
  const { id, ann } = await story();
  const page = async (range) =>
    (
      await rig.admin.request(`{ model(id: "${id}") { history(author: "${ann.name}", ${range}) {
      totalCount nodes { revision } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } } }`)
    ).model.history;
  const first = await page("first: 2");
  const second = await page(`first: 2, after: "${first.pageInfo.endCursor}"`);
  const back = await page(`last: 1, before: "${second.pageInfo.startCursor}"`);
  const summary = ({ nodes, totalCount, pageInfo }) => [
    numbers(nodes),
    totalCount,
    pageInfo.hasPreviousPage,
    pageInfo.hasNextPage,
  ];
  expect([first, second, back].map(summary)).toEqual([
    [[2, 4], 3, false, true],
    [[6], 3, true, false],
    [[4], 3, true, true],
  ]);
});

test("bursts by one person are change sets, which end at a pause, a new message or half an hour", async () => {
  const wait = clock();
  const id = await rig.beamModel();
  const [ann, bob] = [await rig.member(id, "EDITOR"), await rig.member(id, "EDITOR")];
  await edit(ann, id, moveJoint("3", { x: 13 }));
  await edit(bob, id, moveJoint("3", { z: 1 }));
  wait(100);
  await edit(ann, id, moveJoint("3", { x: 14 }));
  wait(100);
  await edit(ann, id, moveJoint("3", { x: 15 }));
  await edit(bob, id, moveJoint("3", { z: 2 }));
  await edit(ann, id, moveJoint("3", { x: 16 }), "Another matter");
  for (let i = 0; i < 20; i++) {
    wait(100);
    await edit(ann, id, moveJoint("3", { y: i + 1 }), "Another matter");
  }
  const sets = await rig.admin.audit.changeSets(id);
  expect(
    sets.map(({ revisions }) => (revisions.length > 3 ? revisions.length : revisions)),
  ).toEqual([[1], [2, 4, 5], [3], [6], 19, [26, 27]]);
  expect(texts(sets[1].changes)).toEqual(["joint 3: x 12 m → 15 m"]);
  const window = { since: "2030-01-01T01:01:40+01:00", until: new Date("2030-01-01T00:05:00Z") };
  expect(numbers(await rig.admin.audit.revisions(id, window))).toEqual([4, 5, 6, 7]);
});

test.each([
  [12, "x 14 m → 12 m"],
  [15, "x 14 m → 15 m"],
])(
  "a change set that overwrites another's value with %d starts from that value",
  async (x, text) => {
    const id = await rig.beamModel();
    const [ann, bob] = [await rig.member(id, "EDITOR"), await rig.member(id, "EDITOR")];
    await edit(ann, id, moveJoint("3", { z: 1 }));
    await edit(bob, id, moveJoint("3", { x: 14, y: 2 }));
    await edit(ann, id, moveJoint("3", { x }));
    const [set] = await rig.admin.audit.changeSets(id, { author: ann.name });
    expect(texts(set.changes)).toEqual([`joint 3: ${text}`, "joint 3: z 0 m → 1 m"]);
  },
);

test("blame is by field, at any revision, and says why", async () => {
  const { id, ann, bob, audit } = await story();
  const blamed = async (name, revision) =>
    Object.fromEntries(
      (await audit.blame(id, "frames", name, { revision })).map((one) => [
        one.field,
        [one.text, one.revision, one.author.name, one.message],
      ]),
    );
  expect(await blamed("G1")).toMatchObject({
    name: ["G1", 5, bob.name, null],
    section: ["Heavy", 2, ann.name, "Deflection"],
    angle: ["0 deg", 1, "admin", "Import from S2K"],
  });
  expect((await blamed("B2", 5)).jointJ).toEqual(["3", 1, "admin", "Import from S2K"]);
  await edit(bob, id, [
    setFrame("G1", { maxStationSpacing: null }),
    { updateSettings: { tolerance: 0.002 } },
  ]);
  expect(await blamed("G1")).toMatchObject({ maxStationSpacing: ["not set", 7, bob.name, null] });
  expect(await blamed("G1")).not.toHaveProperty("material");
  expect(await audit.blame(id, "settings")).toContainEqual(
    expect.objectContaining({ field: "tolerance", value: 0.002, revision: 7 }),
  );
});

test("loads, which have no name, are blamed through what they are on", async () => {
  const { id, ann, bob, audit } = await story();
  const pointLoads = async (name, revision) =>
    (await audit.blame(id, "frames", name, { attached: true, revision })).filter(
      ({ kind }) => kind === "framePointLoads",
    );
  const [{ entityId: target, label }] = await pointLoads("G1");
  expect(label).toBe("frame point load (frame G1, load pattern LIVE)");
  await edit(bob, id, [
    addFrame("G2", "2", "1"),
    { updateFramePointLoad: { target, set: { frame: "G2" } } },
  ]);
  expect(
    (await pointLoads("G2")).map(({ field, text, author }) => [field, text, author.name]),
  ).toEqual([
    ["frame", "G2", bob.name],
    ["pattern", "LIVE", ann.name],
    ["ratio", "0.5", ann.name],
    ["force", "20 kN", ann.name],
  ]);
  expect([await pointLoads("G1"), await pointLoads("B1", 3)]).toEqual([[], []]);
});

test.each([
  [(audit, id) => audit.blame(id, "frames", "B2"), 'frame "B2" was removed in revision 6'],
  [(audit, id) => audit.blame(id, "frames", "B1"), 'frame "B1" is now named "G1"'],
  [(audit, id) => audit.blame(id, "frames"), "say which of the frames"],
  [(audit, id) => audit.blame(id, "walls", "1"), '"walls" is not a kind of entity'],
  [(audit, id) => audit.revisions(id, { kind: "joints", name: "\0" }), "there is no joint"],
  [(audit, id) => audit.revisions(id, { name: "1" }), "a name needs its kind"],
  [(audit, id) => audit.revisions(id, { author: "nobody" }), 'there is no user "nobody"'],
  [(audit, id) => audit.revisions(id, { since: "2030-02-30" }), "is not a time such as"],
  [(audit, id) => audit.revisions(id, { since: "03/02/2030" }), "is not a time such as"],
  [(audit, id) => audit.diff(id, { from: 1, to: 99 }), "there is no revision 99"],
])("a wrong question is refused: %#", async (ask, cause) => {
  const { id, audit } = await story();
  await expect(ask(audit, id)).rejects.toThrow(cause);
});

test("a name that has passed to a new entity gives both histories, and the new one's blame", async () => {
  const id = await rig.beamModel();
  await edit(rig.admin, id, removeFrame("B2"));
  await edit(rig.admin, id, addFrame("B2", "3", "2"));
  expect(numbers(await rig.admin.audit.revisions(id, { kind: "frames", name: "B2" }))).toEqual([
    1, 2, 3,
  ]);
  expect(new Set(numbers(await rig.admin.audit.blame(id, "frames", "B2")))).toEqual(new Set([3]));
});

test("whatever a stock client writes has a history, and can be reverted", async () => {
  const id = await rig.emptyModel();
  const { doc, joints, synced } = stockClient(rig.url, id);
  await synced;
  const oddId = `\0'${Array.from({ length: 3000 }, (_, i) => i.toString(36)).join("")}`;
  const restraints = Y.Array.from(["U1"]);
  joints.set(oddId, yJoint("A", { x: NaN, restraints, constructor: 1n }));
  restraints.push(["U2"]);
  joints.set("junk", 5);
  doc.getMap("walls").set("w", 1);
  joints.get(oddId).set("x", 1);
  await expect.poll(() => rig.revisionOf(id)).toBe(5);
  expect((await rig.admin.audit.revisions(id)).map(({ changes }) => texts(changes))).toEqual([
    ["joint A: added (x NaN; y 0 m; z 0 m; restraints U1; constructor 1)"],
    ["joint A: restraints U1 → U1, U2"],
    ["joint (id junk): added (x 0 m; y 0 m; z 0 m)"],
    [],
    ["joint A: x NaN → 1 m"],
  ]);
  expect(await rig.admin.audit.blame(id, "joints", oddId)).toContainEqual(
    expect.objectContaining({ field: "x", revision: 5 }),
  );
  for (const revision of [5, 3]) await rig.admin.versions.revert(id, revision);
  await expect.poll(() => [joints.get(oddId).get("x"), joints.has("junk")]).toEqual([NaN, false]);
});

test("the index is made again from the log, in whole or from any revision on", async () => {
  const { id, audit } = await story();
  const live = await open(rig.admin, id);
  for (let x = 1; x <= 1100; x++) live.update("joints", "1", { x: -x });
  await live.saved();
  const answers = () =>
    Promise.all([
      audit.changeSets(id),
      audit.blame(id, "joints", "1"),
      audit.diff(id, { from: 2, to: 1050 }),
    ]);
  const expected = await answers();
  await rig.sql('DELETE FROM "IndexedRevision" WHERE "modelId" = $1 AND revision > 3', [id]);
  expect(await answers()).toEqual(expected);
  await rig.sql('DELETE FROM "IndexedChange" WHERE "modelId" = $1', [id]);
  await audit.rebuildIndex(id);
  expect(await answers()).toEqual(expected);
});

test("questions are answered in full while the index is being rebuilt", async () => {
  const { id, audit } = await story();
  const expected = await audit.diff(id, { from: 1 });
  const release = await rig.lockTable("IndexedChange", "SHARE");
  const rebuilt = audit.rebuildIndex(id);
  await expect.poll(rig.blockedQueries).not.toEqual([]);
  expect(await audit.diff(id, { from: 1 })).toEqual(expected);
  await release();
  await rebuilt;
});

test("a damaged log is not indexed, but can still be listed", async () => {
  const { id, audit } = await story();
  await tamper(rig, `UPDATE "Revision" SET message = 'x' WHERE "modelId" = '${id}' AND number = 4`);
  await expect(audit.rebuildIndex(id)).rejects.toMatchObject({
    code: "LOG_DAMAGED",
    message: expect.stringContaining("revision 4 "),
  });
  expect(await rig.admin.history(id)).toHaveLength(6);
});

import { expect, test } from "vitest";
import * as Y from "yjs";
import { kindArgument } from "../../clients/cli/arguments.js";
import { addFrame, edit, exported, moveJoint, removeJoint, texts } from "../support/history.js";
import { open, stockClient, useServer } from "../support/server.js";

const rig = useServer();

const joint = (name, x, y, more) => ({ addJoint: { name, x, y, ...more } });
const slab = (name, joints) => ({ addArea: { name, joints, section: "Slab" } });
const setArea = (target, set) => ({ updateArea: { target, set } });
const CORNERS = ["1", "2", "B", "A"];

/** The beam with two more joints beside it in revision 2, and then one revision for each batch. */
async function after(...batches) {
  const id = await rig.beamModel();
  const section = { addAreaSection: { name: "Slab", material: "Steel", thickness: 0.2 } };
  for (const batch of [[section, joint("A", 0, 4), joint("B", 6, 4)], ...batches])
    await edit(rig.admin, id, batch);
  return id;
}

async function diagnosed(id, code) {
  const found = (await rig.admin.review.diagnostics(id)).find((one) => one.code === code);
  return { ...found, behind: found.revisions.map(({ revision }) => revision) };
}

test("reversing an area's joints is a change, in words, which can be reverted", async () => {
  const id = await after(slab("S", CORNERS));
  const live = await open(rig.admin, id);
  live.update("areas", "S", { joints: live.get("areas", "S").joints.reverse() });
  expect(await live.saved()).toBe(4);
  await edit(rig.admin, id, setArea("S", { offsets: [0.1, 0.1, 0, 0] }));
  expect(texts(await rig.admin.audit.diff(id, { from: 3, units: { length: "MM" } }))).toEqual([
    "area S: joints 1, 2, B, A → A, B, 2, 1",
    "area S: offsets not set → 100, 100, 0, 0 mm",
  ]);
  await rig.admin.versions.revert(id, 4);
  expect((await exported(rig.admin, id)).areas[0].joints).toEqual(CORNERS);
});

test("a set of choices that is only put in another order does not stand in a revert's way", async () => {
  const id = await after(
    ...[["U1", "U2"], ["U3"], ["U2", "U1"]].map((restraints) => moveJoint("A", { restraints })),
  );
  expect(await rig.admin.versions.revert(id, 3)).toMatchObject({ changed: true, kept: [] });
});

test("a revert keeps a joint that an area has come to use, and brings back no corner that is gone", async () => {
  const id = await after(joint("C", 3, 6), slab("S", ["1", "2", "C"]));
  expect(texts((await rig.admin.versions.revert(id, 3)).kept)).toEqual([
    "joint C: stays, since area S uses it",
  ]);
  await edit(rig.admin, id, setArea("S", { joints: CORNERS }));
  await edit(rig.admin, id, removeJoint("C"));
  expect(texts((await rig.admin.versions.revert(id, 5)).kept)).toEqual([
    "area S: joints cannot go back to joint C, which has since been removed",
  ]);
});

test("a corner goes only with its area and the area's loads", async () => {
  const load = { addAreaGravityLoad: { area: "S", pattern: "DEAD", z: -1 } };
  const id = await after([slab("S", CORNERS), load]);
  await expect(edit(rig.admin, id, { removeJoint: { target: "B" } })).rejects.toThrow(
    "it is used by area S",
  );
  await edit(rig.admin, id, removeJoint("B"));
  expect((await rig.admin.audit.diff(id, { from: 3 })).map(({ kind }) => kind)).toEqual([
    "joints",
    "areas",
    "areaGravityLoads",
  ]);
});

test.each([true, false])(
  "an area on two joints that another removes collides over each; the area comes first: %s",
  async (areaFirst) => {
    const id = await after();
    const copies = [await open(rig.admin, id), await open(await rig.member(id, "EDITOR"), id)];
    const edits = [
      (model) => model.add("areas", { name: "S", joints: CORNERS, section: "Slab" }),
      (model) =>
        model.edit(["A", "B"].map((target) => ({ action: "remove", kind: "joints", target }))),
    ];
    copies[1].disconnect();
    (areaFirst ? edits : edits.toReversed()).forEach((change, i) => change(copies[i]));
    await copies[0].saved();
    copies[1].connect();
    await copies[1].saved();
    const collisions = await rig.admin.review.collisions(id);
    expect(collisions.map(({ type, kept }) => `${type} ${kept.label}`).sort()).toEqual([
      "USED_AND_REMOVED joint A",
      "USED_AND_REMOVED joint B",
    ]);
    expect((await diagnosed(id, "DANGLING_REFERENCE")).behind).toEqual([3, 4]);
    // A later edit of the broken area is no new collision.
    copies[0].update("areas", "S", { angle: 30 });
    await copies[0].saved();
    expect(await rig.admin.review.collisions(id)).toHaveLength(2);
    for (const one of collisions)
      await rig.admin.review.settleCollision(id, one.id, { recover: true });
    expect(await rig.admin.review.diagnostics(id)).toEqual([]);
  },
);

test("undo keeps a joint that someone else has made a corner", async () => {
  const id = await after();
  const [mine, theirs] = [
    await open(rig.admin, id),
    await open(await rig.member(id, "EDITOR"), id),
  ];
  mine.add("joints", { name: "C", y: 9 });
  await mine.saved();
  await theirs.saved();
  theirs.add("areas", { name: "S", joints: ["1", "2", "C"] });
  await theirs.saved();
  await mine.saved();
  expect(() => mine.undo()).toThrow("it would remove joint C");
});

test("corners that a stock client wrote as a Y.Array are still in use", async () => {
  const id = await after(slab("S", CORNERS));
  const { doc, synced } = stockClient(rig.url, id);
  await synced;
  const [area] = doc.getMap("areas").values();
  area.set("joints", Y.Array.from(area.get("joints").toReversed()));
  await expect.poll(() => rig.revisionOf(id)).toBe(4);
  await expect(edit(rig.admin, id, { removeJoint: { target: "B" } })).rejects.toThrow("area S");
});

test("merging coincident joints keeps an area's corners in their order", async () => {
  const id = await after([joint("B2", 6, 4), slab("S", CORNERS), slab("T", ["2", "3", "B2"])]);
  await rig.admin.review.repair(id, (await diagnosed(id, "COINCIDENT_JOINTS")).id);
  const { joints, areas } = await exported(rig.admin, id);
  const [{ name }, ...others] = joints.filter(({ x, y }) => x === 6 && y === 4);
  expect([others, ...areas.map((area) => area.joints)]).toEqual([
    [],
    ["1", "2", name, "A"],
    ["2", "3", name],
  ]);
});

test("a loose joint is put down to the edit that took an area's corner off it", async () => {
  const id = await after(
    slab("S", CORNERS),
    setArea("S", { angle: 10 }),
    setArea("S", { joints: ["1", "2", "A"] }),
  );
  expect((await diagnosed(id, "LOOSE_JOINT")).behind).toEqual([2, 5]);
});

test("a folded area is put down to the edit that moved its corner", async () => {
  const id = await after(
    slab("S", CORNERS),
    setArea("S", { angle: 10 }),
    moveJoint("B", { x: -6 }),
  );
  expect((await diagnosed(id, "INVALID_AREA")).behind).toEqual([1, 2, 3, 5]);
});

test("a loose slab is put down to the edit that removed its springs", async () => {
  const id = await after([joint("C", 3, 8), slab("S", ["A", "B", "C"])]);
  const { ids } = await edit(rig.admin, id, { addAreaSpring: { area: "S", stiffness: 1000 } });
  await edit(rig.admin, id, { removeAreaSpring: { target: ids[0] } });
  expect((await diagnosed(id, "LOOSE_PART")).behind).toEqual([2, 3, 5]);
});

const tied = (constraint, joints) => [
  { addConstraint: { name: constraint, type: "DIAPHRAGM" } },
  ...joints.map((name) => ({ addConstrainedJoint: { constraint, joint: name } })),
];

test.each([
  [
    "COINCIDENT_JOINTS",
    "each is in a constraint",
    [joint("B2", 6, 4), ...tied("West", ["A", "B"]), ...tied("East", ["B2", "3"])],
  ],
  [
    "ZERO_LENGTH",
    "offsets take the length away",
    [addFrame("P", "A", "B", { jointOffsetJ: [-6, 0, 0], offsetAxes: "GLOBAL" })],
  ],
  [
    "OVERLAPPING_FRAMES",
    "the spare frame is in a section cut",
    [
      addFrame("Twin", "2", "3", { maxStationSpacing: 0.75 }),
      { addGroupMember: { group: "Left", frame: "Twin" } },
      { addSectionCut: { name: "Cut", group: "Left" } },
    ],
  ],
  [
    "OVERLAPPING_FRAMES",
    "the two run opposite ways with an end offset",
    [addFrame("P", "A", "B", { endOffsetI: 0.5 }), addFrame("Q", "B", "A", { endOffsetI: 0.5 })],
  ],
])("%s has no repair where %s", async (code, _where, edits) => {
  expect((await diagnosed(await after(edits), code)).repairs).toEqual([]);
});

test("a joint is placed and read back in a coordinate system, through GraphQL and the SDK", async () => {
  const at = { coordinateSystem: "Tank", form: "CYLINDRICAL" };
  const id = await after([
    { addCoordinateSystem: { name: "Tank", x: 10, aboutZ: 90 } },
    { addJoint: { name: "C", position: { ...at, coordinates: [2, 90, 3] } } },
  ]);
  const query = `query ($id: ID!, $system: String) { model(id: $id) {
    joints(only: ["C"], units: { length: CM }) { nodes {
      generated x y z position(coordinateSystem: $system, form: CYLINDRICAL) } } } }`;
  expect((await rig.admin.request(query, { id, system: "Tank" })).model.joints.nodes).toEqual([
    { generated: false, x: 800, y: 0, z: 300, position: [200, 90, 300] },
  ]);
  await expect(rig.admin.request(query, { id, system: "Silo" })).rejects.toMatchObject({
    code: "NOT_FOUND",
  });
  const live = await open(rig.admin, id, { units: { length: "MM" } });
  live.update("joints", "C", { position: { ...at, coordinates: [500, 180, 0] } });
  expect(live.get("joints", "C")).toMatchObject({ x: 10_000, y: -500, z: 0 });
  expect(live.position("C", at)).toEqual([500, 180, 0]);
});

test("the command line takes a kind in the singular or the plural", () => {
  const words = ["joint-mass", "link-property", "linkProperties", "area", "frames", "settings"];
  expect(words.map(kindArgument)).toEqual([
    ...["jointMasses", "linkProperties", "linkProperties"],
    ...["areas", "frames", "settings"],
  ]);
});

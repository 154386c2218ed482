import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { edit, exported, moveJoint, texts } from "../support/history.js";
import { open, stockClient, useServer } from "../support/server.js";

const rig = useServer({ roomIdleMs: 20 });

/** A Yjs document whose edits win against those of one with a lower rank. */
function docOfRank(rank) {
  const doc = new Y.Doc();
  doc.clientID = rank;
  return doc;
}

/** The first edit is saved while the maker of the second is offline. */
async function crossing(first, second, { secondWins = true, reload = false } = {}) {
  const id = await rig.beamModel();
  const people = [await rig.member(id, "EDITOR"), await rig.member(id, "EDITOR")];
  const copies = [
    await open(people[0], id, { doc: docOfRank(2) }),
    await open(people[1], id, { doc: docOfRank(secondWins ? 3 : 1) }),
  ];
  const heard = copies.map((copy) => {
    const all = [];
    copy.on("collision", (collision) => all.push(collision));
    return all;
  });
  copies[1].disconnect();
  first(copies[0]);
  await copies[0].saved();
  second(copies[1]);
  if (reload) {
    await rig.admin.audit.rebuildIndex(id);
    copies[0].disconnect();
    await expect.poll(() => rig.server.services.rooms.size).toBe(0);
  }
  copies[1].connect();
  await copies[1].saved();
  const collisions = await rig.admin.review.collisions(id);
  const said = texts(collisions).map((text) =>
    text.replace(people[0].name, "first").replace(people[1].name, "second"),
  );
  await rig.admin.audit.rebuildIndex(id);
  expect(await rig.admin.review.collisions(id)).toEqual(collisions);
  const recover = () => people[0].review.settleCollision(id, collisions[0].id, { recover: true });
  return { id, people, copies, heard, collisions, said, recover };
}

const setX = (x) => (model) => model.update("joints", "3", { x });
const removal = (model) => model.remove("joints", "3", { cascade: true });
const use = (model) => model.add("jointLoads", { joint: "3", pattern: "DEAD", f1: 5 });

describe.each([true, false])("where the later edit's winning is %s", (secondWins) => {
  test("both hear that they set one field, and the value that lost can be recovered", async () => {
    const { id, people, copies, heard, collisions, said, recover } = await crossing(
      setX(13),
      setX(14),
      { secondWins },
    );
    const [kept, lost] = secondWins
      ? ["14 m by second", "13 m by first"]
      : ["13 m by first", "14 m by second"];
    expect(said).toEqual([`joint 3: x is ${kept}; ${lost} is lost`]);
    await expect.poll(() => heard).toEqual([collisions, collisions]);
    expect(await rig.admin.review.collisions(id, { mine: true })).toEqual([]);
    expect(await recover()).toMatchObject({ revision: 4, changed: true });
    await expect
      .poll(() => copies.map((copy) => copy.get("joints", "3").x))
      .toEqual(Array(2).fill(parseInt(lost)));
    expect(await rig.admin.review.collisions(id, { settled: false })).toEqual([]);
    await rig.admin.audit.rebuildIndex(id);
    expect(await rig.admin.review.collisions(id)).toMatchObject([
      { settlement: { recovered: true, author: { name: people[0].name } } },
    ]);
    await expect(recover()).rejects.toThrow("has already settled");
  });

  test("putting a field back to its default collides like any other value", async () => {
    const [hold, free] = [["U1", "U3"], null].map(
      (restraints) => (model) => model.update("joints", "3", { restraints }),
    );
    for (const edits of [
      [hold, free],
      [free, hold],
    ]) {
      expect((await crossing(...edits, { secondWins })).said).toEqual([
        expect.stringMatching(/^joint 3: restraints is .*none by/),
      ]);
    }
  });
});

test.each([
  [
    "the removal comes first",
    [removal, setX(14)],
    "joint 3: removed by first; x 14 m by second is lost",
    false,
  ],
  [
    "the same, after loading from a snapshot",
    [removal, setX(14)],
    "joint 3: removed by first; x 14 m by second is lost",
    true,
  ],
  [
    "the change comes first",
    [setX(14), removal],
    "joint 3: removed by second; x 14 m by first is lost",
    false,
  ],
])("a change to what another removes, where %s", async (_order, edits, text, reload) => {
  const padded = (model) => {
    // Enough of a log for a snapshot to be taken after the removal.
    edits[0](model);
    for (let y = 600; reload && y >= 0; y--) model.update("joints", "1", { y });
  };
  const { id, said, recover } = await crossing(padded, edits[1], { reload });
  expect(said).toEqual([text]);
  expect(await rig.sql('SELECT 1 FROM "Snapshot" WHERE "modelId" = $1', [id])).toHaveLength(
    reload ? 1 : 0,
  );
  await recover();
  // The frame and its load come back with the joint.
  expect(texts(await rig.admin.audit.diff(id, { from: 1 }))).toEqual(["joint 3: x 12 m → 14 m"]);
});

test.each([
  [
    [removal, use],
    "joint 3: removed by first, but joint load (joint 3, load pattern DEAD) by second uses it",
  ],
  [
    [use, removal],
    "joint 3: removed by second, but joint load (joint 3, load pattern DEAD) by first uses it",
  ],
])("a use of what another removes: %#", async (edits, text) => {
  const { id, heard, collisions, said, recover } = await crossing(...edits);
  expect(said).toEqual([text]);
  await expect.poll(() => heard).toEqual([collisions, collisions]);
  const [{ code, revisions }] = await rig.admin.review.diagnostics(id);
  expect([code, revisions.map(({ revision }) => revision)]).toEqual(["DANGLING_REFERENCE", [2, 3]]);
  await recover();
  expect(await rig.admin.review.diagnostics(id)).toEqual([]);
  expect(texts(await rig.admin.audit.diff(id, { from: 1 }))).toEqual([
    "joint load (joint 3, load pattern DEAD): added (f1 5 kN)",
  ]);
});

test.each([
  ["different fields", setX(13), (model) => model.update("joints", "3", { z: 1 })],
  ["the same value", setX(13), setX(13)],
  ["the same removal", removal, removal],
])("%s make no collision", async (_what, first, second) => {
  expect((await crossing(first, second)).said).toEqual([]);
});

test("edits in turn make none, and nor do undo and redo", async () => {
  const id = await rig.beamModel();
  const copies = [await open(rig.admin, id), await open(await rig.member(id, "EDITOR"), id)];
  const steps = [
    setX(13),
    setX(14),
    use,
    removal,
    () => {},
    (model) => model.undo(),
    () => {},
    (model) => model.redo(),
  ];
  for (const [i, step] of steps.entries()) {
    step(copies[i % 2]);
    for (const copy of [copies[i % 2], copies[(i + 1) % 2]]) await copy.saved();
  }
  expect([await rig.revisionOf(id), await rig.admin.review.collisions(id)]).toEqual([7, []]);
});

test("accepting changes nothing, and a value that has been set again is not overwritten", async () => {
  const { id, copies, collisions, recover } = await crossing(setX(13), setX(14));
  setX(15)(copies[1]);
  await copies[1].saved();
  await expect(recover()).rejects.toThrow(
    /13 m by .* is lost; but it has been changed again since/,
  );
  expect(
    await rig.admin.review.settleCollision(id, collisions[0].id, { recover: false }),
  ).toMatchObject({ revision: 4, changed: false });
  expect((await exported(rig.admin, id)).joints[2].x).toBe(15);
});

test("nor is a value that was set after a removed entity had been brought back", async () => {
  const { id, recover } = await crossing(removal, setX(14));
  await rig.admin.versions.revert(id, 2);
  await edit(rig.admin, id, moveJoint("3", { x: 15 }));
  await expect(recover()).rejects.toMatchObject({ code: "CONFLICT" });
});

test("a stock client that returns while an edit is being committed still sends the value that loses", async () => {
  const id = await rig.beamModel();
  const [stock, winner] = [
    stockClient(rig.url, id),
    await open(rig.admin, id, { doc: docOfRank(2 ** 32 - 1) }),
  ];
  await stock.synced;
  stock.provider.disconnect();
  stock.joints.get(winner.get("joints", "3").id).set("x", 14);
  const release = await rig.lockTable("Revision", "SHARE");
  setX(13)(winner);
  await expect.poll(rig.blockedQueries).toHaveLength(1);
  stock.provider.connect();
  await expect.poll(() => stock.provider.wsconnected).toBe(true);
  await release();
  await expect
    .poll(() => rig.admin.review.collisions(id))
    .toMatchObject([{ kept: { value: 13 }, lost: { value: 14 } }]);
});

import { describe, expect, test } from "vitest";
import {
  addFrame,
  edit,
  HEAVY,
  moveJoint,
  removeJoint,
  setFrame,
  texts,
} from "../support/history.js";
import { open, useServer } from "../support/server.js";
import { expectNear } from "../support/structures.js";

const rig = useServer({ workers: 2 });

/** The end of the beam turns by wL³/48EI under DEAD, divided by the modifier. */
const END_ROTATION = (10 * 6 ** 3) / (48 * 20_000);
const ROTATION = { table: "jointDisplacements", component: "R2", case: "DEAD", objects: ["1"] };

const soften = (i33Modifier) => ({
  updateFrameSection: { target: "Floor beam", set: { i33Modifier } },
});

/** Revision n has the modifier 1/n, and so n times the rotation. In some, a frame has no length. */
async function softening(last, unsolvable = []) {
  const id = await rig.beamModel();
  const live = await open(rig.admin, id);
  for (let n = 2; n <= last; n++) {
    live.edit([
      {
        action: "update",
        kind: "frameSections",
        target: "Floor beam",
        values: { i33Modifier: 1 / n },
      },
      {
        action: "update",
        kind: "joints",
        target: "3",
        values: { x: unsolvable.includes(n) ? 6 : 12 },
      },
    ]);
  }
  await live.saved();
  return id;
}

const pastRevision = (modelId, n) => ({
  modelId,
  good: 1,
  measure: ROTATION,
  above: (n - 0.5) * END_ROTATION,
});

describe("bisect", () => {
  test("finds the edit in log₂ n runs, with its author and its diff", async () => {
    const id = await softening(129);
    const { status, probes, finding, question } = await rig.admin.studies.bisect(
      pastRevision(id, 80),
    );
    expect([status, probes.length]).toEqual(["SUCCEEDED", 2 + 7]);
    expect(finding).toMatchObject({
      before: 79,
      exact: true,
      revision: { revision: 80, author: { name: "admin" } },
    });
    expect(texts(finding.changes)).toEqual([
      "frame section Floor beam: i33Modifier 0.0126582278481 → 0.0125",
    ]);
    expect(question).toMatch(
      /^the largest \|R2\| of joint displacements at 1 in DEAD is above 0.17887\d* rad, between revisions 1/,
    );
    for (const { revision, value } of probes) expectNear(value, revision * END_ROTATION);
    expect(await rig.admin.runs(id)).toEqual([]);
  });

  test("steps over what cannot be solved, and owns up where that hides the culprit", async () => {
    const id = await softening(17, [8, 9, 10]);
    const beside = await rig.admin.studies.bisect(pastRevision(id, 13));
    expect(beside.finding).toMatchObject({ exact: true, revision: { revision: 13 } });
    expect(beside.probes).toContainEqual(
      expect.objectContaining({
        revision: 9,
        verdict: "UNSOLVED",
        note: "frame B2: has both ends at one point",
      }),
    );
    const { finding } = await rig.admin.studies.bisect(pastRevision(id, 9));
    expect([
      finding.before,
      finding.exact,
      finding.suspects.map(({ revision }) => revision),
    ]).toEqual([7, false, [8, 9, 10, 11]]);
  });

  test("follows a force in other units, through the renaming of its case and its frame", async () => {
    const id = await rig.beamModel();
    await edit(rig.admin, id, moveJoint("3", { x: 12.5 }));
    // Over the middle support M = −w(L₁³ + L₂³) / 8(L₁ + L₂): −49.06 kN·m, and then −65.
    await edit(rig.admin, id, moveJoint("3", { x: 14 }));
    await edit(rig.admin, id, [
      setFrame("B1", { name: "G1" }),
      { updateLoadCase: { target: "DEAD", set: { name: "D" } } },
    ]);
    const measure = { table: "frameForces", component: "M3", case: "D", group: "Left", by: "MIN" };
    const { finding, probes } = await rig.admin.studies.bisect({
      modelId: id,
      good: 1,
      measure,
      below: -50_000,
      units: { force: "N" },
    });
    expect(finding.revision.revision).toBe(3);
    expectNear(
      probes.map(({ value }) => value),
      [-45, -49.0625, -65, -65],
    );
    expect(probes.at(-1)).toMatchObject({ object: "G1", station: 6 });
  });

  test("finds what made a mechanism, and what put it right", async () => {
    const id = await softening(4);
    for (const edits of [
      moveJoint("1", { restraints: ["U3"] }),
      soften(2),
      soften(3),
      moveJoint("3", { restraints: ["U1", "U3"] }),
      soften(4),
    ]) {
      await edit(rig.admin, id, edits);
    }
    const broke = await rig.admin.studies.bisect({ modelId: id, good: 1, bad: 7, unstable: true });
    const mended = await rig.admin.studies.bisect({ modelId: id, good: 9, bad: 5, unstable: true });
    expect([broke, mended].map(({ finding }) => texts(finding.changes))).toEqual([
      ["joint 1: restraints U1, U3 → U3"],
      ["joint 3: restraints U3 → U1, U3"],
    ]);
  });

  test("fails if an end is not what it was said to be", async () => {
    const id = await softening(4);
    const errors = [];
    for (const input of [
      pastRevision(id, 1),
      pastRevision(id, 9),
      { ...pastRevision(id, 3), good: 0 },
    ]) {
      errors.push((await rig.admin.studies.bisect(input)).error);
    }
    expect(errors).toEqual([
      "revision 1 was given as good, but is bad",
      "revision 4 was given as bad, but is good",
      expect.stringContaining("revision 0 cannot be solved"),
    ]);
  });

  test.each([
    [{ measure: undefined }, "give either unstable, or a measure"],
    [{ unstable: true }, "give either unstable, or a measure"],
    [{ above: undefined }, "needs a limit"],
    [{ above: undefined, below: -0.1 }, "a magnitude is never negative"],
    [{ bad: 1 }, "both the good and the bad"],
    [{ measure: { ...ROTATION, component: "M3" } }, "the components of jointDisplacements are U1"],
    [{ measure: { ...ROTATION, case: "WIND" } }, 'no case or combination "WIND"'],
    [{ measure: { ...ROTATION, objects: ["9"] } }, 'there is no joint "9"'],
    [{ measure: { ...ROTATION, objects: ["3"], group: "Left" } }, "leaves no joint"],
  ])("refuses %j", async (wrong, cause) => {
    await expect(
      rig.admin.studies.startBisect({ ...pastRevision(await softening(2), 2), ...wrong }),
    ).rejects.toThrow(cause);
  });
});

test("a trace gives one result over a range, and can be cancelled", async () => {
  const modelId = await softening(41, [21]);
  const { probes, unit } = await rig.admin.studies.trace({ modelId, measure: ROTATION, points: 5 });
  expect([unit, probes.map(({ revision, verdict }) => [revision, verdict])]).toEqual([
    "rad",
    [
      [1, null],
      [11, null],
      [21, "UNSOLVED"],
      [31, null],
      [41, null],
    ],
  ]);
  for (const { revision, value } of probes.filter(({ verdict }) => !verdict))
    expectNear(value, revision * END_ROTATION);

  const release = await rig.lockTable("RunReport");
  const id = await rig.admin.studies.startTrace({ modelId, measure: ROTATION });
  expect(await rig.admin.studies.cancel(id)).toBe("CANCELLED");
  await release();
  expect(new Set((await rig.admin.studies.wait(id)).probes.map(({ run }) => run.status))).toEqual(
    new Set(["CANCELLED"]),
  );
  const { model } = await rig.admin.request(
    `{ model(id: "${modelId}") { studies { nodes { id status } } } }`,
  );
  expect(model.studies.nodes).toMatchObject([{ id, status: "CANCELLED" }, { status: "SUCCEEDED" }]);
});

describe("a run", () => {
  const isStale = async ({ id }) => (await rig.admin.run(id)).stale;
  const blocksOf = ({ id }) => rig.sql('SELECT 1 FROM "ResultBlock" WHERE "runId" = $1', [id]);

  test("is stale only while the model differs in a way that matters", async () => {
    const id = await rig.beamModel();
    const run = await rig.admin.analyse(id);
    await rig.admin.review.addComment(id, { kind: "frames", name: "B1" }, "Check this");
    await edit(rig.admin, id, [
      setFrame("B1", { name: "G1" }),
      { updateSettings: { forceUnit: "KIP" } },
      { addGroup: { name: "New" } },
      HEAVY,
    ]);
    expect(await isStale(run)).toBe(false);
    const { revision } = await edit(rig.admin, id, setFrame("G1", { section: "Heavy" }));
    expect(await isStale(run)).toBe(true);
    await rig.admin.versions.revert(id, revision);
    expect(await isStale(run)).toBe(false);
  });

  test("of an unchanged analysis shares the numbers, under the names of its own revision", async () => {
    const id = await rig.beamModel();
    const first = await rig.admin.analyse(id);
    await edit(rig.admin, id, [
      moveJoint("2", { name: "Middle" }),
      { updateLoadCase: { target: "LIVE", set: { name: "L" } } },
    ]);
    const second = await rig.admin.analyse(id, { cases: ["L"] });
    expect(second).toMatchObject({
      status: "SUCCEEDED",
      revision: 2,
      reusedFrom: { id: first.id },
      cases: [{ name: "L" }],
    });
    expect(await blocksOf(second)).toEqual([]);
    // With w on one of two spans, the middle support takes 5wL/8.
    const [row] = await rig.admin.results(second.id, "jointReactions", { objects: ["Middle"] });
    expect(row).toMatchObject({ case: "L", joint: { name: "Middle" } });
    expectNear(row.f3, 30);
    expect((await rig.admin.analyse(id, { reuse: false })).reusedFrom).toBeNull();
  });

  test("is solved if the earlier one lacks a case, is of another engine, or names what was renamed", async () => {
    const id = await rig.beamModel();
    const reuses = async (options) => (await rig.admin.analyse(id, options)).reusedFrom !== null;
    expect([await reuses({ cases: ["DEAD"] }), await reuses(), await reuses()]).toEqual([
      false,
      false,
      true,
    ]);
    await rig.sql(`UPDATE "Run" SET "engineVersion" = '0' WHERE "modelId" = $1`, [id]);
    expect(await reuses()).toBe(false);
    await edit(rig.admin, id, moveJoint("1", { restraints: ["U3"] }));
    expect([await reuses(), await reuses()]).toEqual([false, true]);
    await edit(rig.admin, id, moveJoint("2", { name: "Middle" }));
    expect(await rig.admin.analyse(id)).toMatchObject({
      reusedFrom: null,
      error: expect.stringContaining("Middle"),
    });
  });
});

describe("live analysis", () => {
  const statuses = async (id) =>
    (await rig.admin.runs(id)).map(({ revision, status }) => [revision, status]).reverse();

  test("solves the end of a burst of edits, pushes the result, and stops when switched off", async () => {
    const id = await rig.beamModel();
    const [model, results] = [await open(rig.admin, id), rig.admin.watchLiveResults(id)];
    await rig.admin.setLiveAnalysis(id, true);
    expect((await results.next()).value).toMatchObject({
      revision: 1,
      purpose: "LIVE",
      status: "SUCCEEDED",
    });
    for (const x of [13, 13.5, 14]) model.update("joints", "3", { x });
    let run;
    do run = (await results.next()).value;
    while (run.revision < 4);
    expectNear(
      (
        await rig.admin.results(run.id, "frameForces", {
          cases: ["DEAD"],
          extremes: { of: "M3", by: "MIN" },
          limit: 1,
        })
      )[0].m3,
      -65,
    );
    await results.return();
    await rig.admin.setLiveAnalysis(id, false);
    await edit(rig.admin, id, removeJoint("3"));
    await rig.server.services.live.resume();
    expect((await statuses(id)).at(-1)).toEqual([4, "SUCCEEDED"]);
  });

  test("drops a run that an edit has superseded, but not for a rename", async () => {
    const id = await rig.beamModel();
    const release = await rig.lockTable("ResultBlock", "SHARE");
    const queued = (count) =>
      expect
        .poll(() => rig.sql('SELECT 1 FROM "Run" WHERE "modelId" = $1', [id]))
        .toHaveLength(count);
    await rig.admin.setLiveAnalysis(id, true);
    await edit(rig.admin, id, soften(0.5));
    await queued(2);
    await edit(rig.admin, id, setFrame("B1", { name: "G1" }));
    await queued(3);
    await release();
    await expect
      .poll(() => statuses(id))
      .toEqual([
        [1, "CANCELLED"],
        [2, "SUCCEEDED"],
        [3, "SUCCEEDED"],
      ]);
  });

  test("keeps its ten newest results, and those of tagged revisions", async () => {
    const id = await rig.beamModel();
    await rig.admin.review.createTag(id, "Start");
    for (let n = 1; n <= 14; n++) {
      if (n > 1)
        await edit(rig.admin, id, [
          { addJoint: { name: `N${n}`, x: 12 + n } },
          addFrame(`C${n}`, n > 2 ? `N${n - 1}` : "3", `N${n}`),
        ]);
      await rig.admin.setLiveAnalysis(id, true);
      await rig.admin.waitForRun((await rig.admin.runs(id, 1))[0].id);
    }
    await expect
      .poll(async () => (await statuses(id)).map(([revision]) => revision))
      .toEqual([1, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
  });
});

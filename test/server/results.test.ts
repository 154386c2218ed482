import { beforeAll, describe, expect, test } from "vitest";
import { withTable } from "../support/files.js";
import { useServer } from "../support/server.js";
import { expectNear } from "../support/structures.js";

const rig = useServer({ workers: 1 });
let run;
const results = (table, query) => rig.admin.results(run.id, table, query);

// By the three-moment equation, the middle support's moment is −45 under DEAD and −18 under LIVE.
beforeAll(async () => {
  run = await rig.admin.analyse(await rig.beamModel());
});

test("a run reports each case with its equilibrium error, and the engine's version", () => {
  expect(run).toMatchObject({
    status: "SUCCEEDED",
    progress: 1,
    engineVersion: expect.stringMatching(/^\d/),
  });
  expect(run.cases.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    "DEAD LOAD_CASE",
    "LIVE LOAD_CASE",
    "ULS COMBINATION",
    "ENVELOPE COMBINATION",
  ]);
  for (const { equilibriumError } of run.cases) expect(equilibriumError).toBeLessThan(1e-12);
});

test("results are filtered by case, object and group", async () => {
  expectNear(
    (await results("jointReactions", { cases: ["LIVE"] })).map(({ f3 }) => f3),
    [21, 30, -3],
  );
  expect(await results("jointReactions", { cases: ["DEAD", "LIVE"], group: "Left" })).toMatchObject(
    [
      { case: "DEAD", stepType: null, joint: { name: "1" } },
      { case: "LIVE", joint: { name: "1" } },
    ],
  );
  expect(
    await results("frameForces", { cases: ["DEAD"], group: "ALL", objects: ["B2"] }),
  ).toHaveLength(9);
  expect(await results("frameForces", { group: "Left", objects: ["B2"] })).toEqual([]);
});

test("an envelope has a maximum and a minimum", async () => {
  const rows = await results("baseReactions", { cases: ["ENVELOPE"] });
  expect(rows.map(({ stepType }) => stepType)).toEqual(["MAX", "MIN"]);
  expectNear(
    rows.map(({ fz }) => fz),
    [1.2 * 120 + 1.6 * 48, 1.4 * 120],
  );
});

test("results come in any units", async () => {
  const query = { cases: ["DEAD"], objects: ["B1"], units: { force: "N", length: "MM" } };
  expectNear((await results("frameForces", query)).at(-1), {
    station: 6000,
    v2: 37_500,
    m3: -45e6,
  });
  // wL⁴/192EI at the middle of a propped cantilever
  expectNear((await results("frameDisplacements", query))[4], {
    station: 3000,
    u2: (-1000 * 10 * 1296) / (192 * 2e4),
  });
});

describe("extremes", () => {
  const top = (extremes, limit, cases = ["DEAD", "LIVE", "ULS"]) =>
    results("frameForces", { cases, extremes, limit });

  test("rank by magnitude, maximum or minimum, across cases", async () => {
    expectNear(await top({ of: "M3" }, 2), [{ m3: -82.8 }, { m3: -82.8 }]);
    // 60.6x − 12.4x² at the station x = 2.25
    expectNear(await top({ of: "M3", by: "MAX" }, 1), [{ station: 2.25, m3: 73.575 }]);
    expect(await top({ of: "V2", by: "MIN" }, 1)).toMatchObject([
      { case: "ULS", frame: { name: "B1" }, station: 0 },
    ]);
  });

  test("the ten largest are the ten largest of all the rows", async () => {
    const all = (await results("frameForces")).map(({ m3 }) => Math.abs(m3)).sort((a, b) => b - a);
    expect((await top({ of: "M3" }, 10, [])).map(({ m3 }) => Math.abs(m3))).toEqual(
      all.slice(0, 10),
    );
  });

  test("can keep one row for each object", async () => {
    const rows = await top({ of: "M3", by: "MAX", perObject: true }, 10, ["DEAD"]);
    expectNear(
      rows.map(({ m3 }) => m3),
      [25.3125, 25.3125],
    );
    expect(rows.map(({ frame }) => frame.name).sort()).toEqual(["B1", "B2"]);
  });
});

test("pages join up to the whole table", async () => {
  const query = `query ($id: ID!, $after: String) { run(id: $id) { frameForces(first: 7, after: $after) {
    totalCount nodes { case station m3 } pageInfo { hasNextPage endCursor } } } }`;
  const rows = [];
  for (let page; page?.pageInfo.hasNextPage ?? true; rows.push(...page.nodes)) {
    page = (await rig.admin.request(query, { id: run.id, after: page?.pageInfo.endCursor })).run
      .frameForces;
    expect(page.totalCount).toBe(5 * 18);
  }
  expect(await results("frameForces")).toMatchObject(rows);
});

test("results are stored as one block for each step of each table that has rows", async () => {
  const [{ count }] = await rig.sql('SELECT count(*)::int FROM "ResultBlock" WHERE "runId" = $1', [
    run.id,
  ]);
  // The five tables that every model has, and the forces at the frames' joints.
  expect(count).toBe(6 * 5);
});

test("a run that was stored when there were only joints and frames still reads and compares", async () => {
  const old = await rig.admin.analyse(await rig.beamModel());
  const [stored] = await rig.sql('SELECT layout FROM "RunReport" WHERE "runId" = $1', [old.id]);
  const { joints, frames, rows } = JSON.parse(stored.layout);
  const { object: stationFrames, station: stationDistances } = rows.stations;
  const layout = {
    joints,
    frames,
    supports: rows.supports.object,
    stationFrames,
    stationDistances,
  };
  const tables = [
    "jointDisplacements",
    "jointReactions",
    "baseReactions",
    "frameForces",
    "frameDisplacements",
  ];
  await rig.sql('UPDATE "RunReport" SET layout = $2 WHERE "runId" = $1', [
    old.id,
    JSON.stringify(layout),
  ]);
  await rig.sql('DELETE FROM "ResultBlock" WHERE "runId" = $1 AND "table" <> ALL ($2)', [
    old.id,
    tables,
  ]);
  const named = (rows) =>
    rows.map((row) => ({ ...row, joint: row.joint?.name, frame: row.frame?.name }));
  for (const table of tables)
    expect(named(await rig.admin.results(old.id, table))).toEqual(named(await results(table)));
  expect(await rig.admin.results(old.id, "frameJointForces", { extremes: { of: "F1" } })).toEqual(
    [],
  );
  expect((await rig.admin.studies.compare(old.id, run.id)).quantities).toEqual([]);
});

test.each([[{ cases: ["SNOW"] }], [{ steps: [1] }], [{ objects: ["B9"] }], [{ group: "Right" }]])(
  "%j is an error, not an empty table",
  async (query) => {
    await expect(results("frameForces", query)).rejects.toMatchObject({ code: "NOT_FOUND" });
  },
);

test("a case that fails names the table, and the others have results", async () => {
  const modelId = await rig.beamModel(
    withTable("FRAME LOADS - OPEN STRUCTURE WIND", "Frame=B1 LoadPat=LIVE FOverLA=1"),
  );
  const partial = await rig.admin.analyse(modelId);
  expect(partial).toMatchObject({
    status: "FAILED",
    error: expect.stringContaining('LIVE: table "FRAME LOADS - OPEN STRUCTURE WIND"'),
  });
  expectNear(await rig.admin.results(partial.id, "baseReactions", { cases: ["DEAD"] }), [
    { fz: 120 },
  ]);
  await expect(
    rig.admin.results(partial.id, "baseReactions", { cases: ["ULS"] }),
  ).rejects.toMatchObject({ code: "NO_RESULTS" });
  expect((await rig.admin.analyse(modelId, { cases: ["DEAD"] })).status).toBe("SUCCEEDED");
  await expect(rig.admin.startRun(modelId, { cases: ["SNOW"] })).rejects.toMatchObject({
    code: "BAD_USER_INPUT",
  });
  expect((await rig.admin.runs(modelId)).map(({ status }) => status)).toEqual([
    "SUCCEEDED",
    "FAILED",
  ]);
});

test.each([
  [
    { updateJoint: { target: "1", set: { restraints: ["U3"] } } },
    /unstable.*joint 1 \(U1\), joint 2 \(U1\), joint 3 \(U1\)/,
  ],
  [{ updateJoint: { target: "3", set: { x: 6 } } }, /frame B2: has both ends at one point/],
])("a run after %j fails with the cause", async (edit, cause) => {
  const modelId = await rig.beamModel();
  await rig.admin.editModel({ modelId, edits: [edit] });
  const failed = await rig.admin.analyse(modelId);
  expect(failed).toMatchObject({ status: "FAILED", error: expect.stringMatching(cause) });
  await expect(rig.admin.results(failed.id, "jointDisplacements")).rejects.toMatchObject({
    code: "NO_RESULTS",
    message: expect.stringMatching(cause),
  });
});

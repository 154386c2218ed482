import { isEnumType, isIntrospectionType, isSpecifiedScalarType } from "graphql";
import { describe, expect, test } from "vitest";
import { buildSchema } from "../../src/api/schema.js";
import { BEAM_S2K, lineOf, withTable } from "../support/files.js";
import { open, stockClient, useServer, yJoint } from "../support/server.js";
import { expectNear } from "../support/structures.js";

const rig = useServer();
const ofModel = async (id, fields) =>
  (await rig.admin.request(`{ model(id: "${id}") { ${fields} } }`)).model;
const moveEnd = (modelId, x, more = {}) =>
  rig.admin.editModel({ modelId, edits: [{ updateJoint: { target: "3", set: { x } } }], ...more });

test("every type, field, argument and enum value is described", () => {
  const types = Object.values(buildSchema().getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const parts = types.flatMap((type) => {
    const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
    return [type, ...members, ...members.flatMap((member) => member.args ?? [])];
  });
  expect(parts.filter((part) => !part.description).map((part) => part.name)).toEqual([]);
});

describe("entities", () => {
  test("are typed, follow references, and come at any revision and in any units", async () => {
    const id = await rig.beamModel();
    await moveEnd(id, 15);
    const frame = "nodes { name jointJ { x restraints } section { i33 material { name } } }";
    const model = await ofModel(
      id,
      `now: frames(only: ["B2"]) { ${frame} } then: frames(only: ["B2"], revision: 1, units: { length: CM }) { ${frame} }
      none: frames(revision: 0) { totalCount }`,
    );
    expect(model.now.nodes).toEqual([
      {
        name: "B2",
        jointJ: { x: 15, restraints: ["U3"] },
        section: { i33: 1e-4, material: { name: "Steel" } },
      },
    ]);
    expectNear(model.then.nodes, [{ jointJ: { x: 1200 }, section: { i33: 1e4 } }]);
    expect(model.none.totalCount).toBe(0);
  });

  test("changing the display units changes no stored value", async () => {
    const modelId = await rig.beamModel();
    await rig.admin.editModel({ modelId, edits: [{ updateSettings: { lengthUnit: "MM" } }] });
    const model = await ofModel(
      modelId,
      'units { force length } joints(only: ["2"]) { nodes { id x } }',
    );
    expect(model).toMatchObject({
      units: { force: "KN", length: "MM" },
      joints: { nodes: [{ x: 6000 }] },
    });
    expect(
      (await rig.replayed(modelId)).getMap("joints").toJSON()[model.joints.nodes[0].id].x,
    ).toBe(6);
  });

  test("page in the order of their names, and stay at one revision meanwhile", async () => {
    const modelId = await rig.emptyModel();
    await rig.admin.editModel({
      modelId,
      edits: ["J10", "J2", "J1"].map((name) => ({ addJoint: { name } })),
    });
    const fields = "{ totalCount nodes { name } pageInfo { hasNextPage endCursor } }";
    const { joints: first } = await ofModel(modelId, `joints(first: 2) ${fields}`);
    await rig.admin.editModel({ modelId, edits: [{ removeJoint: { target: "J1" } }] });
    const { joints: second } = await ofModel(
      modelId,
      `joints(after: "${first.pageInfo.endCursor}") ${fields}`,
    );
    expect([first, second]).toMatchObject([
      { totalCount: 3, nodes: [{ name: "J1" }, { name: "J2" }], pageInfo: { hasNextPage: true } },
      { totalCount: 3, nodes: [{ name: "J10" }], pageInfo: { hasNextPage: false } },
    ]);
  });

  test("that are not valid can still be read, are diagnosed, and can be mended", async () => {
    const modelId = await rig.beamModel();
    const stock = stockClient(rig.url, modelId);
    await stock.synced;
    stock.doc.transact(() => {
      stock.joints.delete([...stock.joints].find(([, joint]) => joint.get("name") === "3")[0]);
      stock.joints.set("bad", yJoint("Z", { x: "far" }));
    });
    await expect.poll(() => rig.revisionOf(modelId)).toBe(2);
    expect(
      await ofModel(
        modelId,
        'joints(only: ["Z"]) { nodes { x } } frames(only: ["B2"]) { nodes { jointJ { id } } } diagnostics { nodes { kind field } }',
      ),
    ).toEqual({
      joints: { nodes: [{ x: null }] },
      frames: { nodes: [{ jointJ: null }] },
      diagnostics: {
        nodes: [
          { kind: "joints", field: "x" },
          { kind: "frames", field: "jointJ" },
        ],
      },
    });
    await expect(rig.admin.exportModel(modelId, "S2K")).rejects.toMatchObject({
      code: "INVALID_MODEL",
    });
    await rig.admin.editModel({
      modelId,
      edits: [
        { updateJoint: { target: "bad", set: { x: 12 } } },
        { updateFrame: { target: "B2", set: { jointJ: "Z" } } },
      ],
    });
    expect((await ofModel(modelId, "diagnostics { totalCount }")).diagnostics.totalCount).toBe(0);
  });
});

describe("a batch of edits", () => {
  test("is one revision with a message, and reaches live clients", async () => {
    const modelId = await rig.beamModel();
    const live = await open(rig.admin, modelId);
    const edits = [
      { addJoint: { name: "4", x: 15_000 } },
      { addFrame: { name: "B3", jointI: "3", jointJ: "4", section: "Floor beam" } },
    ];
    const { revision, ids } = await rig.admin.editModel({
      modelId,
      edits,
      message: "Add a canopy",
      units: { length: "MM" },
    });
    await live.saved();
    expect([revision, live.get("frames", "B3").jointJ, live.get("joints", ids[0]).x]).toEqual([
      2,
      ids[0],
      15,
    ]);
    expect(await rig.admin.history(modelId, 1)).toMatchObject([
      { revision: 2, message: "Add a canopy" },
    ]);
  });

  test("with one bad edit, or with no effect, makes no revision", async () => {
    const modelId = await rig.beamModel();
    const edits = [{ addJoint: { name: "4" } }, { removeFrame: { target: "B9" } }];
    await expect(rig.admin.editModel({ modelId, edits })).rejects.toMatchObject({
      code: "BAD_USER_INPUT",
      message: 'edit 2 (remove frame B9): there is no frame "B9"',
    });
    expect(await moveEnd(modelId, 12)).toMatchObject({ revision: 1, changed: false });
    expect((await ofModel(modelId, "joints { totalCount }")).joints.totalCount).toBe(3);
  });

  test("with an expected revision succeeds for only one of several rivals", async () => {
    const modelId = await rig.beamModel();
    const outcomes = await Promise.allSettled(
      [13, 14, 15, 16].map((x) => moveEnd(modelId, x, { expectedRevision: 1 })),
    );
    expect(outcomes.map((one) => one.reason?.code ?? "ok").sort()).toEqual([
      "CONFLICT",
      "CONFLICT",
      "CONFLICT",
      "ok",
    ]);
  });
});

test("a bad file gives line, field and cause, and stores nothing", async () => {
  const count = async () => (await rig.admin.models()).length;
  const before = await count();
  await expect(rig.beamModel(BEAM_S2K.replace("XorR=6", "XorR=six"))).rejects.toMatchObject({
    code: "INVALID_FILE",
    diagnostics: [
      {
        line: lineOf(BEAM_S2K, "XorR=6"),
        message: expect.stringContaining('field XorR: "six" is not a number'),
      },
    ],
  });
  expect(await count()).toBe(before);
});

test("an import says which cases will not run", async () => {
  const content = withTable("FRAME LOADS - OPEN STRUCTURE WIND", "Frame=B1 LoadPat=LIVE FOverLA=1");
  const { diagnostics } = await rig.admin.importModel({ name: "Windy", format: "S2K", content });
  expect(diagnostics).toMatchObject([
    {
      severity: "WARNING",
      code: "UNSUPPORTED",
      message: expect.stringMatching(/WIND.*load pattern LIVE will fail/),
    },
  ]);
});

test("history pages forwards and backwards", async () => {
  const id = await rig.beamModel();
  for (const x of [13, 14, 15, 16]) await moveEnd(id, x);
  const page = async (args) => {
    const { nodes, pageInfo } = (
      await ofModel(
        id,
        `history(${args}) { nodes { revision } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }`,
      )
    ).history;
    return { numbers: nodes.map(({ revision }) => revision), ...pageInfo };
  };
  const [start, end] = [await page("first: 2"), await page("last: 2")];
  expect([start, end]).toMatchObject([
    { numbers: [1, 2], hasNextPage: true, hasPreviousPage: false },
    { numbers: [4, 5], hasNextPage: false },
  ]);
  expect((await page(`first: 9, after: "${start.endCursor}"`)).numbers).toEqual([3, 4, 5]);
  expect((await page(`last: 2, before: "${end.startCursor}"`)).numbers).toEqual([2, 3]);
});

test("a subscriber gets every revision in order, even across a lost notification channel", async () => {
  const id = await rig.beamModel();
  const revisions = rig.admin.watchRevisions(id, { after: 0 });
  const seen = [(await revisions.next()).value.revision];
  await rig.sql(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND query = 'LISTEN gusset'",
  );
  const live = await open(rig.admin, id);
  for (let x = 1; x < 450; x++) live.update("joints", "3", { x: 12 + x });
  for await (const { revision } of revisions) if (seen.push(revision) === 450) break;
  expect(seen).toEqual(Array.from({ length: 450 }, (_, i) => i + 1));
});

test.each([
  ["joints(revision: 7) { totalCount }", "NOT_FOUND", "there is no revision 7; the newest is 1"],
  ["joints(revision: -1) { totalCount }", "NOT_FOUND", "there is no revision -1"],
  ['joints(only: ["9"]) { totalCount }', "NOT_FOUND", 'there is no joint "9"'],
  ["joints(first: 10001) { totalCount }", "BAD_USER_INPUT", "first must be from 0 to 10000"],
  ['joints(after: "x") { totalCount }', "BAD_USER_INPUT", "is not a cursor"],
  ["weight", "GRAPHQL_VALIDATION_FAILED", 'Cannot query field "weight"'],
])("%s is refused with a code", async (fields, code, message) => {
  await expect(ofModel(await rig.beamModel(), fields)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test("a failure of ours shows nothing of the inside", async () => {
  const id = await rig.beamModel();
  await rig.sql('ALTER TABLE "Run" RENAME TO "Away"');
  const error = await ofModel(id, "runs { totalCount }").catch((thrown) => thrown);
  await rig.sql('ALTER TABLE "Away" RENAME TO "Run"');
  expect(error).toMatchObject({
    code: "INTERNAL_SERVER_ERROR",
    message: "the server failed; its log has the details",
  });
});

test("plain HTTP: health, a body that is not JSON, and a large body with no token", async () => {
  const post = async (body) => {
    const response = await fetch(`${rig.url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    return (await response.json()).errors[0].extensions;
  };
  expect((await fetch(`${rig.url}/healthz`)).status).toBe(200);
  expect(await post("{")).toEqual({ code: "BAD_USER_INPUT" });
  expect(await post('{"query":"{ me { id } }"}')).toEqual({ code: "UNAUTHENTICATED" });
  expect(await post(JSON.stringify({ query: " ".repeat(2 ** 21) }))).toEqual({
    code: "UNAUTHENTICATED",
  });
  expect(await rig.beamModel(`;${" ".repeat(2 ** 21)}\n${BEAM_S2K}`)).toBeTruthy();
});

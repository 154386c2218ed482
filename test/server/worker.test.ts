import { expect, onTestFinished, test } from "vitest";
import { solidBlock } from "../../bench/solver/models.js";
import { edit } from "../support/history.js";
import { gusset, launch } from "../support/processes.js";
import { open, useServer } from "../support/server.js";
import { expectNear } from "../support/structures.js";
import { towerJson } from "../support/tower.js";

const rig = useServer();
const rowOf = async (id) => (await rig.sql('SELECT * FROM "Run" WHERE id = $1', [id]))[0];
const blocksOf = (id) => rig.sql('SELECT step FROM "ResultBlock" WHERE "runId" = $1', [id]);

async function startWorker(flags = [], env = {}) {
  const worker = launch(["worker", ...flags], { DATABASE_URL: rig.databaseUrl, ...env });
  onTestFinished(() => worker.stop("SIGKILL"));
  await worker.printed(/waiting for runs/);
  return worker;
}

/** However fast the engine becomes, this kernel stays slow. */
const SLOW = ["--kernel", "plain", "--threads", "1"];

async function imported(content) {
  return (await rig.admin.importModel({ name: "Large", format: "JSON", content })).model.id;
}

const block = (divisions) =>
  imported(JSON.stringify({ format: "gusset-model", version: 1, ...solidBlock(divisions) }));

/** A run that is held with its report written and its blocks not yet. */
async function runHeldWhileStoring() {
  const unlock = await rig.lockTable("ResultBlock", "EXCLUSIVE");
  const { id } = await rig.admin.startRun(await rig.beamModel());
  await expect.poll(rig.blockedQueries).toHaveLength(1);
  return { id, unlock };
}

test("a killed worker's run is taken up by another, and its results appear whole and once", async () => {
  const victim = await startWorker();
  const { id, unlock } = await runHeldWhileStoring();
  await victim.stop("SIGKILL");
  await unlock();
  expect([await rig.admin.run(id), await blocksOf(id)]).toMatchObject([
    { status: "RUNNING", cases: [] },
    [],
  ]);
  await startWorker();
  expect((await rig.admin.waitForRun(id)).status).toBe("SUCCEEDED");
  // Five steps, each with the six tables that a frame model has rows in.
  expect([(await rowOf(id)).attempt, (await blocksOf(id)).length]).toEqual([2, 5 * 6]);
  expectNear(await rig.admin.results(id, "baseReactions", { cases: ["DEAD"] }), [{ fz: 120 }]);
});

test("a run that is cancelled while its results are being stored has none", async () => {
  await startWorker();
  const { id, unlock } = await runHeldWhileStoring();
  expect((await rig.admin.cancelRun(id)).status).toBe("CANCELLED");
  await unlock();
  const next = await rig.admin.analyse(await rig.beamModel());
  expect([(await rig.admin.run(id)).status, await blocksOf(id)]).toEqual(["CANCELLED", []]);
  expect((await rig.admin.cancelRun(next.id)).status).toBe("SUCCEEDED");
});

test("a queued run that is cancelled is never started, and one that keeps killing workers fails", async () => {
  const modelId = await rig.beamModel();
  const [cancelled, deadly] = [
    await rig.admin.startRun(modelId),
    await rig.admin.startRun(modelId),
  ];
  await rig.admin.cancelRun(cancelled.id);
  await rig.sql('UPDATE "Run" SET attempt = 4 WHERE id = $1', [deadly.id]);
  await expect(rig.admin.results(deadly.id, "baseReactions")).rejects.toThrow(
    "the run has no results: it is queued",
  );
  await startWorker();
  expect(await rig.admin.waitForRun(deadly.id)).toMatchObject({
    status: "FAILED",
    error: "4 workers stopped without finishing this run",
  });
  expect(await rowOf(cancelled.id)).toMatchObject({ status: "CANCELLED", attempt: 0 });
});

test("a long solve reports progress, lets editing go on, survives a worker's shutdown, and can be cancelled", async () => {
  // Some 10¹¹ operations, which is minutes.
  const [modelId, beam] = [await block(30), await rig.beamModel()];
  const first = await startWorker(SLOW);
  const { id } = await rig.admin.startRun(modelId);
  const stages = [];
  const finished = rig.admin.waitForRun(id, ({ status, stage }) => stages.push(stage ?? status));
  const solving = () => expect.poll(() => stages.at(-1), { timeout: 60_000 }).toBe("solving L");
  await solving();
  const live = await open(rig.admin, await rig.emptyModel());
  live.add("joints", { name: "meanwhile" });
  expect([await live.saved(), (await rowOf(id)).status]).toEqual([1, "RUNNING"]);

  expect(await first.stop("SIGTERM")).toBe(0);
  expect(await rowOf(id)).toMatchObject({ status: "QUEUED", attempt: 0 });
  await expect.poll(() => stages.at(-1)).toBe("QUEUED");
  await startWorker(SLOW);
  await solving();
  await rig.admin.cancelRun(id);
  expect((await finished).status).toBe("CANCELLED");
  expect((await rig.admin.analyse(beam)).status).toBe("SUCCEEDED");
});

test("a live run that is superseded while solving leaves its factors to the next", async () => {
  const modelId = await imported(towerJson(7, 10));
  await startWorker(SLOW);
  const unlock = await rig.lockTable("ResultBlock", "EXCLUSIVE");
  await rig.admin.setLiveAnalysis(modelId, true);
  const [first] = await rig.admin.runs(modelId);
  await expect.poll(async () => (await rowOf(first.id)).stage).toMatch(/solving|storing/);
  await edit(rig.admin, modelId, { addJointLoad: { joint: "0-0-1", pattern: "L", f1: 60 } });
  await expect.poll(() => rig.admin.runs(modelId)).toHaveLength(2);
  await unlock();
  const run = await rig.admin.waitForRun((await rig.admin.runs(modelId))[0].id);
  expect([(await rowOf(first.id)).status, run.solver.kept]).toEqual(["CANCELLED", "FACTORS"]);
  expectNear(await rig.admin.results(run.id, "baseReactions"), [{ fx: -(8 * 8 * 10 + 60) }]);
});

test("a live run waits for the worker that has its model, while another worker takes later runs", async () => {
  const [modelId, empty] = [await rig.beamModel(), await rig.emptyModel()];
  await startWorker();
  const unlock = await rig.lockTable("ResultBlock", "EXCLUSIVE");
  await rig.admin.setLiveAnalysis(modelId, true);
  await expect.poll(rig.blockedQueries).toHaveLength(1);
  await edit(rig.admin, modelId, { addJointLoad: { joint: "2", pattern: "DEAD", f3: -5 } });
  await expect.poll(() => rig.admin.runs(modelId)).toHaveLength(2);
  await startWorker();
  // It has no blocks to store.
  await rig.admin.analyse(empty);
  const [waiting] = await rig.admin.runs(modelId);
  expect(waiting.status).toBe("QUEUED");
  await unlock();
  expect((await rig.admin.waitForRun(waiting.id)).solver.kept).toBe("FACTORS");
});

test("a worker takes its settings from flags before variables, and refuses a model that is too large", async () => {
  const env = { GUSSET_KERNEL: "plain", GUSSET_THREADS: "3", GUSSET_MEMORY_LIMIT: "0.1 GB" };
  await startWorker(["--kernel", "wasm"], env);
  const modelId = await block(40);
  expect(await rig.admin.analyse(modelId)).toMatchObject({
    status: "FAILED",
    error: expect.stringMatching(
      /64,000 elements alone need about [\d.]+ GB of memory, and there is 0.1 GB/,
    ),
    cases: [{ failure: { code: "TOO_LARGE" } }],
    solver: null,
  });
  // Another worker might have the memory.
  expect((await rig.admin.analyse(modelId)).reusedFrom).toBeNull();
  const { solver } = await rig.admin.analyse(await rig.beamModel());
  expect(solver).toMatchObject({ kernel: "WASM", threads: 3 });
});

test.each([
  [["serve", "--kernel", "fast"], {}, /--kernel.*one of native, wasm, plain/],
  [["worker", "--memory-limit", "8"], { GUSSET_KERNEL: "" }, /--memory-limit.*with its unit/],
  [["worker"], { GUSSET_THREADS: "0" }, /GUSSET_THREADS.*from 1 to/],
])("%j with %j is refused", async (args, env, message) => {
  expect(await gusset(args, env)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

import { expect, onTestFinished, test } from "vitest";
import { launch } from "../support/processes.js";
import { open, useServer } from "../support/server.js";
import { expectNear } from "../support/structures.js";
import { towerJson } from "../support/tower.js";

const rig = useServer();
const rowOf = async (id) => (await rig.sql('SELECT * FROM "Run" WHERE id = $1', [id]))[0];
const blocksOf = (id) => rig.sql('SELECT step FROM "ResultBlock" WHERE "runId" = $1', [id]);

async function startWorker() {
  const worker = launch(["worker"], { DATABASE_URL: rig.databaseUrl });
  onTestFinished(() => worker.stop("SIGKILL"));
  await worker.printed(/waiting for runs/);
  return worker;
}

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
  const { model } = await rig.admin.importModel({
    name: "Tower",
    format: "JSON",
    content: towerJson(16, 24),
  });
  const first = await startWorker();
  const { id } = await rig.admin.startRun(model.id);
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
  await startWorker();
  await solving();
  await rig.admin.cancelRun(id);
  expect((await finished).status).toBe("CANCELLED");
  expect((await rig.admin.analyse(await rig.beamModel())).status).toBe("SUCCEEDED");
});

import type { Logger } from "pino";
import { ENGINE_VERSION } from "../run/analyse.js";
import type { Database, Run } from "../store/database.js";
import { Refusal } from "../store/refusal.js";
import { finishRun, type RunOutcome } from "../store/results.js";
import { claimRun, heartbeat, releaseRun } from "../store/runs.js";
import { loadDocument, updatesOf } from "../store/snapshots.js";
import { advanceStudy, probedCases } from "../studies/study.js";
import { reusedOutcome } from "./reuse.js";
import type { Solver } from "./solver.js";

export interface JobContext {
  database: Database;
  solver: Solver;
  log: Logger;
  /** Aborted when the worker is told to stop. */
  stopping: AbortSignal;
}

const HEARTBEAT_MS = 250;

/** A run that has outlived this many workers is taken to be what kills them. */
const MOST_ATTEMPTS = 4;

function failure(error: string): RunOutcome {
  return { engineVersion: ENGINE_VERSION, error, diagnostics: [], cases: [] };
}

/** Keeps the claim on a run, and reports its progress. `lost` is aborted if the claim ends. */
class Heartbeat {
  readonly lost = new AbortController();
  private state = { progress: 0, stage: "replaying the log" };
  private beating = false;
  private readonly timer = setInterval(() => void this.beat(), HEARTBEAT_MS);

  constructor(
    private readonly context: JobContext,
    private readonly run: Run,
  ) {}

  readonly report = (progress: number, stage: string): void => {
    this.state = { progress, stage };
    void this.beat();
  };

  private async beat(): Promise<void> {
    if (this.beating) return;
    this.beating = true;
    try {
      const { progress, stage } = this.state;
      if (!(await heartbeat(this.context.database.prisma, this.run, progress, stage)))
        this.lost.abort();
    } catch (error) {
      this.context.log.warn(`a heartbeat failed: ${String(error)}`);
    }
    this.beating = false;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}

async function outcomeOf(context: JobContext, run: Run, beat: Heartbeat): Promise<RunOutcome> {
  const [{ signal }, { solver }, db] = [beat.lost, context, context.database.prisma];
  if (run.attempt > MOST_ATTEMPTS)
    return failure(`${MOST_ATTEMPTS} workers stopped without finishing this run`);
  let updates: Uint8Array[];
  try {
    const head = { revision: run.revision, hash: run.revisionHash };
    updates = updatesOf(await loadDocument(db, run.modelId, head));
  } catch (error) {
    if (error instanceof Refusal) return failure(error.message);
    throw error;
  }
  const failed = (error: unknown): RunOutcome => {
    if (!signal.aborted) context.log.error({ err: error, runId: run.id }, "the solver failed");
    return failure(`the solver failed: ${(error as Error).message}`);
  };
  const request = {
    // A copy of each, since posting a view would send the whole of the buffer behind it.
    updates: updates.map((update) => new Uint8Array(update)),
    cases: run.studyId
      ? await probedCases(db, run.studyId)
      : run.caseNames.map((name) => ({ name })),
  };
  const prepared = await solver.prepare(request, signal).catch(failed);
  if (!("wanted" in prepared)) return prepared;
  const { fingerprint, naming } = prepared;
  const outcome =
    (await reusedOutcome(db, run, prepared)) ??
    (await solver.solve(beat.report, signal).catch(failed));
  return { ...outcome, fingerprint, naming };
}

/** Replays the log to the run's revision, solves it and stores the results. */
async function carryOut(context: JobContext, run: Run): Promise<void> {
  const { database, stopping } = context;
  const beat = new Heartbeat(context, run);
  const stop = (): void => beat.lost.abort();
  stopping.addEventListener("abort", stop);
  try {
    const outcome = await outcomeOf(context, run, beat);
    if (!beat.lost.signal.aborted) {
      beat.report(0.9, "storing results");
      await finishRun(database, run, outcome);
    } else if (stopping.aborted) {
      await releaseRun(database.prisma, run);
      throw new Error("the worker is stopping, and leaves the run to another");
    }
  } finally {
    stopping.removeEventListener("abort", stop);
    beat.stop();
  }
}

/** Throws to be retried. The job outlasts its run until the run's study has taken its next step. */
export async function runJob(context: JobContext, runId: string): Promise<void> {
  const { database } = context;
  const run = await claimRun(database.prisma, runId);
  if (run) await carryOut(context, run);
  const studyId = (run ?? (await database.prisma.run.findUnique({ where: { id: runId } })))
    ?.studyId;
  if (studyId) await advanceStudy(database, studyId);
}

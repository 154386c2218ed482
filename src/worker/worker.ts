import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { Logger as QueueLogger, run, type WorkerEvents } from "graphile-worker";
import type { Logger } from "pino";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { runsLeftToOthers } from "../store/affinity.js";
import { openDatabase } from "../store/database.js";
import { freeAbandonedRuns, RUN_TASK } from "../store/runs.js";
import { runJob } from "./run-job.js";
import { Solver } from "./solver.js";

const RESCUE_MS = 2000;
const POLL_MS = 1000;

/** How soon a worker looks again at runs that it has left to others. */
const SECOND_LOOK_MS = 100;

export interface RunningWorker {
  stop(): Promise<void>;
}

/** Takes runs from the queue one at a time, and looks out for those that dead workers left. */
export async function startWorker(
  databaseUrl: string,
  log: Logger,
  options?: SolverOptions,
): Promise<RunningWorker> {
  const database = await openDatabase(databaseUrl, log);
  const stopping = new AbortController();
  const [workerId, solver] = [randomUUID(), new Solver(options)];
  const context = { workerId, database, solver, log, stopping: stopping.signal };
  let lookAgain = (): void => undefined;
  let secondLook: NodeJS.Timeout | undefined;
  const events = new EventEmitter() as WorkerEvents;
  events.on("worker:create", ({ worker }) => {
    lookAgain = (): void => void (stopping.signal.aborted || worker.nudge());
  });
  const runner = await run({
    events,
    async forbiddenFlags() {
      const left = await runsLeftToOthers(database.prisma, workerId);
      clearTimeout(secondLook);
      if (left.length > 0) secondLook = setTimeout(lookAgain, SECOND_LOOK_MS).unref();
      return left;
    },
    pgPool: database.pool,
    // Freeing a job unlocks all of its worker's, so a worker holds only one.
    concurrency: 1,
    pollInterval: POLL_MS,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: new QueueLogger(() => (level, message) => {
      if (["error", "warning"].includes(level) && !stopping.signal.aborted) log.warn(message);
    }),
    taskList: { [RUN_TASK]: (payload) => runJob(context, (payload as { runId: string }).runId) },
  });
  const rescue = setInterval(() => {
    freeAbandonedRuns(database.prisma).catch((error: unknown) => {
      log.warn(`cannot look for abandoned runs: ${String(error)}`);
    });
  }, RESCUE_MS);
  return {
    async stop() {
      clearInterval(rescue);
      const stopped = runner.stop();
      stopping.abort();
      await stopped;
      await solver.close();
      await database.close();
    },
  };
}

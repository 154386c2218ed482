import { builtFile, NODE } from "../host.js";
import type { Heap } from "../kernels/kernel.js";
import { factorise, type Factorising } from "./factorise.js";
import { Progress } from "./progress.js";
import type { Storage, Workspace } from "./storage.js";
import { substitute, type Substituting } from "./substitute.js";

type Worker = import("node:worker_threads").Worker;

export type Job = Factorising | Substituting;

export interface Assignment {
  storage: Storage;
  job: Job;
  flags: Int32Array;
  thread: number;
}

const IDLE_MS = 1000;

/** A thread keeps alive every heap that it has seen, so a team serves one heap and then ends. */
let team: { heap: Heap; helpers: Worker[]; idle?: NodeJS.Timeout } | undefined;

export function dismissTeam(): void {
  clearTimeout(team?.idle);
  for (const helper of team?.helpers ?? []) void helper.terminate();
  team = undefined;
}

function helpersFor(heap: Heap, count: number): Worker[] {
  const threads = NODE?.getBuiltinModule("node:worker_threads");
  if (!threads || count === 0) return [];
  if (team?.heap !== heap) dismissTeam();
  team ??= { heap, helpers: [] };
  while (team.helpers.length < count) {
    const helper = new threads.Worker(builtFile("sparse/helper.js"), { execArgv: [] });
    helper.on("error", (error: Error) => NODE?.emitWarning(error)).unref();
    team.helpers.push(helper);
  }
  clearTimeout(team.idle);
  team.idle = setTimeout(dismissTeam, IDLE_MS).unref();
  return team.helpers.slice(0, count);
}

export function work(space: Workspace, job: Job, progress: Progress): void {
  try {
    if (job.kind === "factorise") factorise(space, job, progress);
    else substitute(space, job, progress);
  } catch (error) {
    progress.fail();
    throw error;
  }
}

/**
 * Does a job of some parts, and returns whether other threads helped. This thread starts at once and
 * the others join as they become ready, so one that is late or never comes costs only time.
 */
export function carryOut(
  storage: Storage,
  space: Workspace,
  job: Job,
  parts: number,
  threads: number,
): boolean {
  const progress = Progress.of(parts);
  helpersFor(storage.heap, threads - 1).forEach((helper, n) =>
    helper.postMessage({ storage, job, flags: progress.flags, thread: n + 1 } satisfies Assignment),
  );
  work(space, job, progress);
  return progress.waitForAll();
}

import type { Head } from "./chain.js";
import type { Queries, Run, RunStatus } from "./database.js";
import { storableText } from "./refusal.js";

export const RUN_TASK = "run";

/** A run whose worker has been silent for this long is given to another. */
const SILENCE = "10 seconds";

const UNFINISHED: RunStatus[] = ["QUEUED", "RUNNING"];

export function isFinished({ status }: Pick<Run, "status">): boolean {
  return !UNFINISHED.includes(status);
}

export type RunOrder = Pick<Run, "modelId" | "startedById" | "caseNames"> &
  Partial<Pick<Run, "purpose" | "mayReuse" | "studyId">>;

/** In a transaction, so that neither the run nor its job is ever without the other. */
export async function queueRun(db: Queries, head: Head, order: RunOrder): Promise<Run> {
  const run = await db.run.create({
    data: { ...order, revision: head.revision, revisionHash: head.hash },
  });
  // A study's many probes must not keep a person waiting for one run.
  const priority = run.purpose === "PROBE" ? 1 : 0;
  // By its flag a worker can pass the job over.
  await db.$executeRaw`
    SELECT graphile_worker.add_job(${RUN_TASK}, json_build_object('runId', ${run.id}::text),
      job_key := ${run.id}, flags := ARRAY[${run.id}::text], priority := ${priority}::int)`;
  return run;
}

/** A finished run stays as it is. */
export async function cancelRuns(
  db: Queries,
  which: Partial<Pick<Run, "id" | "modelId" | "purpose" | "studyId">>,
): Promise<void> {
  const data = { status: "CANCELLED" as const, stage: null, finishedAt: new Date() };
  await db.run.updateMany({ where: { ...which, status: { in: UNFINISHED } }, data });
}

/** Takes the run for this worker, and from any that had it. Undefined if it is finished. */
export async function claimRun(
  db: Queries,
  id: string,
  workerId: string,
): Promise<Run | undefined> {
  const claimed = await db.$queryRaw<{ attempt: number }[]>`
    UPDATE "Run" SET status = 'RUNNING', attempt = attempt + 1, progress = 0, stage = NULL,
      "startedAt" = now(), "heartbeatAt" = now(), "workerId" = ${workerId}
    WHERE id = ${id} AND status IN ('QUEUED', 'RUNNING') RETURNING attempt`;
  if (claimed.length === 0) return undefined;
  return { ...(await db.run.findUniqueOrThrow({ where: { id } })), attempt: claimed[0].attempt };
}

/** Returns false once the run has been cancelled or given to another worker. */
export async function heartbeat(
  db: Queries,
  run: Run,
  progress: number,
  stage: string,
): Promise<boolean> {
  const updated = await db.$executeRaw`
    UPDATE "Run" SET "heartbeatAt" = now(), progress = ${progress}, stage = ${storableText(stage)}
    WHERE id = ${run.id} AND attempt = ${run.attempt} AND status = 'RUNNING'`;
  return updated > 0;
}

/** Whether it is a live run, and a later one is waiting. */
export async function isSuperseded(db: Queries, run: Run): Promise<boolean> {
  const { modelId, purpose, revision } = run;
  const where = { modelId, purpose, revision: { gt: revision }, status: "QUEUED" as const };
  return purpose === "LIVE" && (await db.run.count({ where })) > 0;
}

/** For a worker that is told to stop: the run goes back, and the attempt does not count. */
export async function releaseRun(db: Queries, run: Run): Promise<void> {
  const data = {
    status: "QUEUED" as const,
    attempt: run.attempt - 1,
    progress: 0,
    stage: null,
    workerId: null,
  };
  await db.run.updateMany({ where: { id: run.id, attempt: run.attempt, status: "RUNNING" }, data });
}

/** Unlocks the jobs of dead workers, which graphile-worker would leave for four hours. */
export async function freeAbandonedRuns(db: Queries): Promise<void> {
  await db.$executeRaw`
    SELECT graphile_worker.force_unlock_workers(array_agg(job.locked_by))
    FROM graphile_worker.jobs job JOIN "Run" run ON run.id = job.key
    WHERE job.locked_by IS NOT NULL
      AND greatest(job.locked_at, run."heartbeatAt") < now() - ${SILENCE}::interval
    HAVING count(*) > 0`;
}

import type { Queries } from "./database.js";

/** How long a run waits for a worker that seems to be free, and may be dead. */
const FIRST_CALL = "500 milliseconds";

/**
 * The queued runs that this worker should leave, for now, to the one that last took a run of their
 * model or else of its parent. That one gets the first call if it is free. It also gets a live run
 * if it is still on an earlier live run of the model, whose work the later one will use.
 */
export async function runsLeftToOthers(db: Queries, workerId: string): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    WITH open AS MATERIALIZED (
      SELECT run.*, job.locked_by IS NOT NULL AS taken
      FROM graphile_worker.jobs job JOIN "Run" run ON run.id = job.key
    )
    SELECT waiting.id FROM open waiting
    JOIN "Model" model ON model.id = waiting."modelId"
    CROSS JOIN LATERAL (
      SELECT last."workerId" FROM unnest(ARRAY[model.id, model."parentId"]) WITH ORDINALITY kin (id, place)
      CROSS JOIN LATERAL (
        SELECT "workerId" FROM "Run" WHERE "modelId" = kin.id AND "workerId" IS NOT NULL
        ORDER BY "createdAt" DESC LIMIT 1
      ) last
      ORDER BY kin.place LIMIT 1
    ) holder
    WHERE waiting.status = 'QUEUED' AND holder."workerId" <> ${workerId} AND (
      waiting."createdAt" > now() - ${FIRST_CALL}::interval AND NOT EXISTS (
        SELECT FROM open WHERE taken AND "workerId" = holder."workerId" AND status = 'RUNNING'
      ) OR waiting.purpose = 'LIVE' AND EXISTS (
        SELECT FROM open WHERE taken AND "workerId" = holder."workerId"
          AND purpose = 'LIVE' AND "modelId" = waiting."modelId"
      )
    )`;
  return rows.map(({ id }) => id);
}

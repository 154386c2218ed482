import {
  type Database,
  LONG_TRANSACTION,
  type ModelRow,
  type Queries,
  type User,
} from "./database.js";
import { recordEvent } from "./events.js";
import { addModel, setRole } from "./models.js";

async function copyHistory(db: Queries, from: string, to: string, upTo: number): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "Revision" ("modelId", number, update, "authorId", at, message, details, hash)
    SELECT ${to}, number, update, "authorId", at, message, details, hash
    FROM "Revision" WHERE "modelId" = ${from} AND number <= ${upTo}`;
  await db.$executeRaw`
    INSERT INTO "Settlement" ("modelId", "collisionId", author, at, recovered, revision)
    SELECT ${to}, "collisionId", author, at, recovered, revision
    FROM "Settlement" WHERE "modelId" = ${from} AND revision <= ${upTo}`;
  // One statement, so that it sees the three tables at one moment.
  await db.$executeRaw`
    WITH revisions AS (
      INSERT INTO "IndexedRevision"
        ("modelId", revision, hash, author, at, "changeSet", "changeSetAt", burst, kinds, people)
      SELECT ${to}, revision, hash, author, at, "changeSet", "changeSetAt", burst, kinds, people
      FROM "IndexedRevision" WHERE "modelId" = ${from} AND revision <= ${upTo}
    ), changes AS (
      INSERT INTO "IndexedChange" ("modelId", revision, entity, name, fields, refs, body)
      SELECT ${to}, revision, entity, name, fields, refs, body
      FROM "IndexedChange" WHERE "modelId" = ${from} AND revision <= ${upTo}
    )
    INSERT INTO "IndexedCollision" ("modelId", revision, id, people, body)
    SELECT ${to}, revision, id, people, body
    FROM "IndexedCollision" WHERE "modelId" = ${from} AND revision <= ${upTo}`;
}

/** A new model whose log starts as a copy of another's, so that it stands, and verifies, by itself. */
export function forkModel(
  { prisma }: Database,
  parent: ModelRow,
  { name, revision, withMembers }: { name: string; revision: number; withMembers: boolean },
  by: User,
): Promise<ModelRow> {
  return prisma.$transaction(async (db) => {
    const fork = await addModel(db, name, by, { parentId: parent.id, forkedAt: revision });
    await copyHistory(db, parent.id, fork.id, revision);
    const text = `forked "${name}" from "${parent.name}" at revision ${revision}, and owns the fork`;
    for (const { id } of [parent, fork]) await recordEvent(db, id, by, "MODEL_FORKED", text);
    const where = { modelId: parent.id, userId: { not: by.id } };
    const members = withMembers
      ? await db.membership.findMany({ where, include: { user: true } })
      : [];
    for (const { user, role } of members) await setRole(db, fork.id, user, role, by);
    return fork;
  }, LONG_TRANSACTION);
}

async function rootOf(db: Queries, model: ModelRow): Promise<string> {
  if (!model.parentId) return model.id;
  return rootOf(db, await db.model.findUniqueOrThrow({ where: { id: model.parentId } }));
}

/** Whether two models have one origin: by forking, or through an archive. */
export async function areRelated(db: Queries, a: ModelRow, b: ModelRow): Promise<boolean> {
  const where = { modelId: { in: [a.id, b.id] }, number: 1 };
  const firsts = await db.revision.findMany({ where, select: { hash: true } });
  if (firsts.length === 2 && firsts[0].hash === firsts[1].hash) return true;
  return (await rootOf(db, a)) === (await rootOf(db, b));
}

/** The ids of the model's parent, of its parent's forks and of its own. */
export async function relativesOf(db: Queries, modelId: string): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT other.id FROM "Model" own JOIN "Model" other
      ON other.id = own."parentId" OR other."parentId" IN (own.id, own."parentId")
    WHERE own.id = ${modelId} AND other.id <> own.id`;
  return rows.map(({ id }) => id);
}

import type { Place } from "../history/contents.js";
import type { Subject } from "../model/model.js";
import { type Sql, sql } from "../store/database.js";
import { entityKey, type Index } from "./index-rows.js";

/** The entities that a question is about. */
export interface Scope {
  kind?: Subject;
  entities?: Place[];
  /** Also what refers to those entities, such as a frame's loads. */
  attached?: boolean;
}

export interface RevisionFilter extends Scope {
  /** Also matches a merge that brought in their work. */
  author?: string;
  since?: Date;
  until?: Date;
}

/** A stretch of a list of revision numbers. Both bounds are left out of it. */
export interface Window {
  after: number;
  before: number;
  size: number;
  fromEnd: boolean;
}

export interface Found {
  numbers: number[];
  /** How many match in all, and how many of those come before these. */
  total: number;
  skipped: number;
}

async function touching(
  { db, modelId }: Index,
  keys: string[],
  attached?: boolean,
): Promise<number[]> {
  const users = sql`
    UNION SELECT revision FROM "IndexedChange" WHERE refs && ${keys}::text[] AND "modelId" = ${modelId}`;
  const [{ numbers }] = await db.$queryRaw<{ numbers: number[] | null }[]>`
    SELECT array_agg(revision) AS numbers FROM (
      SELECT revision FROM "IndexedChange" WHERE entity = ANY (${keys}::text[]) AND "modelId" = ${modelId}
      ${attached ? users : sql``}
    ) found`;
  return numbers ?? [];
}

async function matching(index: Index, filter: RevisionFilter): Promise<Sql> {
  const { kind, entities, attached, author, since, until } = filter;
  const numbers = entities && (await touching(index, entities.map(entityKey), attached));
  const conditions = [
    numbers ? sql`revision = ANY (${numbers}::int[])` : kind && sql`${kind} = ANY (kinds)`,
    author !== undefined && sql`${author} = ANY (people)`,
    since && sql`at >= ${since}`,
    until && sql`at < ${until}`,
  ];
  const all = sql`FROM "IndexedRevision" WHERE "modelId" = ${index.modelId}`;
  return conditions.reduce<Sql>((query, one) => (one ? sql`${query} AND ${one}` : query), all);
}

/** The revisions that match, or the first revisions of the change sets in which any does. */
export async function findRevisions(
  index: Index,
  of: "revisions" | "changeSets",
  filter: RevisionFilter,
  { after, before, size, fromEnd }: Window,
): Promise<Found> {
  const column = of === "revisions" ? sql`revision` : sql`DISTINCT "changeSet"`;
  const [found] = await index.db.$queryRaw<Found[]>`
    WITH found (number) AS (SELECT ${column} ${await matching(index, filter)}),
    page AS (
      SELECT number FROM found WHERE number > ${after} AND number < ${before}
      ORDER BY number ${fromEnd ? sql`DESC` : sql`ASC`} LIMIT ${size}
    )
    SELECT ARRAY(SELECT number FROM page ORDER BY number) AS numbers, count(*)::int AS total,
      count(*) FILTER (WHERE number < coalesce((SELECT min(number) FROM page), ${after} + 1))::int AS skipped
    FROM found`;
  return found;
}

/** The revisions of each of the change sets that start at these, in order. */
export async function changeSets(
  { db, modelId }: Index,
  firsts: readonly number[],
): Promise<number[][]> {
  const rows = await db.$queryRaw<{ revisions: number[] }[]>`
    SELECT array_agg(revision ORDER BY revision) AS revisions FROM "IndexedRevision"
    WHERE "modelId" = ${modelId} AND "changeSet" = ANY (${firsts}::int[])
    GROUP BY "changeSet" ORDER BY "changeSet"`;
  return rows.map(({ revisions }) => revisions);
}

/** The revisions of the change set that a revision is in. */
export async function changeSetOf(index: Index, revision: number): Promise<number[]> {
  const where = { modelId_revision: { modelId: index.modelId, revision } };
  const { changeSet } = await index.db.indexedRevision.findUniqueOrThrow({ where });
  return (await changeSets(index, [changeSet]))[0];
}

import {
  changedFields,
  type EntityChange,
  hasEffect,
  inverse,
  keyOf,
  valueIn,
  withoutDefaults,
} from "../history/contents.js";
import { groupBy } from "../model/model-index.js";
import { sql } from "../store/database.js";
import {
  changeIn,
  type ChangeRow,
  entityKey,
  type Index,
  type IndexedChange,
} from "./index-rows.js";
import type { Scope } from "./revisions.js";

/** What these revisions changed, oldest first. With a scope, only the entities in it. */
export async function changesIn(
  { db, modelId }: Index,
  revisions: readonly number[],
  { kind, entities, attached }: Scope = {},
): Promise<IndexedChange[]> {
  const keys = entities?.map(entityKey);
  const own = keys ? sql`entity = ANY (${keys}::text[])` : sql`true`;
  const rows = await db.$queryRaw<ChangeRow[]>`
    SELECT revision, body FROM "IndexedChange"
    WHERE "modelId" = ${modelId} AND revision = ANY (${revisions}::int[])
      AND ${keys && attached ? sql`(${own} OR refs && ${keys}::text[])` : own}
    ORDER BY revision`;
  return rows.map(changeIn).filter((change) => entities ?? (!kind || change.kind === kind));
}

/** What turns one revision into another, either of which may be the later. */
export async function diff(index: Index, from: number, to: number): Promise<EntityChange[]> {
  if (from > to) return (await diff(index, to, from)).map(inverse);
  const rows = await index.db.$queryRaw<ChangeRow[]>`
    SELECT revision, body FROM (
      SELECT revision, body, min(revision) OVER same AS first, max(revision) OVER same AS last
      FROM "IndexedChange"
      WHERE "modelId" = ${index.modelId} AND revision > ${from} AND revision <= ${to}
      WINDOW same AS (PARTITION BY entity)
    ) changes
    WHERE revision IN (first, last) ORDER BY revision`;
  return [...groupBy(rows.map(changeIn), keyOf).values()]
    .map((ends) => ({
      kind: ends[0].kind,
      id: ends[0].id,
      before: ends[0].before,
      after: ends.at(-1)?.after,
    }))
    .filter(hasEffect);
}

/** An entity's values with only those fields set that the change touched. */
function afterChange(values: EntityChange["after"], change: EntityChange): EntityChange["after"] {
  if (!values || !change.before || !change.after) return change.after;
  const set = changedFields(change).map((field): [string, unknown] => [
    field,
    valueIn(change.after, field),
  ]);
  return withoutDefaults(change.kind, { ...values, ...Object.fromEntries(set) });
}

/** The sum of one entity's changes, leaving out what others did to it in between. */
function netChange(changes: readonly EntityChange[]): EntityChange {
  const { kind, id } = changes[0];
  const after = changes.reduce(afterChange, changes[0].before);
  // Walking back gives each field the value that the first change to it replaced.
  const before = changes.map(inverse).reduceRight(afterChange, after);
  return { kind, id, before, after };
}

/** Changes, given oldest first, as one change for each entity. */
export function netChanges(changes: readonly EntityChange[]): EntityChange[] {
  return [...groupBy(changes, keyOf).values()].map(netChange).filter(hasEffect);
}

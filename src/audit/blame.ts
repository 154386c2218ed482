import type { Place } from "../history/contents.js";
import { type Credit, creditFor, WHOLE } from "../history/details.js";
import { groupBy } from "../model/model-index.js";
import { changeIn, type ChangeRow, entityKey, type Index, searchKey } from "./index-rows.js";

/** Who made an edit, and the revision that brought it into this model. */
export interface Attribution {
  revision: number;
  author: string;
  /** In ISO form. */
  at: string;
  message: string | null;
  /** For an edit that was made in another model: who merged it, and where it was made. */
  merged?: { by: string; model: string; revision: number };
}

export function credited(own: Attribution, credit: Credit | undefined): Attribution {
  if (!credit) return own;
  const { author, at, message, model, revision } = credit;
  return {
    revision: own.revision,
    author,
    at,
    message,
    merged: { by: own.author, model, revision },
  };
}

interface BlameRow extends ChangeRow {
  entity: string;
  field: string;
  author: string;
  at: Date;
  message: string | null;
}

/** Says who last set a field, or for WHOLE who last added or removed the entity. */
export type Blame = (place: Place, field: string) => Attribution | undefined;

export async function blame(
  { db, modelId }: Index,
  places: readonly Place[],
  revision: number,
): Promise<Blame> {
  // Each join is a lookup by key, whatever the planner believes of a table that has just been filled.
  const rows = await db.$queryRaw<BlameRow[]>`
    SELECT asked.entity, last.field, last.revision, c.body, r.at, r.message, r.author
    FROM unnest(${[...new Set(places.map(entityKey))]}::text[]) AS asked (entity),
    LATERAL (
      SELECT field, max(revision) AS revision FROM "IndexedChange", unnest(fields) AS field
      WHERE entity = asked.entity AND "modelId" = ${modelId} AND revision <= ${revision}
      GROUP BY field
    ) last,
    LATERAL (
      SELECT body FROM "IndexedChange"
      WHERE entity = asked.entity AND "modelId" = ${modelId} AND revision = last.revision LIMIT 1
    ) c,
    LATERAL (
      SELECT at, message, (SELECT name FROM "User" WHERE id = "authorId") AS author FROM "Revision"
      WHERE "modelId" = ${modelId} AND number = last.revision LIMIT 1
    ) r`;
  const newestFirst = rows
    .sort((a, b) => b.revision - a.revision)
    .map((row) => ({ ...row, at: row.at.toISOString(), credits: changeIn(row).credits }));
  const byEntity = groupBy(newestFirst, ({ entity }) => entity);
  return (place, field) => {
    const wanted = [WHOLE, searchKey(field)];
    const row = byEntity.get(entityKey(place))?.find((one) => wanted.includes(one.field));
    if (!row) return undefined;
    const own = { revision: row.revision, author: row.author, at: row.at, message: row.message };
    return credited(own, creditFor(row.credits, field));
  };
}

import { EMPTY_LOG, type Head, type LogRow, revisionHash } from "./chain.js";
import type { Queries, User } from "./database.js";
import { Refusal, storableText } from "./refusal.js";

export interface Change {
  update: Uint8Array;
  author: Pick<User, "id" | "name">;
  message?: string | null;
  /** JSON text. */
  details?: string;
}

/** Prisma wants bytes that are not shared between threads, as ours never are. */
export function asBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return bytes as Uint8Array<ArrayBuffer>;
}

/** Appends all the changes or none. The primary key fails it if `head` is no longer the newest. */
export async function append(
  db: Queries,
  modelId: string,
  head: Head,
  changes: readonly Change[],
): Promise<LogRow[]> {
  const at = new Date();
  let { revision, hash } = head;
  const rows = changes.map(({ update, author, message: given, details = null }): LogRow => {
    const message = given ? storableText(given) : null;
    const row = { number: ++revision, author: author.name, at, message, details, update };
    hash = revisionHash(hash, row);
    return { ...row, hash };
  });
  await insertRows(db, modelId, rows, (i) => changes[i].author.id);
  return rows;
}

export async function insertRows(
  db: Queries,
  modelId: string,
  rows: readonly LogRow[],
  authorIdOf: (index: number) => string,
): Promise<void> {
  const data = rows.map(({ number, at, message, details, update, hash }, i) => {
    return {
      modelId,
      number,
      authorId: authorIdOf(i),
      at,
      message,
      details,
      update: asBytes(update),
      hash,
    };
  });
  if (data.length > 0) await db.revision.createMany({ data });
}

/** The given revision, or the newest. */
export async function headAt(
  db: Queries,
  modelId: string,
  revision?: number | null,
): Promise<Head> {
  if (revision === 0) return EMPTY_LOG;
  const row = await db.revision.findFirst({
    where: { modelId, number: revision ?? undefined },
    orderBy: { number: "desc" },
    select: { number: true, hash: true },
  });
  if (row) return { revision: row.number, hash: row.hash };
  if (revision === undefined || revision === null) return EMPTY_LOG;
  const newest = await headAt(db, modelId);
  throw new Refusal(
    "NOT_FOUND",
    `there is no revision ${revision}; the newest is ${newest.revision}`,
  );
}

/** A revision without its update. */
export interface RevisionRow extends Pick<
  LogRow,
  "number" | "at" | "message" | "details" | "hash"
> {
  modelId: string;
  author: User;
}

/** In order: those with these numbers, or all after one and up to another. */
export function revisionRows(
  db: Queries,
  modelId: string,
  numbers: { in: number[] } | { gt: number; lte: number },
): Promise<RevisionRow[]> {
  return db.revision.findMany({
    where: { modelId, number: numbers },
    orderBy: { number: "asc" },
    omit: { update: true },
    include: { author: true },
  });
}

const PAGE = 5000;

/** The rows after one revision and up to another, as they are stored and a page at a time. */
export async function* storedRows(
  db: Queries,
  modelId: string,
  after: number,
  upTo: number,
): AsyncGenerator<LogRow[]> {
  while (after < upTo) {
    const rows = await db.$queryRaw<LogRow[]>`
      SELECT r.number, u.name AS author, r.at, r.message, r.details, r.update, r.hash
      FROM "Revision" r JOIN "User" u ON u.id = r."authorId"
      WHERE r."modelId" = ${modelId} AND r.number > ${after} AND r.number <= ${upTo}
      ORDER BY r.number LIMIT ${PAGE}`;
    yield rows;
    after = rows.at(-1)?.number ?? upTo;
  }
}

/** The same, each checked against the hash chain. */
export async function* checkedRows(
  db: Queries,
  modelId: string,
  from: Head,
  to: Head,
): AsyncGenerator<LogRow[]> {
  let { revision, hash } = from;
  const damaged = (number: number): Refusal =>
    new Refusal(
      "LOG_DAMAGED",
      `revision ${number} of model ${modelId} is missing or has been altered`,
    );
  for await (const rows of storedRows(db, modelId, from.revision, to.revision)) {
    for (const row of rows) {
      hash = revisionHash(hash, row);
      if (row.number !== ++revision || hash !== row.hash) throw damaged(revision);
    }
    yield rows;
  }
  if (hash !== to.hash) throw damaged(Math.min(revision + 1, to.revision));
}

export async function updatesBetween(
  db: Queries,
  modelId: string,
  from: Head,
  to: Head,
): Promise<Uint8Array[]> {
  const updates: Uint8Array[] = [];
  for await (const rows of checkedRows(db, modelId, from, to)) {
    for (const { update } of rows) updates.push(update);
  }
  return updates;
}

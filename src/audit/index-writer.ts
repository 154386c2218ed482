import { creditsIn, type Details, parseDetails } from "../history/details.js";
import type { Recording } from "../history/recorder.js";
import { digest, type Head, type LogRow } from "../store/chain.js";
import { type Database, LONG_TRANSACTION } from "../store/database.js";
import { headAt } from "../store/log.js";
import { Refusal } from "../store/refusal.js";
import { storeCollisions } from "./collisions.js";
import { changeRow, type Index, insertInto } from "./index-rows.js";

/** A row of the log, with what it did. */
export interface Recorded extends Omit<LogRow, "update"> {
  recording: Recording;
}

/** A change set ends at a pause, when it has gone on long enough, or at an edit that is not small. */
const PAUSE_MS = 2 * 60_000;
const LONGEST_MS = 30 * 60_000;
const SMALL_EDIT = 50;

interface RevisionRow {
  revision: number;
  hash: string;
  author: string;
  at: Date;
  changeSet: number;
  changeSetAt: Date;
  burst: string | null;
  kinds: string[];
  people: string[];
}

function revisionRow(
  row: Recorded,
  details: Details | undefined,
  previous: RevisionRow | null,
): RevisionRow {
  const { number: revision, hash, author, at, message, recording } = row;
  const isSmall = !details && recording.changes.length <= SMALL_EDIT;
  const burst = isSmall ? digest(message ?? "").slice(0, 16) : null;
  const since = (earlier: Date): number => at.getTime() - earlier.getTime();
  const joins =
    isSmall &&
    previous?.burst === burst &&
    since(previous.at) <= PAUSE_MS &&
    since(previous.changeSetAt) <= LONGEST_MS;
  const credited = details?.action === "MERGE" ? details.credits.map((one) => one.author) : [];
  return {
    revision,
    hash,
    author,
    at,
    changeSet: joins ? previous.changeSet : revision,
    changeSetAt: joins ? previous.changeSetAt : at,
    burst,
    kinds: [...new Set(recording.changes.map(({ kind }) => kind))],
    people: [...new Set([author, ...credited])],
  };
}

async function indexedUpTo({ db, modelId }: Index): Promise<number> {
  const { _max: newest } = await db.indexedRevision.aggregate({
    where: { modelId },
    _max: { revision: true },
  });
  return newest.revision ?? 0;
}

/** Whether the index reaches a revision. It is refused if it was made from another log. */
export async function reaches({ db, modelId }: Index, { revision, hash }: Head): Promise<boolean> {
  const where = { modelId_revision: { modelId, revision } };
  const row = await db.indexedRevision.findUnique({ where, select: { hash: true } });
  if (!row || row.hash === hash) return row !== null || revision === 0;
  throw new Refusal(
    "LOG_DAMAGED",
    `revision ${revision} of model ${modelId} is not the one that was indexed; verify the log`,
  );
}

async function insert(index: Index, rows: readonly Recorded[]): Promise<void> {
  const { db, modelId } = index;
  const latest = new Map<string, RevisionRow | null>();
  for (const author of new Set(rows.map((row) => row.author))) {
    latest.set(
      author,
      await db.indexedRevision.findFirst({
        where: { modelId, author, revision: { lt: rows[0].number } },
        orderBy: { revision: "desc" },
      }),
    );
  }
  const [revisions, changes]: object[][] = [[], []];
  for (const row of rows) {
    const details = parseDetails(row.details);
    const creditsOf = creditsIn(details);
    const indexed = revisionRow(row, details, latest.get(row.author) ?? null);
    latest.set(row.author, indexed);
    revisions.push(indexed);
    for (const change of row.recording.changes) {
      changes.push(changeRow({ ...change, revision: row.number, credits: creditsOf(change) }));
    }
  }
  await insertInto("IndexedRevision", index, revisions);
  await insertInto("IndexedChange", index, changes);
  for (const row of rows) await storeCollisions(index, row);
}

function writing<T>(
  { prisma }: Database,
  modelId: string,
  write: (index: Index) => Promise<T>,
): Promise<T> {
  return prisma.$transaction(async (db) => {
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${modelId}, 0))`;
    return write({ db, modelId });
  }, LONG_TRANSACTION);
}

/** Adds those of the rows that carry on from where the index ends. Returns where it then ends. */
export function extendIndex(
  database: Database,
  modelId: string,
  rows: readonly Recorded[],
): Promise<number> {
  return writing(database, modelId, async (index) => {
    const end = await indexedUpTo(index);
    const next = rows
      .filter(({ number }) => number > end)
      .filter(({ number }, i) => number === end + i + 1);
    await insert(index, next);
    return end + next.length;
  });
}

/** Puts consecutive rows in the place of what the index has for them. Readers never see a gap. */
export function replaceInIndex(
  database: Database,
  modelId: string,
  rows: readonly Recorded[],
): Promise<void> {
  return writing(database, modelId, async (index) => {
    const revision = { gte: rows[0].number, lt: rows[0].number + rows.length };
    await index.db.indexedRevision.deleteMany({ where: { modelId, revision } });
    await insert(index, rows);
  });
}

/** For a log that has been cut short. */
export function trimIndex(database: Database, modelId: string): Promise<void> {
  return writing(database, modelId, async ({ db }) => {
    const { revision } = await headAt(db, modelId);
    await db.indexedRevision.deleteMany({ where: { modelId, revision: { gt: revision } } });
  });
}

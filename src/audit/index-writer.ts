import { creditsIn, type Details, parseDetails } from "../history/details.js";
import type { Recording } from "../history/recorder.js";
import { digest, type LogRow } from "../store/chain.js";
import { type Database, LONG_TRANSACTION } from "../store/database.js";
import { storeCollisions } from "./collisions.js";
import { changeRow, type Index, insertInto } from "./index-rows.js";

/** A row of the log, with what it did. */
export interface Recorded extends Omit<LogRow, "update" | "hash"> {
  recording: Recording;
}

/** A change set ends at a pause, when it has gone on long enough, or at an edit that is not small. */
const PAUSE_MS = 2 * 60_000;
const LONGEST_MS = 30 * 60_000;
const SMALL_EDIT = 50;

interface RevisionRow {
  revision: number;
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
  const { number: revision, author, at, message, recording } = row;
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
    author,
    at,
    changeSet: joins ? previous.changeSet : revision,
    changeSetAt: joins ? previous.changeSetAt : at,
    burst,
    kinds: [...new Set(recording.changes.map(({ kind }) => kind))],
    people: [...new Set([author, ...credited])],
  };
}

export async function indexedUpTo({ db, modelId }: Index): Promise<number> {
  const { _max: newest } = await db.indexedRevision.aggregate({
    where: { modelId },
    _max: { revision: true },
  });
  return newest.revision ?? 0;
}

async function insert(index: Index, rows: readonly Recorded[]): Promise<void> {
  const { db, modelId } = index;
  const latest = new Map<string, RevisionRow | null>();
  for (const author of new Set(rows.map((row) => row.author))) {
    latest.set(
      author,
      await db.indexedRevision.findFirst({
        where: { modelId, author },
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

/** Makes others who write this model's index wait until the transaction ends. */
export async function lockIndex({ db, modelId }: Index): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${modelId}, 0))`;
}

/** Adds those of the rows that carry on from where the index ends. Returns where it then ends. */
export function extendIndex(
  { prisma }: Database,
  modelId: string,
  rows: readonly Recorded[],
): Promise<number> {
  return prisma.$transaction(async (db) => {
    await lockIndex({ db, modelId });
    const end = await indexedUpTo({ db, modelId });
    const next = rows
      .filter(({ number }) => number > end)
      .filter(({ number }, i) => number === end + i + 1);
    await insert({ db, modelId }, next);
    return end + next.length;
  }, LONG_TRANSACTION);
}

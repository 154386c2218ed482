import { type Claim, type Clash, clashOver } from "../history/clashes.js";
import { keyOf, valueIn } from "../history/contents.js";
import { creditFor, creditsIn, type Details, parseDetails, WHOLE } from "../history/details.js";
import type { Recording } from "../history/recorder.js";
import { definitionOf } from "../model/model.js";
import { digest } from "../store/chain.js";
import { type Settlement, sql } from "../store/database.js";
import { type Attribution, blame, credited } from "./blame.js";
import { type Index, insertInto, packed, unpacked } from "./index-rows.js";
import type { Recorded } from "./index-writer.js";

/** A clash with the people on its two sides. */
export interface Collision extends Clash {
  id: string;
  revision: number;
  keptBy: Attribution;
  lostBy: Attribution;
}

function clashesIn({ changes, clashes }: Recording, details: Details | undefined): Clash[] {
  if (!details) return clashes;
  // A restore may bring back a broken reference, but that is nobody's concurrent edit.
  if (details.action !== "MERGE") return [];
  const byKey = new Map(changes.map((change) => [keyOf(change), change]));
  const carried = details.contested.flatMap(([kind, id, field]) => {
    const change = byKey.get(keyOf({ kind, id }));
    const lost = { kind, id, field, value: valueIn(change?.before, field), incoming: false };
    return change?.before ? clashOver(lost, change) : [];
  });
  return [...clashes, ...carried];
}

/** What tells a clash from the others of its revision. Settlements are kept by it, so it must stay. */
function subjectOf({ type, kept, lost }: Clash): string {
  const subject = `${type} ${lost.field}@${keyOf(lost)}`;
  // One list can use several entities that are removed.
  const isInList = type === "USED_AND_REMOVED" && definitionOf(lost.kind).fields[lost.field].list;
  return isInList ? `${subject} ${keyOf(kept)}` : subject;
}

/** For a revision that is in the index, or that would come next. */
export async function collisionsOf(
  index: Index,
  row: Omit<Recorded, "hash">,
): Promise<Collision[]> {
  const { number: revision, author, message, recording } = row;
  const details = parseDetails(row.details);
  const clashes = clashesIn(recording, details);
  if (clashes.length === 0) return [];
  const standing = clashes.map(({ kept, lost }) => (kept.incoming ? lost : kept));
  const [earlier, creditsOf] = [await blame(index, standing, revision - 1), creditsIn(details)];
  const own = { revision, author, at: row.at.toISOString(), message };
  const by = (claim: Claim): Attribution => {
    const field = claim.field ?? WHOLE;
    return claim.incoming
      ? credited(own, creditFor(creditsOf(claim), field))
      : (earlier(claim, field) ?? own);
  };
  const collisions = clashes.map((clash) => {
    const id = `${revision}-${digest(subjectOf(clash)).slice(0, 12)}`;
    return { ...clash, id, revision, keptBy: by(clash.kept), lostBy: by(clash.lost) };
  });
  return [...new Map(collisions.map((one) => [one.id, one])).values()];
}

export async function storeCollisions(index: Index, row: Recorded): Promise<void> {
  const rows = (await collisionsOf(index, row)).map((collision) => {
    const { id, revision, keptBy, lostBy } = collision;
    return { id, revision, people: [keptBy.author, lostBy.author], body: packed(collision) };
  });
  await insertInto("IndexedCollision", index, rows);
}

export interface CollisionFilter {
  id?: string;
  /** Revisions: after the first, and up to the second. */
  after?: number;
  upTo: number;
  person?: string;
  settled?: boolean;
}

export type Decision = Pick<Settlement, "author" | "at" | "recovered">;

export type SettledCollision = Collision & { settlement?: Decision };

/** Oldest first. */
export async function listCollisions(
  { db, modelId }: Index,
  { id, after = 0, upTo, person, settled }: CollisionFilter,
  range?: { skip: number; take: number },
): Promise<{ collisions: SettledCollision[]; total: number }> {
  const matching = sql`
    FROM "IndexedCollision" c
    LEFT JOIN "Settlement" s ON s."modelId" = c."modelId" AND s."collisionId" = c.id
    WHERE c."modelId" = ${modelId} AND c.revision > ${after} AND c.revision <= ${upTo}
      AND (${id}::text IS NULL OR c.id = ${id})
      AND (${person}::text IS NULL OR ${person} = ANY (c.people))
      AND (${settled}::boolean IS NULL OR ${settled} = (s.author IS NOT NULL))`;
  const [{ total }] = await db.$queryRaw<
    { total: number }[]
  >`SELECT count(*)::int AS total ${matching}`;
  if (total === 0) return { collisions: [], total };
  const rows = await db.$queryRaw<({ body: Uint8Array } & (Decision | { author: null }))[]>`
    SELECT c.body, s.author, s.at, s.recovered ${matching}
    ORDER BY c.revision, c.id LIMIT ${range?.take ?? total} OFFSET ${range?.skip ?? 0}`;
  const collisions = rows.map(({ body, ...decision }) => ({
    ...(unpacked(body) as Collision),
    settlement: decision.author === null ? undefined : decision,
  }));
  return { collisions, total };
}

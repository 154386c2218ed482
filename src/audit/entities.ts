import {
  type Entry,
  keyOf,
  type Place,
  referencesIn,
  SETTINGS_PLACE,
} from "../history/contents.js";
import { listSome } from "../model/model-index.js";
import { definitionOf, isSubject, type Subject, SUBJECTS } from "../model/model.js";
import { Refusal } from "../store/refusal.js";
import { changeIn, entityKey, type Index, type IndexedChange } from "./index-rows.js";

export interface PlaceAt extends Place {
  revision: number;
}

/** For each, the last change up to its revision, which holds the entity as it then stood or ended. */
export function lastChanges(
  index: Index,
  places: readonly PlaceAt[],
): Promise<(IndexedChange | undefined)[]> {
  return lastByKey(
    index,
    places.map(entityKey),
    places.map(({ revision }) => revision),
  );
}

async function lastByKey(
  { db, modelId }: Index,
  keys: string[],
  revisions: number[],
): Promise<(IndexedChange | undefined)[]> {
  if (keys.length === 0) return [];
  const rows = await db.$queryRaw<{ revision: number; body: Uint8Array | null }[]>`
    SELECT c.revision, c.body
    FROM unnest(${keys}::text[], ${revisions}::int[])
      WITH ORDINALITY AS asked (entity, revision, position)
    LEFT JOIN LATERAL (
      SELECT revision, body FROM "IndexedChange"
      WHERE entity = asked.entity AND "modelId" = ${modelId} AND revision <= asked.revision
      ORDER BY revision DESC LIMIT 1
    ) c ON true
    ORDER BY asked.position`;
  return rows.map(({ revision, body }) => (body ? changeIn({ revision, body }) : undefined));
}

export function requireSubject(kind: string): Subject {
  if (isSubject(kind)) return kind;
  throw new Refusal(
    "BAD_USER_INPUT",
    `"${kind}" is not a kind of entity; the kinds are ${SUBJECTS.join(", ")}`,
  );
}

/** The entity with this id, or all that have ever had this name, as they stand or ended. */
export async function everNamed(
  index: Index,
  kind: Subject,
  name: string,
  revision: number,
): Promise<IndexedChange[]> {
  const [byId] = await lastChanges(index, [{ kind, id: name, revision }]);
  if (byId) return [byId];
  const rows = await index.db.$queryRaw<{ entity: string }[]>`
    SELECT DISTINCT entity FROM "IndexedChange"
    WHERE name = ${entityKey({ kind, id: name })} AND "modelId" = ${index.modelId} AND revision <= ${revision}`;
  const found = await lastByKey(
    index,
    rows.map(({ entity }) => entity),
    rows.map(() => revision),
  );
  if (found.length > 0) return found.flatMap((one) => one ?? []);
  throw new Refusal(
    "NOT_FOUND",
    `there is no ${definitionOf(kind).noun} "${name}" in the history up to revision ${revision}`,
  );
}

/** The one entity that has this id or name at a revision. */
export async function findEntity(
  index: Index,
  kind: Subject,
  name: string,
  revision: number,
): Promise<Place> {
  if (kind === "settings") return SETTINGS_PLACE;
  const all = await everNamed(index, kind, name, revision);
  const holders = all.filter(({ id, after }) => after && (id === name || after.name === name));
  if (holders.length === 1) return { kind, id: holders[0].id };
  const { noun } = definitionOf(kind);
  if (holders.length > 1) {
    const ids = listSome(
      holders.map(({ id }) => id),
      5,
    );
    throw new Refusal(
      "BAD_USER_INPUT",
      `more than one ${noun} is named "${name}"; use an id: ${ids}`,
    );
  }
  const last = all.reduce((a, b) => (b.revision > a.revision ? b : a));
  const fate = last.after
    ? `is now named "${String(last.after.name)}"`
    : `was removed in revision ${last.revision}`;
  throw new Refusal("NOT_FOUND", `${noun} "${name}" ${fate}`);
}

/** The entities that refer to one at a revision. */
export async function attachedTo(index: Index, place: Place, revision: number): Promise<Entry[]> {
  const rows = await index.db.$queryRaw<{ entity: string }[]>`
    SELECT DISTINCT entity FROM "IndexedChange"
    WHERE refs && ${[entityKey(place)]}::text[] AND "modelId" = ${index.modelId}
      AND revision <= ${revision} ORDER BY entity`;
  const found = await lastByKey(
    index,
    rows.map(({ entity }) => entity),
    rows.map(() => revision),
  );
  return found
    .flatMap((last) => (last?.after ? [{ kind: last.kind, id: last.id, values: last.after }] : []))
    .filter(({ kind, values }) => referencesIn(kind, values).map(keyOf).includes(keyOf(place)));
}

import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import {
  changedFields,
  type EntityChange,
  keyOf,
  type Place,
  referencesIn,
} from "../history/contents.js";
import { type Credits, WHOLE } from "../history/details.js";
import { digest } from "../store/chain.js";
import type { Queries } from "../store/database.js";

/** One model's history index. */
export interface Index {
  db: Queries;
  modelId: string;
}

export interface IndexedChange extends EntityChange {
  revision: number;
  credits?: Credits;
}

export interface ChangeRow {
  revision: number;
  body: Uint8Array;
}

const LONGEST_KEY = 300;

/** A client may use any text as an id or a name, but PostgreSQL cannot index just any text. */
export function searchKey(text: string): string {
  return text.length > LONGEST_KEY || /^#|[\0\p{Cs}]/u.test(text) ? `#${digest(text)}` : text;
}

export function entityKey(place: Place): string {
  return searchKey(keyOf(place));
}

/** In Yjs's own encoding, which holds every value that a document can, NaN among them. */
export function packed(value: object): string {
  const bytes = encoding.encode((encoder) =>
    encoding.writeAny(encoder, value as Record<string, never>),
  );
  return `\\x${Buffer.from(bytes).toString("hex")}`;
}

export function unpacked(body: Uint8Array): unknown {
  return decoding.readAny(decoding.createDecoder(body));
}

export function changeIn({ revision, body }: ChangeRow): IndexedChange {
  return { ...(unpacked(body) as EntityChange), revision };
}

export function changeRow({ revision, ...change }: IndexedChange): object {
  const { kind, before, after } = change;
  const name = (after ?? before)?.name;
  const refs = [...referencesIn(kind, before), ...referencesIn(kind, after)].map(entityKey);
  return {
    revision,
    entity: entityKey(change),
    name: typeof name === "string" ? entityKey({ kind, id: name }) : null,
    fields: before && after ? changedFields(change).map(searchKey) : [WHOLE],
    refs: [...new Set(refs)],
    body: packed(change),
  };
}

const ROWS_AT_ONCE = 5000;

/** Several times as fast as Prisma's `createMany`. */
export async function insertInto(
  table: "IndexedRevision" | "IndexedChange" | "IndexedCollision",
  { db, modelId }: Index,
  rows: readonly object[],
): Promise<void> {
  for (let i = 0; i < rows.length; i += ROWS_AT_ONCE) {
    await db.$executeRawUnsafe(
      `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1::json)`,
      JSON.stringify(rows.slice(i, i + ROWS_AT_ONCE).map((row) => ({ modelId, ...row }))),
    );
  }
}

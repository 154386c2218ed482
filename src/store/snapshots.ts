import { createHash } from "node:crypto";
import type { Queries } from "./database.js";
import { EMPTY_LOG, type Head } from "./chain.js";
import { asBytes, headAt, updatesBetween } from "./log.js";

/** What rebuilds a document: a snapshot if there is one, then the log from there on. */
export interface StoredDocument {
  snapshot?: Uint8Array;
  updates: Uint8Array[];
}

function checksum(head: Head, state: Uint8Array): string {
  return createHash("sha256").update(head.hash).update(state).digest("hex");
}

export async function saveSnapshot(
  db: Queries,
  modelId: string,
  head: Head,
  state: Uint8Array,
): Promise<void> {
  const key = { modelId, revision: head.revision };
  const content = { state: asBytes(state), checksum: checksum(head, state) };
  await db.snapshot.upsert({
    where: { modelId_revision: key },
    create: { ...key, ...content },
    update: content,
  });
}

/** Up to the revision at which it was made, a fork uses its parent's. */
async function latestSnapshot(
  db: Queries,
  modelId: string,
  upTo: number,
): Promise<{ revision: number; state: Uint8Array; checksum: string } | null> {
  const where = { modelId, revision: { lte: upTo } };
  const own = await db.snapshot.findFirst({ where, orderBy: { revision: "desc" } });
  const fork = own ? null : await db.model.findUnique({ where: { id: modelId } });
  return fork?.parentId
    ? latestSnapshot(db, fork.parentId, Math.min(upTo, fork.forkedAt ?? 0))
    : own;
}

/** A snapshot that fails its checksum is passed over, since the log has it all. */
export async function loadDocument(
  db: Queries,
  modelId: string,
  head: Head,
): Promise<StoredDocument> {
  const row = await latestSnapshot(db, modelId, head.revision);
  const taken = row && (await headAt(db, modelId, row.revision));
  if (taken && checksum(taken, row.state) === row.checksum) {
    return { snapshot: row.state, updates: await updatesBetween(db, modelId, taken, head) };
  }
  return { updates: await updatesBetween(db, modelId, EMPTY_LOG, head) };
}

export function updatesOf({ snapshot, updates }: StoredDocument): Uint8Array[] {
  return snapshot ? [snapshot, ...updates] : updates;
}

/** Replaying one revision costs about as much as loading this many bytes of a snapshot. */
const BYTES_PER_REVISION = 500;
const LEAST_TAIL = 250_000;

/** Says when the log since the last snapshot would take half as long to load as the snapshot. */
export class SnapshotSchedule {
  private base: number;
  private tail = 0;

  constructor({ snapshot, updates }: StoredDocument) {
    this.base = snapshot?.length ?? 0;
    this.add(updates);
  }

  add(updates: readonly Uint8Array[]): void {
    for (const update of updates) this.tail += update.length + BYTES_PER_REVISION;
  }

  get due(): boolean {
    return this.tail >= Math.max(LEAST_TAIL, this.base / 2);
  }

  taken(state: Uint8Array): void {
    [this.base, this.tail] = [state.length, 0];
  }
}

import * as Y from "yjs";

/** An update from a client, decoded so that it can be judged before it touches a document. */
export class IncomingUpdate {
  private readonly decoded: ReturnType<typeof Y.decodeUpdate>;

  /** Throws if the bytes are not a Yjs update. */
  constructor(readonly bytes: Uint8Array) {
    this.decoded = Y.decodeUpdate(bytes);
  }

  /**
   * Whether the document has all that the update builds on. Yjs would apply an early update's
   * deletions and hold back its new values, and a field would vanish until the gap was filled.
   */
  follows(doc: Y.Doc): boolean {
    const reached = new Map<number, number>();
    const clockOf = (client: number): number =>
      reached.get(client) ?? Y.getState(doc.store, client);
    const structs = this.decoded.structs.filter((struct) => !(struct instanceof Y.Skip));
    for (const { id, length } of structs) {
      if (id.clock > clockOf(id.client)) return false;
      reached.set(id.client, Math.max(clockOf(id.client), id.clock + length));
    }
    const isKnown = (id: unknown): boolean =>
      !(id instanceof Y.ID) || id.clock < clockOf(id.client);
    return (
      structs.every(
        (one) =>
          !(one instanceof Y.Item) || [one.origin, one.rightOrigin, one.parent].every(isKnown),
      ) &&
      [...this.decoded.ds.clients].every(([client, ranges]) =>
        ranges.every(({ clock, len }) => clock + len <= clockOf(client)),
      )
    );
  }

  /** The update less what the document has. It keeps values that will lose to a concurrent edit. */
  newTo(doc: Y.Doc): Uint8Array {
    const overlaps = this.decoded.structs.some(
      ({ id }) => id.clock < Y.getState(doc.store, id.client),
    );
    return overlaps ? Y.diffUpdate(this.bytes, Y.encodeStateVector(doc)) : this.bytes;
  }

  /** Whether the sender knew this item to be deleted. */
  deletes(id: Y.ID): boolean {
    return Y.isDeleted(this.decoded.ds, id);
  }

  wouldChange(doc: Y.Doc): boolean {
    return !Y.snapshotContainsUpdate(Y.snapshot(doc), this.bytes);
  }
}

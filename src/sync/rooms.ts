import type { Logger } from "pino";
import type { Queries } from "../store/database.js";
import { type CommitListener, Room } from "./room.js";

const IDLE_MS = 30_000;

interface Entry {
  room: Room;
  users: number;
  idle?: NodeJS.Timeout;
}

/** The open rooms. One that nobody has used for a while is unloaded. */
export class Rooms {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly db: Queries,
    private readonly log: Logger,
    private readonly onCommit: CommitListener,
    private readonly idleMs = IDLE_MS,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  /** A model's room, only if it is open already. */
  opened(modelId: string): Room | undefined {
    return this.entries.get(modelId)?.room;
  }

  /** The caller has checked that the model exists, and calls `release` once when done. */
  acquire(modelId: string): { room: Room; release: () => void } {
    const entry = this.entries.get(modelId) ?? this.open(modelId);
    clearTimeout(entry.idle);
    entry.users++;
    const release = (): void => {
      if (--entry.users > 0 || this.entries.get(modelId) !== entry) return;
      entry.idle = setTimeout(() => void entry.room.close(), this.idleMs).unref();
    };
    return { room: entry.room, release };
  }

  async use<T>(modelId: string, work: (room: Room) => Promise<T>): Promise<T> {
    const { room, release } = this.acquire(modelId);
    try {
      return await work(room);
    } finally {
      release();
    }
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.entries.values(), ({ room }) => room.close()));
  }

  private open(modelId: string): Entry {
    const forget = (): void => {
      clearTimeout(this.entries.get(modelId)?.idle);
      this.entries.delete(modelId);
    };
    const entry = { room: new Room(this.db, modelId, this.log, this.onCommit, forget), users: 0 };
    this.entries.set(modelId, entry);
    return entry;
  }
}

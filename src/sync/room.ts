import type { Logger } from "pino";
import * as Y from "yjs";
import { replay } from "../document/document.js";
import { Recorder, type Recording } from "../history/recorder.js";
import type { Head, LogRow } from "../store/chain.js";
import type { Queries } from "../store/database.js";
import { append, headAt } from "../store/log.js";
import { Refusal } from "../store/refusal.js";
import { loadDocument, saveSnapshot, SnapshotSchedule, updatesOf } from "../store/snapshots.js";
import { Group, type Peer, type PendingWrite, type Write, type Written } from "./group.js";
import { Presence } from "./presence.js";

export type CommitListener = (modelId: string, rows: (LogRow & { recording: Recording })[]) => void;

interface Loaded {
  doc: Y.Doc;
  recorder: Recorder;
  head: Head;
  snapshots: SnapshotSchedule;
}

interface PendingRead {
  look(doc: Y.Doc, revision: number): void;
  reject(error: unknown): void;
}

/** The most writes in one commit, and the most that may wait for an earlier update. */
const GROUP_SIZE = 2000;
const MOST_WAITING = 2000;

/**
 * A model's document in memory, and the one way to change it. Writes are applied and committed in
 * groups; reads happen only between groups. So nobody sees an edit that is not yet in the log.
 */
export class Room {
  readonly peers = new Set<Peer>();
  readonly presence = new Presence();
  private writes: PendingWrite[] = [];
  private reads: PendingRead[] = [];
  private waiting: PendingWrite[] = [];
  private loaded?: Loaded;
  private working?: Promise<void>;
  private ended?: Refusal;

  constructor(
    private readonly db: Queries,
    readonly modelId: string,
    private readonly log: Logger,
    private readonly onCommit: CommitListener,
    private readonly onEnd: () => void,
  ) {}

  /** Looks at the committed document. `look` must not keep it. */
  read<T>(look: (doc: Y.Doc, revision: number) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      this.reads.push({ look: (doc, revision) => resolve(look(doc, revision)), reject });
      this.wake();
    });
  }

  /** Resolves once the change is in the log and has been sent to the peers. */
  write(write: Write): Promise<Written> {
    return new Promise((resolve, reject) => {
      this.writes.push({ ...write, resolve, reject });
      this.wake();
    });
  }

  /** Finishes the work in hand, and frees the room. */
  async close(): Promise<void> {
    while (this.working) await this.working;
    this.end(new Refusal("UNAVAILABLE", "the model has been closed; try again"));
  }

  private wake(): void {
    if (this.ended) this.rejectAll(this.ended);
    else this.working ??= this.work();
  }

  private async work(): Promise<void> {
    try {
      // Lets the messages that arrived together form one group.
      await new Promise(setImmediate);
      while (this.writes.length + this.reads.length > 0) await this.step();
    } catch (error) {
      this.log.error(
        { err: error, modelId: this.modelId },
        "a model's room failed, and will be reloaded",
      );
      const cause = "the database failed; an edit in progress may or may not have been saved";
      this.end(error instanceof Refusal ? error : new Refusal("UNAVAILABLE", cause));
    }
    this.working = undefined;
  }

  private async step(): Promise<void> {
    this.loaded ??= await this.load();
    const state = this.loaded;
    const group = new Group(state.doc, state.recorder, state.head.revision);
    const taken = this.writes.slice(0, GROUP_SIZE);
    const spoiler = group.apply(taken, this.waiting);
    if (spoiler) {
      spoiler.reject(new Refusal("BAD_USER_INPUT", "the update is malformed"));
      this.writes = this.writes.filter((write) => write !== spoiler);
      this.waiting = this.waiting.filter((write) => write !== spoiler);
      this.loaded = undefined;
      return;
    }
    const rows = await append(this.db, this.modelId, state.head, group.changes);
    const last = rows.at(-1);
    if (last) {
      state.head = { revision: last.number, hash: last.hash };
      this.onCommit(
        this.modelId,
        rows.map((row, i) => ({ ...row, recording: group.changes[i].recording })),
      );
    }
    this.writes.splice(0, taken.length);
    this.setWaiting(group.waiting);
    for (const { update, from } of group.changes) {
      for (const peer of this.peers) if (peer !== from) peer.updated(update);
    }
    group.settle();
    for (const read of this.reads.splice(0)) {
      try {
        read.look(state.doc, state.head.revision);
      } catch (error) {
        read.reject(error);
      }
    }
    state.snapshots.add(group.changes.map(({ update }) => update));
    if (state.snapshots.due) await this.takeSnapshot(state);
  }

  private async load(): Promise<Loaded> {
    const head = await headAt(this.db, this.modelId);
    const stored = await loadDocument(this.db, this.modelId, head);
    const doc = replay(updatesOf(stored));
    return { doc, recorder: new Recorder(doc), head, snapshots: new SnapshotSchedule(stored) };
  }

  private setWaiting(waiting: PendingWrite[]): void {
    for (const write of waiting.splice(0, waiting.length - MOST_WAITING)) {
      write.reject(new Refusal("UNAVAILABLE", "too many updates are waiting for earlier ones"));
    }
    for (const write of waiting) {
      write.onWait?.();
      write.onWait = undefined;
    }
    this.waiting = waiting;
  }

  private async takeSnapshot({ doc, head, snapshots }: Loaded): Promise<void> {
    const state = Y.encodeStateAsUpdate(doc);
    snapshots.taken(state);
    await saveSnapshot(this.db, this.modelId, head, state).catch((error: unknown) => {
      this.log.warn({ err: error, modelId: this.modelId }, "a snapshot was not saved");
    });
  }

  private rejectAll(reason: Refusal): void {
    for (const list of [this.writes, this.reads, this.waiting]) {
      for (const pending of list.splice(0)) pending.reject(reason);
    }
  }

  /** After a failed commit the document is ahead of the log, so the room is thrown away whole. */
  private end(reason: Refusal): void {
    if (this.ended) return;
    this.ended = reason;
    this.onEnd();
    this.rejectAll(reason);
    for (const peer of this.peers) peer.lost();
    this.presence.destroy();
    this.loaded = undefined;
  }
}

import type * as Y from "yjs";
import type { IncomingUpdate } from "../document/incoming-update.js";
import type { Recorder, Recording } from "../history/recorder.js";
import type { Change } from "../store/log.js";
import { Refusal } from "../store/refusal.js";

/** Someone who is sent every committed update but their own. */
export interface Peer {
  updated(update: Uint8Array): void;
  /** The room has gone; whatever was not acknowledged must be sent again. */
  lost(): void;
}

export interface Write extends Omit<Change, "update"> {
  /**
   * An update from a client, or a function that edits the document. The function may refuse
   * by throwing before it changes anything, and may be called more than once.
   */
  change: IncomingUpdate | ((doc: Y.Doc, revision: number) => void);
  from?: Peer;
  /** Throws a Refusal if the write must not follow this revision. */
  guard?: (revision: number) => void;
  /** Called if the update has to wait for an earlier one. */
  onWait?: () => void;
}

export interface Written {
  /** The revision that the write made, or the newest if it changed nothing. */
  revision: number;
  changed: boolean;
}

export interface PendingWrite extends Write {
  resolve(written: Written): void;
  reject(error: unknown): void;
}

/** Writes that are applied to a document together, to be committed together. */
export class Group {
  readonly changes: (Change & { from?: Peer; recording: Recording })[] = [];
  /** The updates that came ahead of one that they build on. */
  waiting: PendingWrite[] = [];
  private readonly answers: (() => void)[] = [];

  constructor(
    private readonly doc: Y.Doc,
    private readonly recorder: Recorder,
    private readonly committedRevision: number,
  ) {}

  private get revision(): number {
    return this.committedRevision + this.changes.length;
  }

  /**
   * Applies the writes, and those that were waiting for them. If one fails halfway it is returned,
   * and the document must be thrown away.
   */
  apply(
    writes: readonly PendingWrite[],
    waiting: readonly PendingWrite[],
  ): PendingWrite | undefined {
    let spoiler = writes.find((write) => !this.applyOne(write));
    this.waiting.unshift(...waiting);
    for (let tried = 0; !spoiler && this.waiting.length > 0 && this.changes.length > tried;) {
      tried = this.changes.length;
      spoiler = this.waiting.splice(0).find((write) => !this.applyOne(write));
    }
    return spoiler;
  }

  /** Answers the writers, once the changes are committed. */
  settle(): void {
    for (const answer of this.answers) answer();
  }

  /** Returns false if the write has spoiled the document. */
  private applyOne(write: PendingWrite): boolean {
    const { doc, recorder } = this;
    const { change } = write;
    let effect: Uint8Array | undefined;
    const keep = (bytes: Uint8Array): void => void (effect = bytes);
    let sent: Uint8Array | undefined;
    let recording: Recording;
    doc.on("update", keep);
    try {
      write.guard?.(this.revision);
      if (typeof change === "function") {
        recording = recorder.record(() => change(doc, this.revision));
      } else if (change.follows(doc)) {
        sent = change.newTo(doc);
        recording = recorder.apply(change, sent);
      } else {
        this.waiting.push(write);
        return true;
      }
      if (doc.store.pendingStructs ?? doc.store.pendingDs) return false;
    } catch (error) {
      this.answers.push(() => write.reject(error));
      return typeof change === "function" ? !effect : error instanceof Refusal;
    } finally {
      doc.off("update", keep);
    }
    if (effect) this.changes.push({ ...write, update: sent ?? effect, recording });
    const written = { revision: this.revision, changed: effect !== undefined };
    this.answers.push(() => write.resolve(written));
    return true;
  }
}

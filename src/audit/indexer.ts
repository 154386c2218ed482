import type { Logger } from "pino";
import * as Y from "yjs";
import { replay } from "../document/document.js";
import { IncomingUpdate } from "../document/incoming-update.js";
import { Recorder } from "../history/recorder.js";
import type { Database } from "../store/database.js";
import { checkedRows, headAt } from "../store/log.js";
import { Refusal } from "../store/refusal.js";
import { loadDocument, saveSnapshot, SnapshotSchedule, updatesOf } from "../store/snapshots.js";
import type { Index } from "./index-rows.js";
import { extendIndex, reaches, type Recorded, replaceInIndex, trimIndex } from "./index-writer.js";

/** The index of a model, known to hold all of its log up to `revision`. */
export interface CurrentIndex extends Index {
  revision: number;
}

/** Edits are indexed together after this long, unless someone asks sooner. */
const DELAY_MS = 500;

/** How many revisions are replayed before other work gets a turn. */
const REPLAYED_AT_ONCE = 1000;

interface Work {
  offered: Recorded[];
  timer?: NodeJS.Timeout;
  running: Promise<unknown>;
  /** The pass that has not yet begun, which every new request can share. */
  next?: Promise<void>;
}

/**
 * Keeps the history index up with the log, off the path of an edit. Rooms offer what they commit;
 * whatever is missing after that, from one revision to the whole log, is replayed.
 */
export class Indexer {
  private readonly work = new Map<string, Work>();
  private closed = false;

  /** `committing` resolves when the commit that a model's room has in hand has been offered. */
  constructor(
    private readonly database: Database,
    private readonly log: Logger,
    private readonly committing: (modelId: string) => Promise<unknown>,
  ) {}

  /** With no rows, it only asks for the index to be brought up to date. */
  offer(modelId: string, rows: readonly Recorded[] = []): void {
    const work = this.workOn(modelId);
    work.offered.push(...rows);
    work.timer ??= setTimeout(() => {
      this.pass(modelId).catch((error: unknown) => {
        if (!this.closed) this.log.warn({ err: error, modelId }, "the history was not indexed");
      });
    }, DELAY_MS).unref();
  }

  /** Undefined if the index is behind the log. */
  async ifCurrent(modelId: string): Promise<CurrentIndex | undefined> {
    const db = this.database.prisma;
    const head = await headAt(db, modelId);
    return (await reaches({ db, modelId }, head))
      ? { db, modelId, revision: head.revision }
      : undefined;
  }

  async current(modelId: string): Promise<CurrentIndex> {
    const db = this.database.prisma;
    const head = await headAt(db, modelId);
    if (!(await reaches({ db, modelId }, head))) await this.pass(modelId);
    return { db, modelId, revision: head.revision };
  }

  /** Makes the index and the snapshots again from the log. Questions are answered meanwhile. */
  async rebuild(modelId: string): Promise<void> {
    await this.database.prisma.snapshot.deleteMany({ where: { modelId } });
    await this.replayFrom(modelId, 0);
    await trimIndex(this.database, modelId);
  }

  /** What has not been written is replayed when it is next needed. */
  async close(): Promise<void> {
    this.closed = true;
    for (const { timer } of this.work.values()) clearTimeout(timer);
    await Promise.all(Array.from(this.work.values(), ({ running }) => running));
  }

  private workOn(modelId: string): Work {
    const work = this.work.get(modelId) ?? { offered: [], running: Promise.resolve() };
    this.work.set(modelId, work);
    return work;
  }

  private pass(modelId: string): Promise<void> {
    const work = this.workOn(modelId);
    if (work.next) return work.next;
    const next = (work.next = work.running.then(() => this.bringUp(modelId, work)));
    work.running = next
      .catch(() => undefined)
      .then(() => !work.next && !work.timer && this.work.delete(modelId));
    return next;
  }

  private async bringUp(modelId: string, work: Work): Promise<void> {
    work.next = undefined;
    clearTimeout(work.timer);
    work.timer = undefined;
    this.requireOpen();
    const head = await headAt(this.database.prisma, modelId);
    if (!work.offered.some(({ number }) => number >= head.revision)) await this.committing(modelId);
    const end = await extendIndex(this.database, modelId, work.offered.splice(0));
    if (end < head.revision) await this.replayFrom(modelId, end);
  }

  private async replayFrom(modelId: string, start: number): Promise<void> {
    const db = this.database.prisma;
    const [from, to] = [await headAt(db, modelId, start), await headAt(db, modelId)];
    const stored = await loadDocument(db, modelId, from);
    const [doc, snapshots] = [replay(updatesOf(stored)), new SnapshotSchedule(stored)];
    const recorder = new Recorder(doc);
    const recorded: Recorded[] = [];
    for await (const rows of checkedRows(db, modelId, from, to)) {
      for (const row of rows) {
        recorded.push({ ...row, recording: recorder.apply(new IncomingUpdate(row.update)) });
        snapshots.add([row.update]);
        if (snapshots.due) {
          const state = Y.encodeStateAsUpdate(doc);
          snapshots.taken(state);
          await saveSnapshot(db, modelId, { revision: row.number, hash: row.hash }, state);
        }
        if (recorded.length < REPLAYED_AT_ONCE && row.number < to.revision) continue;
        this.requireOpen();
        await replaceInIndex(this.database, modelId, recorded.splice(0));
      }
    }
  }

  private requireOpen(): void {
    if (this.closed) throw new Refusal("UNAVAILABLE", "the server is stopping; try again");
  }
}

import type { Logger } from "pino";
import type { Queries, Run } from "../store/database.js";
import { heartbeat, isSuperseded } from "../store/runs.js";
import type { Interruption } from "./solver.js";

const HEARTBEAT_MS = 250;

/**
 * How long a solve that nobody wants may take to reach a point at which it can stop and lose nothing.
 * The run that supersedes a live one is likely to need the very factors that are being made.
 */
const GRACE_MS = { cancelled: 1000, superseded: 10_000 };

/** Keeps the claim on a run and reports its progress. Interrupts the solve if the claim ends. */
export class Heartbeat implements Interruption {
  private readonly lost = new AbortController();
  private readonly overdue = new AbortController();
  readonly soon = this.lost.signal;
  readonly now = this.overdue.signal;
  private state = { progress: 0, stage: "replaying the log" };
  private beating = false;
  private readonly timer = setInterval(() => void this.beat(), HEARTBEAT_MS);

  constructor(
    private readonly db: Queries,
    private readonly run: Run,
    private readonly log: Logger,
  ) {}

  readonly report = (progress: number, stage: string): void => {
    this.state = { progress, stage };
    void this.beat();
  };

  readonly abandon = (): void => {
    this.lost.abort();
    this.overdue.abort();
  };

  stop(): void {
    clearInterval(this.timer);
  }

  private async beat(): Promise<void> {
    if (this.beating || this.soon.aborted) return;
    this.beating = true;
    try {
      const [{ db, run }, { progress, stage }] = [this, this.state];
      if (!(await heartbeat(db, run, progress, stage))) {
        const why = (await isSuperseded(db, run)) ? "superseded" : "cancelled";
        this.lost.abort();
        setTimeout(this.abandon, GRACE_MS[why]).unref();
      }
    } catch (error) {
      this.log.warn(`a heartbeat failed: ${String(error)}`);
    }
    this.beating = false;
  }
}

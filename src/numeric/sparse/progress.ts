import { sharedIntegers } from "../shared-arrays.js";

const [NEXT_TASK, FAILED, HELPED, FIRST_PART] = [0, 1, 2, 3];
const [OPEN, AWAITED, DONE] = [0, 1, 2];

/** How often a waiting thread looks whether another has failed. */
const PATIENCE_MS = 200;

/** The shared state of one job: which task is next, and which of its parts are done. */
export class Progress {
  constructor(
    readonly flags: Int32Array,
    private readonly thread = 0,
  ) {}

  static of(parts: number): Progress {
    return new Progress(sharedIntegers(FIRST_PART + parts));
  }

  take(): number {
    return Atomics.add(this.flags, NEXT_TASK, 1);
  }

  finish(part: number): void {
    if (this.thread > 0) Atomics.store(this.flags, HELPED, 1);
    if (Atomics.exchange(this.flags, FIRST_PART + part, DONE) === AWAITED)
      Atomics.notify(this.flags, FIRST_PART + part);
  }

  fail(): void {
    Atomics.store(this.flags, FAILED, 1);
  }

  waitFor(part: number): void {
    const { flags } = this;
    while (Atomics.compareExchange(flags, FIRST_PART + part, OPEN, AWAITED) !== DONE) {
      if (Atomics.load(flags, FAILED)) throw new Error("a thread of the solver failed");
      Atomics.wait(flags, FIRST_PART + part, AWAITED, PATIENCE_MS);
    }
  }

  /** Returns whether a thread besides the first did any of it. */
  waitForAll(): boolean {
    for (let part = this.flags.length - FIRST_PART - 1; part >= 0; part--) this.waitFor(part);
    return Atomics.load(this.flags, HELPED) === 1;
  }
}

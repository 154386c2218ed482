/** Edits that are closer together than this are one burst. */
const PAUSE_MS = 500;

/** Time for the updates that a client sent together to arrive. */
const SETTLE_MS = 10;

interface Burst {
  opening?: NodeJS.Timeout;
  closing?: NodeJS.Timeout;
  /** Absent if every edit has been answered. */
  waiting?: { matters: boolean };
}

/** Answers the first edit of a burst at once, and all the rest together when the burst is over. */
export class Pauses {
  private readonly bursts = new Map<string, Burst>();

  /** `matters` is whether any of the edits that are being answered did. */
  constructor(private readonly answer: (modelId: string, matters: boolean) => void) {}

  edited(modelId: string, matters: boolean): void {
    const flush = (): void => {
      const { waiting } = burst;
      burst.waiting = undefined;
      if (waiting) this.answer(modelId, waiting.matters);
    };
    const burst: Burst = this.bursts.get(modelId) ?? {
      opening: setTimeout(flush, SETTLE_MS).unref(),
    };
    this.bursts.set(modelId, burst);
    burst.waiting = { matters: matters || burst.waiting?.matters === true };
    clearTimeout(burst.closing);
    burst.closing = setTimeout(() => {
      this.bursts.delete(modelId);
      flush();
    }, PAUSE_MS).unref();
  }

  close(): void {
    for (const { opening, closing } of this.bursts.values()) {
      clearTimeout(opening);
      clearTimeout(closing);
    }
    this.bursts.clear();
  }
}

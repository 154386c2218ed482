import { on } from "node:events";
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { packageFile } from "../store/package-files.js";
import type { RunOutcome } from "../store/results.js";
import type { Prepared, PrepareRequest, ThreadMessage, ThreadRequest } from "./solve-thread.js";

type Progress = (progress: number, stage: string) => void;

function startThread(): Worker {
  const maxOldGenerationSizeMb = Math.floor(totalmem() / 2 / 2 ** 20);
  const script = packageFile("dist", "src", "worker", "solve-thread.js");
  return new Worker(script, { resourceLimits: { maxOldGenerationSizeMb } }).on(
    "error",
    () => undefined,
  );
}

/** Solves in a thread, so that the process can keep its heartbeat and can stop a solve at once. */
export class Solver {
  private thread = startThread();

  /** Rebuilds and checks a model, which the thread keeps for `solve`. */
  prepare(request: PrepareRequest, signal: AbortSignal): Promise<Prepared | RunOutcome> {
    return this.ask(request, signal);
  }

  solve(onProgress: Progress, signal: AbortSignal): Promise<RunOutcome> {
    return this.ask("solve", signal, onProgress);
  }

  private async ask<T>(
    request: ThreadRequest,
    signal: AbortSignal,
    onProgress?: Progress,
  ): Promise<T> {
    try {
      const messages = on(this.thread, "message", { signal }) as AsyncIterable<[ThreadMessage]>;
      this.thread.postMessage(request);
      for await (const [message] of messages) {
        if ("answer" in message) return message.answer as T;
        onProgress?.(message.progress, message.stage);
      }
      throw new Error("the solver stopped without an answer");
    } catch (error) {
      await this.thread.terminate();
      this.thread = startThread();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }
}

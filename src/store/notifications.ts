import pg from "pg";
import type { Logger } from "pino";

export type Topic = `revisions:${string}` | `run:${string}` | `runs:${string}` | "access";

type Listener = () => Promise<void> | void;

/** Every listener is woken this often, in case a notification was lost. */
const SWEEP_MS = 20_000;
const RECONNECT_MS = 1000;

/** Wakes listeners when the database's triggers say that something has changed. */
export class Notifications {
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly sweep = setInterval(() => this.wakeAll(), SWEEP_MS).unref();
  private client?: pg.Client;
  private retry?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly log: Logger,
  ) {}

  async connect(): Promise<void> {
    const client = new pg.Client({ connectionString: this.url, keepAlive: true });
    this.client = client;
    client.on("notification", ({ payload }) => void this.wake(payload as Topic));
    client.on("error", () => undefined);
    client.once("end", () => {
      if (!this.closed) this.retry = setTimeout(() => void this.connect(), RECONNECT_MS);
    });
    try {
      await client.connect();
      await client.query("LISTEN gusset");
      this.wakeAll();
    } catch (error) {
      this.log.warn(`cannot listen to the database: ${String(error)}`);
      await client.end();
    }
  }

  /** Returns the way to stop listening. */
  on(topic: Topic, listener: Listener): () => void {
    const listeners = (this.listeners.get(topic) ?? new Set()).add(listener);
    this.listeners.set(topic, listeners);
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(topic);
    };
  }

  /** Resolves when this process's listeners have acted. */
  async wake(topic: Topic): Promise<void> {
    const woken = Array.from(this.listeners.get(topic) ?? [], async (listener) => listener());
    for (const outcome of await Promise.allSettled(woken)) {
      if (outcome.status === "rejected")
        this.log.warn(`a check of ${topic} failed: ${String(outcome.reason)}`);
    }
  }

  private wakeAll(): void {
    for (const topic of this.listeners.keys()) void this.wake(topic as Topic);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.sweep);
    clearTimeout(this.retry);
    await this.client?.end();
  }
}

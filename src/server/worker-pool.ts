import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import type { Logger } from "pino";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { packageFile } from "../store/package-files.js";

const RESTART_MS = 1000;
const STOP_TIMEOUT_MS = 10_000;

function flagsFor({ kernel, threads, memoryLimit }: SolverOptions): string[] {
  return [
    ...(kernel === undefined ? [] : [`--kernel=${kernel}`]),
    ...(threads === undefined ? [] : [`--threads=${threads}`]),
    ...(memoryLimit === undefined ? [] : [`--memory-limit=${(memoryLimit / 1e6).toFixed(6)}MB`]),
  ];
}

/** The server's own worker processes. One that dies is replaced; all leave when the server does. */
export class WorkerPool {
  private readonly children = new Set<ChildProcess>();
  private stopped = false;

  constructor(
    private readonly databaseUrl: string,
    count: number,
    private readonly log: Logger,
    private readonly solver: SolverOptions = {},
  ) {
    for (let i = 0; i < count; i++) this.start();
  }

  private start(): void {
    if (this.stopped) return;
    const main = packageFile("dist", "clients", "cli", "main.js");
    const child = fork(main, ["worker", ...flagsFor(this.solver)], {
      env: { ...process.env, DATABASE_URL: this.databaseUrl, GUSSET_ADMIN_TOKEN: undefined },
      execArgv: [],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    this.children.add(child);
    child.on("error", (error) => this.log.error({ err: error }, "a worker could not be started"));
    child.on("exit", (code, signal) => {
      this.children.delete(child);
      if (code !== 0 && !this.stopped)
        this.log.warn(`a worker stopped (${signal ?? code}), and will be replaced`);
      setTimeout(() => this.start(), RESTART_MS).unref();
    });
  }

  async stop(): Promise<void> {
    this.stopped = true;
    const stopping = Array.from(this.children, async (child) => {
      const force = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS);
      child.kill("SIGTERM");
      await once(child, "exit");
      clearTimeout(force);
    });
    await Promise.all(stopping);
  }
}

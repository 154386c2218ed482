import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Account, databaseAccount } from "./account.js";
import { programFolder } from "./programs.js";

export const DATABASE_USER = "gusset";

/** PostgreSQL's files, and the programs that make and serve them. */
export class Cluster {
  private readonly account: Account | undefined;

  constructor(readonly folder: string) {
    this.account = databaseAccount(folder);
    // Root's copy of a data folder, such as a restored backup, belongs to root.
    if (this.account && this.exists && fs.statSync(folder).uid === 0) {
      spawnSync("chown", ["-R", `${this.account.uid}:${this.account.gid}`, folder]);
    }
  }

  get exists(): boolean {
    return fs.existsSync(join(this.folder, "PG_VERSION"));
  }

  /** Of the version that made the cluster, if it has been made. */
  private program(name: string): string {
    const stored = this.exists
      ? Number.parseInt(fs.readFileSync(join(this.folder, "PG_VERSION"), "utf8"), 10)
      : undefined;
    return join(programFolder(this.account, stored), name);
  }

  /**
   * Another account may not be allowed through the folders above the cluster, such as root's home.
   * A process that is handed the open folder, after its three streams, can still name it by a link.
   * Its working folder would not do: PostgreSQL 15 leaves that, and cannot find its way back.
   */
  private reaching<T>(folder: string, run: (path: string, handles: number[]) => T): T {
    if (!this.account || process.platform !== "linux") return run(folder, []);
    const handle = fs.openSync(folder, "r");
    try {
      return run("/proc/self/fd/3", [handle]);
    } finally {
      fs.closeSync(handle);
    }
  }

  private handOver(path: string): string {
    if (this.account) fs.chownSync(path, this.account.uid, this.account.gid);
    return path;
  }

  /** Made under another name and then moved, so that a crash leaves no half-made cluster. */
  create(password: string): void {
    const initdb = this.program("initdb");
    const staging = this.handOver(fs.mkdtempSync(`${this.folder}-new-`));
    const secrets = this.handOver(
      fs.mkdtempSync(join(this.account ? "/tmp" : tmpdir(), "gusset-")),
    );
    try {
      const passwordFile = join(secrets, "password");
      fs.writeFileSync(passwordFile, password);
      const options = [
        `--username=${DATABASE_USER}`,
        `--pwfile=${this.handOver(passwordFile)}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
      ];
      const made = this.reaching(staging, (path, handles) =>
        spawnSync(initdb, [`--pgdata=${path}`, ...options], {
          ...this.account,
          cwd: "/",
          encoding: "utf8",
          stdio: ["ignore", "pipe", "pipe", ...handles],
        }),
      );
      if (made.status !== 0)
        throw new Error(`cannot create the database: ${made.error?.message ?? made.stderr}`);
      if (!this.exists) fs.renameSync(staging, this.folder);
    } finally {
      for (const folder of [secrets, staging]) fs.rmSync(folder, { recursive: true, force: true });
    }
  }

  /** In its own process group, so that Ctrl-C reaches Gusset first and edits are saved. */
  start(port: number, logFile: string): ChildProcess {
    const postgres = this.program("postgres");
    const log = fs.openSync(logFile, "a");
    const settings = [
      "listen_addresses=127.0.0.1",
      `port=${port}`,
      "unix_socket_directories=",
      "log_checkpoints=off",
      // Some builds would otherwise stop to compile queries, which are all short here.
      "jit=off",
    ];
    const child = this.reaching(this.folder, (path, handles) =>
      spawn(postgres, ["-D", path, ...settings.flatMap((setting) => ["-c", setting])], {
        ...this.account,
        cwd: "/",
        detached: true,
        stdio: ["ignore", log, log, ...handles],
      }),
    );
    fs.closeSync(log);
    child.unref();
    return child;
  }

  private get lockFile(): string {
    return join(this.folder, "postmaster.pid");
  }

  /** PostgreSQL writes its process on the lock file's first line, and its port on the fourth. */
  private numberInLock(line: number): number | undefined {
    try {
      const text = fs.readFileSync(this.lockFile, "utf8").split("\n")[line - 1];
      return Math.abs(Number.parseInt(text, 10)) || undefined;
    } catch {
      return undefined;
    }
  }

  /** The process that the lock file names, if there is a lock file. */
  lockHolder(): number | undefined {
    return this.numberInLock(1);
  }

  /** The port of the living PostgreSQL, if there is one. */
  servedPort(): number | undefined {
    return this.isServed() ? this.numberInLock(4) : undefined;
  }

  /** Whether the lock file names a living PostgreSQL. */
  isServed(): boolean {
    const holder = this.lockHolder();
    if (holder === undefined) return false;
    try {
      if (process.platform !== "linux") return process.kill(holder, 0);
      return fs.readFileSync(`/proc/${holder}/cmdline`, "utf8").includes("postgres");
    } catch {
      return false;
    }
  }

  /** PostgreSQL takes a zombie, or another program that now has the number, for a live server. */
  clearStaleLock(): void {
    if (!this.isServed()) fs.rmSync(this.lockFile, { force: true });
  }
}

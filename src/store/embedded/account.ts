import { spawnSync } from "node:child_process";
import * as fs from "node:fs";

/** The account that PostgreSQL runs under when Gusset is root, which PostgreSQL refuses to be. */
export interface Account {
  uid: number;
  gid: number;
}

function accountNamed(name: string): Account | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) =>
    spawnSync("id", [flag, name], { encoding: "utf8" }),
  );
  return uid.status === 0 ? { uid: Number(uid.stdout), gid: Number(gid.stdout) } : undefined;
}

/** Undefined unless this process is root. An existing cluster stays with its owner. */
export function databaseAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const existing = fs.statSync(cluster, { throwIfNoEntry: false });
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };
  const account = accountNamed("postgres") ?? accountNamed("nobody");
  if (account) return account;
  throw new Error(
    'as root, the embedded database needs a user "postgres" or "nobody" to run under',
  );
}

import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import type { Account } from "./account.js";

/** Debian and Ubuntu keep each version's server here, and only the clients on the PATH. */
const VERSIONS = "/usr/lib/postgresql";

/** The folders in which an installed PostgreSQL may be. */
export function usualFolders(path = process.env.PATH ?? "", versions = VERSIONS): string[] {
  const names = fs.existsSync(versions) ? fs.readdirSync(versions) : [];
  return [
    ...new Set(path.split(delimiter).filter((folder) => isAbsolute(folder))),
    ...names.map((name) => join(versions, name, "bin")),
  ];
}

function majorOf(program: string, account: Account | undefined): number | undefined {
  if (!fs.existsSync(process.platform === "win32" ? `${program}.exe` : program)) return undefined;
  const { status, stdout } = spawnSync(program, ["--version"], { ...account, encoding: "utf8" });
  const found = status === 0 ? /\(PostgreSQL\) (\d+)/.exec(stdout) : null;
  return found ? Number(found[1]) : undefined;
}

/** The major version in a folder, if the account can run both `postgres` and `initdb` there. */
export function versionIn(folder: string, account: Account | undefined): number | undefined {
  const major = majorOf(join(folder, "postgres"), account);
  return major && major === majorOf(join(folder, "initdb"), account) ? major : undefined;
}

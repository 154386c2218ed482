import { resolve } from "node:path";
import type { Account } from "./account.js";
import { usualFolders, versionIn } from "./installed.js";
import { packagedFolder } from "./packaged.js";

const SETTING = "GUSSET_POSTGRES_BIN";

/** The major versions with which a new database is made. */
const OLDEST = 15;
const NEWEST = 18;
const SUPPORTED = `${OLDEST} to ${NEWEST}`;

/** A folder that is named but unfit is a mistake, unless stored data needs another version. */
function namedFolder(account: Account | undefined, stored: number | undefined): string | undefined {
  const named = process.env[SETTING];
  if (!named) return undefined;
  const folder = resolve(named);
  const major = versionIn(folder, account);
  if (major === undefined) {
    const who = account ? `the user with id ${account.uid}` : "this user";
    throw new Error(`${SETTING}: ${folder} has no initdb and postgres that ${who} can run`);
  }
  if (stored !== undefined) return major === stored ? folder : undefined;
  if (major >= OLDEST && major <= NEWEST) return folder;
  throw new Error(`${SETTING}: ${folder} has PostgreSQL ${major}, and Gusset needs ${SUPPORTED}`);
}

function newestInstalled(
  account: Account | undefined,
  stored: number | undefined,
  folders: readonly string[],
): string | undefined {
  return folders
    .map((folder) => ({ folder, major: versionIn(folder, account) ?? 0 }))
    .filter(({ major }) => major >= (stored ?? OLDEST) && major <= (stored ?? NEWEST))
    .sort((a, b) => b.major - a.major)
    .at(0)?.folder;
}

/**
 * The folder with `initdb` and `postgres`: the one named, or an installed one, or else npm's.
 * `stored` is the major version of the data, if there is any. No other version can open it.
 */
export function programFolder(
  account: Account | undefined,
  stored: number | undefined,
  folders: readonly string[] = usualFolders(),
): string {
  const folder =
    namedFolder(account, stored) ??
    newestInstalled(account, stored, folders) ??
    packagedFolder(account, stored);
  if (folder !== undefined) return folder;
  const remedy = `install it, or set ${SETTING} to the folder with its initdb and postgres`;
  throw new Error(
    stored === undefined
      ? `no PostgreSQL ${SUPPORTED} was found; ${remedy}, or set DATABASE_URL`
      : `the data folder can be opened only by PostgreSQL ${stored}, which was not found; ${remedy}`,
  );
}

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import pg from "pg";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { databaseAccount } from "../../src/store/embedded/account.js";
import { startEmbeddedDatabase } from "../../src/store/embedded/embedded-database.js";
import { usualFolders, versionIn } from "../../src/store/embedded/installed.js";
import { packagedFolder } from "../../src/store/embedded/packaged.js";
import { programFolder } from "../../src/store/embedded/programs.js";

// Only its owner may enter this folder, which as root shuts out the database's own account.
const root = fs.mkdtempSync(join(tmpdir(), "gusset-test-"));
const account = databaseAccount(join(root, "none"));

beforeEach(() => void vi.stubEnv("GUSSET_POSTGRES_BIN", undefined));
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

/** Programs that only tell their version. */
function install(name: string, version: string, programs = ["initdb", "postgres"]): string {
  const folder = join(root, name, "bin");
  fs.mkdirSync(folder, { recursive: true });
  for (const program of programs) {
    const script = `#!/bin/sh\necho "${program} (PostgreSQL) ${version}"\n`;
    fs.writeFileSync(join(folder, program), script, { mode: 0o755 });
  }
  return folder;
}

const [v14, v15, v17, v99] = ["14.2", "15.18 (Debian 15.18-0)", "17.1", "99beta1"].map((version) =>
  install(`versions/${Number.parseInt(version, 10)}`, version),
);
const v16 = install("on path", "16.4");
const client = install("client", "18.0", ["psql"]);
const half = install("half", "18.0", ["postgres"]);
const all = usualFolders([client, half, v16].join(delimiter), join(root, "versions"));

async function query(folder: string, sql: string): Promise<unknown> {
  const database = await startEmbeddedDatabase(folder);
  const connection = new pg.Client(database.url);
  try {
    await connection.connect();
    return (await connection.query(sql)).rows;
  } finally {
    await connection.end();
    await database.stop();
  }
}

test("a new database takes the newest supported server that is installed, or else npm's", () => {
  expect(programFolder(undefined, undefined, all)).toBe(v17);
  expect(programFolder(undefined, undefined, [v15, v16])).toBe(v16);
  const packaged = programFolder(undefined, undefined, [client, half, v14, v99]);
  expect([packaged, versionIn(packaged, undefined)]).toEqual([packagedFolder(undefined), 18]);
});

test("the PATH is searched, except where it depends on the working folder", () => {
  expect(usualFolders(["", ".", "bin", v16].join(delimiter), join(root, "none"))).toEqual([v16]);
});

test("stored data takes its own version, from either source", () => {
  expect([15, 16, 18, 99].map((stored) => programFolder(undefined, stored, all))).toEqual([
    v15,
    v16,
    packagedFolder(undefined),
    v99,
  ]);
});

test("a named folder comes first, unless the data is of another version", () => {
  vi.stubEnv("GUSSET_POSTGRES_BIN", v15);
  expect([undefined, 17].map((stored) => programFolder(undefined, stored, all))).toEqual([
    v15,
    v17,
  ]);
  expect(programFolder(undefined, 15, [])).toBe(v15);
});

test.each([
  ["only a client", client, "has no initdb and postgres"],
  ["too old a server", v14, "has PostgreSQL 14, and Gusset needs 15 to 18"],
])("a named folder with %s is refused", (_, folder, message) => {
  vi.stubEnv("GUSSET_POSTGRES_BIN", folder);
  expect(() => programFolder(undefined, undefined, all)).toThrow(message);
});

test.runIf(account)("as root, programs that the account cannot reach are passed over", () => {
  expect(programFolder(account, undefined, all)).toBe(packagedFolder(account));
});

test("data made by npm's copy still opens, whatever is installed", async () => {
  const folder = join(root, "packaged data");
  vi.stubEnv("GUSSET_POSTGRES_BIN", packagedFolder(account));
  await query(folder, "CREATE TABLE kept AS SELECT 7 AS n");
  vi.stubEnv("GUSSET_POSTGRES_BIN", undefined);
  expect(await query(folder, "SELECT n, version() FROM kept")).toEqual([
    { n: 7, version: expect.stringContaining("PostgreSQL 18.") },
  ]);
});

test("a database runs on the chosen programs, and no other version touches it", async () => {
  const folder = join(root, "data");
  const major = versionIn(programFolder(account, undefined), account);
  expect(await query(folder, "SELECT version()")).toEqual([
    { version: expect.stringContaining(`PostgreSQL ${major}.`) },
  ]);
  fs.writeFileSync(join(folder, "postgres", "PG_VERSION"), "77\n");
  await expect(startEmbeddedDatabase(folder)).rejects.toThrow(
    "can be opened only by PostgreSQL 77, which was not found; install it",
  );
});

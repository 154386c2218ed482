import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { runMigrations } from "graphile-worker";
import type pg from "pg";
import { digest } from "./chain.js";
import { packageFile } from "./package-files.js";

/** Any number that no other user of the database locks. */
const MIGRATION_LOCK = 0x67757373;

/** Prisma's own table, so that its tools agree on what has been applied. */
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

function shippedMigrations(): { name: string; sql: string; checksum: string }[] {
  const folders = readdirSync(packageFile("prisma", "migrations"), { withFileTypes: true });
  const names = folders.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return names.sort().map((name) => {
    const sql = readFileSync(packageFile("prisma", "migrations", name, "migration.sql"), "utf8");
    return { name, sql, checksum: digest(sql) };
  });
}

async function applyPending(client: pg.PoolClient): Promise<void> {
  await client.query("BEGIN");
  await client.query(HISTORY_TABLE);
  const { rows } = await client.query<{ name: string; checksum: string }>(
    "SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  const shipped = shippedMigrations();
  const foreign = rows.find(
    (row) => !shipped.some((one) => one.name === row.name && one.checksum === row.checksum),
  );
  if (foreign) {
    throw new Error(
      `its migration ${foreign.name} is not this Gusset's; it may belong to a newer release`,
    );
  }
  for (const { name, sql, checksum } of shipped) {
    if (rows.some((row) => row.name === name)) continue;
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
  await client.query("COMMIT");
}

/** Applies the migrations here, since Prisma's tool needs a download that firewalls block. */
export async function migrate(pool: pg.Pool): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await applyPending(client);
    await runMigrations({ pgPool: pool });
  } finally {
    // Closing the connection frees the lock, and rolls back what did not finish.
    client.release(true);
  }
}

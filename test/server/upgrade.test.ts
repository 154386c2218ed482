import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import pg from "pg";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import * as Y from "yjs";
import { GussetClient } from "../../clients/sdk/index.js";
import { startServer } from "../../src/server/server.js";
import { texts } from "../support/history.js";
import { ADMIN_TOKEN, newDatabase, updateFrom, yJoint } from "../support/server.js";

const FIRST = "20261221000000_initial";

/** A database with only the first migration, holding one model of two revisions and a run. */
async function firstFormat() {
  const url = await newDatabase();
  const client = new pg.Client(url);
  await client.connect();
  const sql = readFileSync(`prisma/migrations/${FIRST}/migration.sql`, "utf8");
  await client.query(`${sql};
    CREATE TABLE _prisma_migrations (
      id text, checksum text, migration_name text, finished_at timestamptz, applied_steps_count int);
    INSERT INTO _prisma_migrations VALUES ('1', '${createHash("sha256").update(sql).digest("hex")}', '${FIRST}', now());
    INSERT INTO "User" (id, name) VALUES ('u', 'ann');
    INSERT INTO "Model" (id, name) VALUES ('m', 'Old')`);
  const doc = new Y.Doc();
  const joints = doc.getMap("joints");
  const edits = [
    () => joints.set("j", yJoint("1", { x: 1, y: 2 })),
    () => joints.get("j").delete("y"),
  ];
  let hash = "0".repeat(64);
  for (const [i, edit] of edits.entries()) {
    const [update, at] = [updateFrom(doc, edit), new Date().toISOString()];
    hash = createHash("sha256")
      .update(JSON.stringify([hash, i + 1, "ann", at, null]))
      .update(update)
      .digest("hex");
    await client.query(`INSERT INTO "Revision" VALUES ('m', $1, $2, 'u', $3, NULL, $4)`, [
      i + 1,
      update,
      at,
      hash,
    ]);
  }
  await client.query(
    `INSERT INTO "Run" (id, "modelId", revision, "revisionHash", "startedById", status) VALUES ('r', 'm', 2, $1, 'u', 'FAILED')`,
    [hash],
  );
  await client.end();
  return url;
}

test("a database of the first format opens with its history, and carries on", async () => {
  const options = {
    host: "127.0.0.1",
    port: 0,
    workers: 0,
    adminToken: ADMIN_TOKEN,
    log: pino({ level: "silent" }),
  };
  const server = await startServer({ ...options, database: { url: await firstFormat() } });
  onTestFinished(() => server.stop());
  const client = new GussetClient({ url: server.url, token: ADMIN_TOKEN });
  await client.editModel({
    modelId: "m",
    edits: [{ updateJoint: { target: "1", set: { name: "A" } } }],
  });
  expect(texts(await client.audit.diff("m", { from: 1 }))).toEqual([
    "joint A: name 1 → A",
    "joint A: y 2 m → 0 m",
  ]);
  expect((await client.run("r")).stale).toBe(false);
  await client.versions.revert("m", 2);
  expect((await client.run("r")).stale).toBe(true);
  expect(await client.audit.verify("m")).toMatchObject({ intact: true, revision: 4 });
});

import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import pino from "pino";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/store/database.js";
import { headAt } from "../../src/store/log.js";
import { loadDocument } from "../../src/store/snapshots.js";
import { newDatabase, open, useServer } from "../support/server.js";

const DEADLOCK = "40P01";

const rig = useServer({ roomIdleMs: 20 });
const roomsToEmpty = () => expect.poll(() => rig.server.services.rooms.size).toBe(0);
const editOf = (modelId, x, message) =>
  rig.admin.editModel({ modelId, message, edits: [{ updateJoint: { target: "3", set: { x } } }] });

test.each([
  [`UPDATE "Revision" SET message = 'rewritten'`, /UPDATE is refused: the log is append-only/],
  [`DELETE FROM "Revision"`, /DELETE is refused/],
  [`TRUNCATE "Revision"`, /TRUNCATE is refused/],
  [`TRUNCATE "Model" CASCADE`, /TRUNCATE is refused/],
  [`DELETE FROM "Model"`, /foreign key/],
  [`UPDATE "User" SET name = 'someone else'`, /part of the log's hashes/],
  [
    `INSERT INTO "Revision" SELECT "modelId", 9, "update", "authorId", at, message, hash FROM "Revision" LIMIT 1`,
    /gap/,
  ],
])("the database refuses %s", async (statement, cause) => {
  await rig.beamModel();
  // TRUNCATE locks one table after another, and may lose a deadlock to the indexer first.
  const attempt = () =>
    rig
      .sql(statement)
      .catch((error) => (error.code === DEADLOCK ? attempt() : Promise.reject(error)));
  await expect(attempt()).rejects.toThrow(cause);
});

test("the hash chain can be checked from the table by the documented rule", async () => {
  const id = await rig.beamModel();
  const started = Date.now();
  await editOf(id, 13, '\'); DROP TABLE "Revision"; -- \0 \ud800 é');
  await editOf(id, 14);
  const rows = await rig.sql(
    'SELECT r.*, u.name FROM "Revision" r JOIN "User" u ON u.id = r."authorId" WHERE "modelId" = $1 ORDER BY number',
    [id],
  );
  let previous = "0".repeat(64);
  for (const { number, name, at, message, update, hash } of rows) {
    const header = JSON.stringify([previous, number, name, at.toISOString(), message]);
    expect(hash).toBe(createHash("sha256").update(header).update(update).digest("hex"));
    previous = hash;
  }
  expect(rows.map(({ message }) => message)).toEqual([
    "Import from S2K",
    '\'); DROP TABLE "Revision"; -- \uFFFD \uFFFD é',
    null,
  ]);
  expect(rows[2].at.getTime()).toBeGreaterThanOrEqual(started);
  expect(rows[2].at.getTime()).toBeLessThanOrEqual(Date.now());
});

test("a row altered behind the triggers stops the model from loading, and is named", async () => {
  const id = await rig.beamModel();
  for (const x of [13, 14]) await editOf(id, x);
  await roomsToEmpty();
  await rig.sql(`BEGIN; SET LOCAL session_replication_role = replica;
    UPDATE "Revision" SET message = 'forged' WHERE "modelId" = '${id}' AND number = 2; COMMIT`);
  await expect(rig.admin.exportModel(id, "JSON")).rejects.toMatchObject({
    code: "LOG_DAMAGED",
    message: expect.stringContaining("revision 2 "),
  });
});

test("snapshots shorten loading, and can be damaged or thrown away", async () => {
  const id = await rig.beamModel();
  const live = await open(rig.admin, id);
  for (let x = 1; x <= 1200; x++) {
    live.update("joints", "3", { x: 12 + x });
    if (x % 100 === 0) await live.saved();
  }
  live.close();
  const { prisma } = rig.server.services.database;
  const replayLength = async () =>
    (await loadDocument(prisma, id, await headAt(prisma, id))).updates.length;
  const xAt = async (revision) => {
    await roomsToEmpty();
    return JSON.parse(await rig.admin.exportModel(id, "JSON", revision)).joints[2].x;
  };
  expect(await replayLength()).toBeLessThan(600);
  expect([await xAt(700), await xAt(300)]).toEqual([711, 311]);
  await rig.sql(`UPDATE "Snapshot" SET state = '\\x0000'`);
  expect([await replayLength(), await xAt(1100)]).toEqual([1201, 1111]);
  await rig.sql('DELETE FROM "Snapshot"');
  expect(await xAt()).toBe(1212);
  await expect.poll(replayLength).toBe(0);
});

test("servers that start together migrate once, and a newer release's database is refused", async () => {
  const [url, log] = [await newDatabase(), pino({ level: "silent" })];
  const databases = await Promise.all([1, 2, 3].map(() => openDatabase(url, log)));
  const { rowCount } = await databases[0].pool.query(
    "UPDATE _prisma_migrations SET migration_name = '30000101_later'",
  );
  for (const database of databases) await database.close();
  expect(rowCount).toBe(readdirSync("prisma/migrations").filter((name) => /^\d/.test(name)).length);
  await expect(openDatabase(url, log)).rejects.toThrow(/30000101_later.*newer release/);
});

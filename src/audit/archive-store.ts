import * as Y from "yjs";
import { replay } from "../document/document.js";
import { parseDetails } from "../history/details.js";
import { ModelError } from "../model/diagnostics.js";
import { groupBy } from "../model/model-index.js";
import { nameProblem } from "../model/values.js";
import { EMPTY_LOG, type LogRow } from "../store/chain.js";
import {
  type Database,
  LONG_TRANSACTION,
  type ModelRow,
  type Queries,
  type User,
} from "../store/database.js";
import { recordEvent } from "../store/events.js";
import { checkedRows, headAt, insertRows } from "../store/log.js";
import { addModel } from "../store/models.js";
import { listTags } from "../store/tags.js";
import { type Archive, readArchive, type Records, writeArchive } from "./archive.js";

/** Prisma holds up the whole process while it prepares a long statement. */
const ROWS_AT_ONCE = 500;

export async function exportArchive(db: Queries, model: ModelRow, by: User): Promise<string> {
  const where = { modelId: model.id };
  const inOrder = { where, orderBy: { position: "asc" as const } };
  // Read before the log, so that none names a revision that the archive lacks.
  const records = {
    tag: (await listTags(db, model.id)).map((tag) => ({
      ...tag,
      signOffs: tag.signOffs.map(({ author, at, note }) => ({ author, at, note })),
    })),
    comment: await db.comment.findMany(inOrder),
    settlement: await db.settlement.findMany({ where, orderBy: { at: "asc" } }),
    event: await db.event.findMany(inOrder),
  };
  const head = await headAt(db, model.id);
  const log: LogRow[] = [];
  for await (const rows of checkedRows(db, model.id, EMPTY_LOG, head)) log.push(...rows);
  await recordEvent(
    db,
    model.id,
    by,
    "ARCHIVE_EXPORTED",
    `archived revision ${head.revision}, hash ${head.hash}`,
  );
  return writeArchive({ name: model.name, ...head, log, records });
}

/** Anyone can hash anything, so a chain that holds does not show that its rows can be used. */
function requireUsable(log: readonly LogRow[]): void {
  const doc = replay([]);
  doc.transact(() => {
    for (const { number, update, details } of log) {
      try {
        Y.applyUpdate(doc, update);
        if (doc.store.pendingStructs ?? doc.store.pendingDs) throw new Error("it has a gap");
        if (creditedIn(details).some(nameProblem)) throw new Error("it credits no valid name");
      } catch {
        throw ModelError.of(
          "INVALID_FILE",
          `revision ${number} of the archive is not an edit that Gusset can read`,
        );
      }
    }
  });
}

function requireDistinct({ tag, settlement }: Records): void {
  const lists = [
    tag.map(({ name }) => `the tag "${name}"`),
    ...tag.map(({ name, signOffs }) =>
      signOffs.map(({ author }) => `the sign-off of "${name}" by ${author}`),
    ),
    settlement.map(({ collisionId }) => `a decision on collision ${collisionId}`),
  ];
  for (const [what, { length }] of groupBy(lists.flat(), (one) => one)) {
    if (length > 1) throw ModelError.of("INVALID_FILE", `the archive holds ${what} more than once`);
  }
}

function creditedIn(text: string | null): string[] {
  const details = parseDetails(text);
  return details?.action === "MERGE" ? details.credits.map(({ author }) => author) : [];
}

function peopleIn({ log, records }: Archive): string[] {
  const { tag, comment, settlement, event } = records;
  const authored = [
    log,
    tag,
    tag.flatMap((one) => one.signOffs),
    comment,
    settlement,
    event,
  ].flat();
  const names = [
    ...authored.map(({ author }) => author),
    ...comment.map(({ resolvedBy }) => resolvedBy),
    ...log.flatMap(({ details }) => creditedIn(details)),
  ];
  return [...new Set(names)].flatMap((name) => name ?? []);
}

/** Adds those whom this server does not know, disabled. Returns everyone's id by name. */
async function usersNamed(db: Queries, names: string[], by: User): Promise<Map<string, string>> {
  const data = names.map((name) => ({ name, disabled: true }));
  for (const { name } of await db.user.createManyAndReturn({ data, skipDuplicates: true })) {
    await recordEvent(
      db,
      null,
      by,
      "USER_CREATED",
      `added user ${name}, disabled, as an author in an archive`,
    );
  }
  const users = await db.user.findMany({ where: { name: { in: names } } });
  return new Map(users.map(({ name, id }) => [name, id]));
}

/** Makes a model with the archive's whole history, or throws a ModelError and makes nothing. */
export function importArchive(
  { prisma }: Database,
  content: string,
  name: string | undefined,
  by: User,
): Promise<ModelRow> {
  const { archive, verification } = readArchive(content);
  if (verification.fault) throw ModelError.of("INVALID_FILE", verification.fault.message);
  const [{ log, records }, { revision, hash }] = [archive, verification];
  requireUsable(log);
  requireDistinct(records);
  return prisma.$transaction(async (db) => {
    const ids = await usersNamed(db, peopleIn(archive), by);
    const model = await addModel(db, name ?? archive.name, by);
    const own = <T>(rows: T[]): (T & { modelId: string })[] =>
      rows.map((row) => ({ ...row, modelId: model.id }));
    for (let start = 0; start < log.length; start += ROWS_AT_ONCE) {
      const rows = log.slice(start, start + ROWS_AT_ONCE);
      await insertRows(db, model.id, rows, (i) => ids.get(rows[i].author) ?? "");
    }
    for (const { signOffs, ...tag } of own(records.tag)) {
      await db.tag.create({ data: { ...tag, signOffs: { create: signOffs } } });
    }
    await db.comment.createMany({ data: own(records.comment) });
    await db.settlement.createMany({ data: own(records.settlement) });
    await db.event.createMany({ data: own(records.event) });
    const upTo = `revision ${revision}, hash ${hash}`;
    const text = `imported "${archive.name}" with its events and its log up to ${upTo}`;
    await recordEvent(db, model.id, by, "ARCHIVE_IMPORTED", text);
    return model;
  }, LONG_TRANSACTION);
}

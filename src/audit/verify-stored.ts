import type { Queries } from "../store/database.js";
import { storedRows } from "../store/log.js";

import { ChainCheck, expectedHash, type Verification, type Witness } from "./verify.js";

async function witnesses(db: Queries, modelId: string): Promise<Witness[]> {
  const where = { modelId };
  const tags = await db.tag.findMany({ where });
  const runs = await db.run.findMany({
    where,
    select: { id: true, revision: true, revisionHash: true },
  });
  const indexed = await db.indexedRevision.findMany({
    where,
    select: { revision: true, hash: true },
  });
  const { _max: snapshot } = await db.snapshot.aggregate({ where, _max: { revision: true } });
  return [
    ...tags.map(({ name, revision, hash }) => ({ what: `the tag "${name}"`, revision, hash })),
    ...runs.map(({ id, revision, revisionHash: hash }) => ({ what: `run ${id}`, revision, hash })),
    ...indexed.map((one) => ({ what: "the history index", ...one })),
    { what: "a snapshot", revision: snapshot.revision ?? 0 },
  ];
}

/** Recomputes the chain of a model in the database, from revision 1. */
export async function verifyStored(
  db: Queries,
  modelId: string,
  expected?: string | null,
): Promise<Verification> {
  // Read first, so that none is newer than the log that it is held against.
  const known = await witnesses(db, modelId);
  const check = new ChainCheck();
  for await (const rows of storedRows(db, modelId, -(2 ** 31), 2 ** 31 - 1)) {
    for (const row of rows) check.add(row);
  }
  return check.result([...known, ...expectedHash(expected)]);
}

import { createHash } from "node:crypto";

/** A revision's number and hash. Revision 0 is the empty model. */
export interface Head {
  revision: number;
  hash: string;
}

export const EMPTY_LOG: Head = { revision: 0, hash: "0".repeat(64) };

/** A row of the log, without the ids of the model and the author, so that it can move elsewhere. */
export interface LogRow {
  number: number;
  author: string;
  at: Date;
  message: string | null;
  details: string | null;
  update: Uint8Array;
  hash: string;
}

export function revisionHash(previous: string, row: Omit<LogRow, "hash">): string {
  const header = [previous, row.number, row.author, row.at.toISOString(), row.message];
  if (row.details !== null) header.push(row.details);
  return createHash("sha256").update(JSON.stringify(header)).update(row.update).digest("hex");
}

export function digest(content: string): string {
  return createHash("sha256").update(content).digest("hex");
}

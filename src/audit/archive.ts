/** The archive format: one JSON object to a line. docs/audit.md describes it. */
import { createHash } from "node:crypto";
import { z } from "zod";
import { revision } from "../history/details.js";
import { ModelError } from "../model/diagnostics.js";
import { SUBJECTS } from "../model/model.js";
import { nameProblem } from "../model/values.js";
import type { Head, LogRow } from "../store/chain.js";
import { storableText } from "../store/refusal.js";
import { ChainCheck, expectedHash, type Fault, type Verification } from "./verify.js";

const FORMAT = "gusset-archive";
const VERSION = 1;

const text = z.string().refine((one) => one === storableText(one), "holds a null character");
const name = z.string().refine((one) => !nameProblem(one), "is not a valid name");

const time = z.iso.datetime().transform((one) => new Date(one));
const signed = { author: name, at: time };

const header = z.object({
  format: z.literal(FORMAT),
  version: z.int(),
  name,
  revision,
  hash: text,
});

const logRow = z.object({
  number: revision,
  ...signed,
  message: text.nullable(),
  details: text.nullable(),
  update: z.base64().transform((one) => new Uint8Array(Buffer.from(one, "base64"))),
  hash: text,
});

/** What is kept beside the log, by the `type` of its lines. */
const RECORDS = {
  tag: z.object({
    name,
    revision,
    hash: text,
    note: text.nullable(),
    ...signed,
    signOffs: z.array(z.object({ ...signed, note: text.nullable() })),
  }),
  comment: z.object({
    kind: z.enum(SUBJECTS as [string]),
    entityId: text,
    revision,
    text,
    ...signed,
    resolvedBy: name.nullable(),
    resolvedAt: time.nullable(),
  }),
  settlement: z.object({ collisionId: text, ...signed, recovered: z.boolean(), revision }),
  event: z.object({ at: time, author: name.nullable(), action: text, text }),
};

export type Records = { [T in keyof typeof RECORDS]: z.output<(typeof RECORDS)[T]>[] };

export interface Archive extends Head {
  name: string;
  log: LogRow[];
  records: Records;
}

function checksumOf(lines: readonly string[]): string {
  return lines.reduce((hash, line) => hash.update(`${line}\n`), createHash("sha256")).digest("hex");
}

export function writeArchive({ log, records, ...model }: Archive): string {
  const lines = [
    { format: FORMAT, version: VERSION, ...model },
    ...log.map((row) => ({
      type: "revision",
      ...row,
      update: Buffer.from(row.update).toString("base64"),
    })),
    ...Object.entries(RECORDS).flatMap(([type, { shape }]) =>
      records[type as keyof Records].map((record) => ({
        type,
        ...Object.fromEntries(Object.entries(record).filter(([field]) => field in shape)),
      })),
    ),
  ].map((line) => JSON.stringify(line));
  return `${[...lines, JSON.stringify({ type: "end", checksum: checksumOf(lines) })].join("\n")}\n`;
}

function parsed(line: string): { type?: unknown; checksum?: unknown } {
  try {
    return Object(JSON.parse(line)) as object;
  } catch {
    return {};
  }
}

function readHeader(line = ""): Omit<Archive, "log" | "records"> {
  const { format, version } = parsed(line) as { format?: unknown; version?: unknown };
  const refuse = (cause: string): ModelError => ModelError.of("INVALID_FILE", cause, { line: 1 });
  if (format !== FORMAT)
    throw refuse("this is not a Gusset archive: its first line does not say so");
  if (version !== VERSION)
    throw refuse(
      `the archive is of version ${JSON.stringify(version)}, and this Gusset reads version ${VERSION}`,
    );
  const { data, error } = header.safeParse(parsed(line));
  if (!data) throw refuse(`line 1: ${problemIn(error)}`);
  return { name: data.name, revision: data.revision, hash: data.hash };
}

function problemIn({ issues: [{ path, message }] }: z.ZodError): string {
  return `${path.join(".")}: ${message}`;
}

/** Reads and verifies. Throws a ModelError only for what is not an archive at all. */
export function readArchive(
  content: string,
  expected?: string,
): { archive: Archive; verification: Verification } {
  const lines = content
    .split(/\r\n?|\n/)
    .map((line, i) => ({ line: line.trim(), number: i + 1 }))
    .filter(({ line }) => line !== "");
  const records: Records = { tag: [], comment: [], settlement: [], event: [] };
  const archive: Archive = { ...readHeader(lines.at(0)?.line), log: [], records };
  const check = new ChainCheck();
  const end = parsed(lines[lines.length - 1].line);
  let damage: string | undefined;
  for (const { line, number } of lines.slice(1, end.type === "end" ? -1 : undefined)) {
    const item = parsed(line);
    const type = Object.keys(RECORDS).find((one) => one === item.type) as keyof Records | undefined;
    const { data, error } = (type ? RECORDS[type] : logRow).safeParse(item);
    if (data) (type ? (records[type] as object[]) : archive.log).push(data);
    else damage ??= `line ${number} cannot be read${item.type ? ` (${problemIn(error)})` : ""}`;
    if (type) continue;
    if (data) check.add(data as LogRow);
    // A line that is cut off at the end of the file is missing, not altered.
    else if (archive.log.length < archive.revision && number < lines[lines.length - 1].number)
      check.unreadable();
  }
  const verification = check.result([
    { what: "the archive", revision: archive.revision, hash: archive.hash },
    ...records.tag.map((tag) => ({
      what: `the tag "${tag.name}"`,
      revision: tag.revision,
      hash: tag.hash,
    })),
    ...expectedHash(expected),
  ]);
  if (verification.fault) return { archive, verification };
  const failed = (type: Fault["type"], message: string): ReturnType<typeof readArchive> => ({
    archive,
    verification: { ...verification, intact: false, fault: { type, message, revision: null } },
  });
  if (end.type !== "end") return failed("MISSING", "the archive is cut short: it has no last line");
  if (damage) return failed("ALTERED", damage);
  if (end.checksum !== checksumOf(lines.slice(0, -1).map(({ line }) => line))) {
    const cause = "something beside the log has been altered, such as a tag or a comment";
    return failed("ALTERED", `the archive does not match its checksum: ${cause}`);
  }
  return { archive, verification };
}

import { statSync, writeFileSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { HASH_PATTERN } from "../../../src/audit/verify.js";
import { decodeText } from "../../../src/formats/text.js";
import type { Subject } from "../../../src/model/model.js";
import type { Verification } from "../../sdk/api-types.generated.js";
import type { HistoryFilter } from "../../sdk/audit.js";
import { fileBytes, MODEL_ARGUMENT, UNITS_OPTION, withHistoryFilter } from "../arguments.js";
import { EXIT, WrongCall } from "../exit.js";
import { openModel } from "../find.js";
import { shortTime } from "../history-output.js";
import { connect } from "../login.js";
import { print, printTable, warn } from "../output.js";

const ARCHIVE_EXTENSION = ".gusset";

function hashArgument(text: string): string {
  if (HASH_PATTERN.test(text)) return text;
  throw new InvalidArgumentError("It must be from 12 to 64 hexadecimal digits.");
}

function report(name: string, { fault, revision, hash }: Verification): void {
  if (!fault)
    return print(`"${name}" is intact: ${revision} revisions, the last with the hash ${hash}`);
  warn(`error: "${name}": ${fault.message}`);
  process.exitCode = EXIT.failed;
}

async function verify(target: string | undefined, { hash }: { hash?: string }): Promise<void> {
  if (target === undefined) {
    if (hash) throw new WrongCall("--hash needs a model or an archive");
    const client = await connect();
    for (const { id, name } of await client.models()) report(name, await client.audit.verify(id));
  } else if (
    target.endsWith(ARCHIVE_EXTENSION) ||
    statSync(target, { throwIfNoEntry: false })?.isFile()
  ) {
    const { readArchive } = await import("../../../src/audit/archive.js");
    const { archive, verification } = readArchive(decodeText(fileBytes(target)), hash);
    report(archive.name, verification);
    for (const { name, revision, signOffs } of verification.intact ? archive.records.tag : []) {
      const signers = signOffs.map(({ author }) => author).join(", ");
      print(`  tag "${name}": revision ${revision}${signers && `, signed off by ${signers}`}`);
    }
  } else {
    const { client, id, name } = await openModel(target);
    report(name, await client.audit.verify(id, hash));
  }
}

async function exportArchive(model: string, file: string): Promise<void> {
  const { client, id } = await openModel(model);
  writeFileSync(file, await client.audit.exportArchive(id));
}

async function importArchive(file: string, { name }: { name?: string }): Promise<void> {
  const content = decodeText(fileBytes(file));
  const model = await (await connect()).audit.importArchive(content, name);
  warn(`Imported "${model.name}" with its ${model.revision} revisions as model:`);
  print(model.id);
}

async function trail(
  model: string,
  kind: Subject | undefined,
  name: string | undefined,
  { out, ...filter }: HistoryFilter & { out?: string },
): Promise<void> {
  const { client, id } = await openModel(model);
  const csv = await client.audit.trail(id, { ...filter, kind, name });
  // Without the mark, a spreadsheet takes the arrows and people's names for a local code page.
  if (out) writeFileSync(out, `\uFEFF${csv}`);
  else if (process.stdout.isTTY) print(csv.trimEnd());
  else process.stdout.write(csv);
}

async function listEvents(model: string | undefined): Promise<void> {
  const client = await connect();
  const events = await client.audit.events(
    model === undefined ? model : (await openModel(model)).id,
  );
  const names = new Map((await client.models()).map(({ id, name }) => [id, name]));
  const rows = events.map(({ at, author, modelId, text }) => [
    shortTime(at),
    author?.name ?? "(the server)",
    names.get(modelId ?? "") ?? "",
    text,
  ]);
  printTable(["Time", "By", "Model", "Event"], rows);
}

async function reindex(model: string): Promise<void> {
  const { client, id } = await openModel(model);
  print(
    `The history of ${(await client.audit.rebuildIndex(id)).revision} revisions has been indexed again from the log.`,
  );
}

export function addAuditCommands(program: Command): void {
  program
    .command("verify")
    .description("recompute a hash chain, and name the first altered, missing or reordered row")
    .argument(
      "[target]",
      "a model, or an archive file, which needs no server; every model, if left out",
    )
    .option(
      "--hash <hash>",
      "one that you noted earlier, which some revision must have",
      hashArgument,
    )
    .action(verify);
  const archive = program.command("archive").description("move a model with its whole history");
  archive
    .command("export")
    .description("write the log, authors, tags, comments and events to one file")
    .argument(...MODEL_ARGUMENT)
    .argument("<file>", `by custom ending in ${ARCHIVE_EXTENSION}`)
    .action(exportArchive);
  archive
    .command("import")
    .description("make a model from an archive, and print its id; for administrators")
    .argument("<file>")
    .option("--name <name>", "the model's name; the archive's, if left out")
    .action(importArchive);
  withHistoryFilter(program.command("audit").argument(...MODEL_ARGUMENT))
    .description("print the audit trail as CSV")
    .option("--out <file>", "write it to a file for a spreadsheet")
    .option(...UNITS_OPTION)
    .action(trail);
  program
    .command("events")
    .description("list changes of access, tags, forks and archives")
    .argument("[model]", "the whole server's, for an administrator, if left out")
    .action(listEvents);
  program
    .command("reindex")
    .description("make a model's history index again from its log")
    .argument(...MODEL_ARGUMENT)
    .action(reindex);
}

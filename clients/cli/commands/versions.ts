import type { Command } from "commander";
import type { AmendOptions } from "../../sdk/versions.js";
import { DRY_RUN_OPTION, MESSAGE_OPTION, MODEL_ARGUMENT, REVISION_OPTION } from "../arguments.js";
import { openModel } from "../find.js";
import { printAmendment } from "../history-output.js";
import { print, warn } from "../output.js";

function goingBack(
  how: "revert" | "restore",
): (model: string, revision: string, options: AmendOptions) => Promise<void> {
  return async (model, revision, options) => {
    const { client, id, revisionOf } = await openModel(model);
    printAmendment(
      await client.versions[how](id, await revisionOf(revision), options),
      options.dryRun,
    );
  };
}

async function fork(
  model: string,
  name: string,
  options: { revision?: string; withMembers?: boolean },
): Promise<void> {
  const { client, id, revisionOf } = await openModel(model);
  const made = await client.versions.fork(id, name, {
    ...options,
    revision: await revisionOf(options.revision),
  });
  warn(`Forked "${made.name}" at revision ${made.forkedAt} as model:`);
  print(made.id);
}

async function merge(
  from: string,
  into: string,
  { revision, ...options }: AmendOptions & { revision?: string },
): Promise<void> {
  const [source, target] = [await openModel(from), await openModel(into)];
  const sourceRevision = await source.revisionOf(revision);
  printAmendment(
    await source.client.versions.merge(source.id, target.id, { ...options, sourceRevision }),
    options.dryRun,
  );
}

export function addVersionCommands(program: Command): void {
  const goBack = (how: "revert" | "restore"): Command =>
    program
      .command(how)
      .argument(...MODEL_ARGUMENT)
      .argument("<revision>", "a number or a tag")
      .option(...MESSAGE_OPTION)
      .option(...DRY_RUN_OPTION)
      .action(goingBack(how));
  goBack("revert")
    .description("undo one revision, and keep later work")
    .option("--change-set", "undo the whole burst of edits that it is in");
  goBack("restore").description("make the whole model as it was at a revision");
  program
    .command("fork")
    .description("start a design option with a model's history, and print its id")
    .argument(...MODEL_ARGUMENT)
    .argument("<name>", "the fork's")
    .option(...REVISION_OPTION)
    .option("--with-members", "give the model's members their roles in the fork too")
    .action(fork);
  program
    .command("merge")
    .description("bring one model's edits into another that has the same origin")
    .argument("<source>", "the model whose edits are taken")
    .argument("<target>", "the model that takes them")
    .option("--revision <n>", "only the source's edits up to this number or tag")
    .option(...MESSAGE_OPTION)
    .option(...DRY_RUN_OPTION)
    .action(merge);
}

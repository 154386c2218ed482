import { Argument, type Command, Option } from "commander";
import type { AmendOptions } from "../../sdk/versions.js";
import { DRY_RUN_OPTION, MESSAGE_OPTION, MODEL_ARGUMENT, REVISION_OPTION } from "../arguments.js";
import { EXIT } from "../exit.js";
import { openModel } from "../find.js";
import { collisionLine, printAmendment, revisionLine } from "../history-output.js";
import { oneLine, print, warn } from "../output.js";

const REPAIRS = {
  "bring-back": "BRING_BACK",
  remove: "REMOVE",
  rename: "RENAME",
  merge: "MERGE",
} as const;

async function check(model: string, { revision }: { revision?: string }): Promise<void> {
  const { client, id: modelId, revisionOf } = await openModel(model);
  const diagnostics = await client.review.diagnostics(modelId, await revisionOf(revision));
  for (const { id, severity, message, revisions, repairs } of diagnostics) {
    print(oneLine(`${severity.toLowerCase()}: ${message}`));
    for (const one of revisions) print(`  from ${revisionLine(one)}`);
    for (const { action, text } of repairs) {
      const way = repairs.length > 1 ? ` --by ${action.toLowerCase().replace("_", "-")}` : "";
      print(`  repair ${id}${way}: ${oneLine(text)}`);
    }
    if (severity === "ERROR") process.exitCode = EXIT.failed;
  }
  if (diagnostics.length === 0) print("Nothing is wrong or doubtful.");
  const { length: open } = await client.review.collisions(modelId, { settled: false });
  if (open > 0)
    warn(
      `warning: ${open === 1 ? "a collision is" : `${open} collisions are`} open; see "gusset collisions"`,
    );
}

async function repair(
  model: string,
  diagnostic: string,
  { by, ...options }: AmendOptions & { by?: keyof typeof REPAIRS },
): Promise<void> {
  const { client, id } = await openModel(model);
  printAmendment(
    await client.review.repair(id, diagnostic, { ...options, action: by && REPAIRS[by] }),
    options.dryRun,
  );
}

async function listCollisions(
  model: string,
  { all, mine, watch }: { all?: boolean; mine?: boolean; watch?: boolean },
): Promise<void> {
  const { client, id, revision: after } = await openModel(model);
  const collisions = await client.review.collisions(id, { mine, settled: all ? undefined : false });
  for (const one of collisions) if (!watch || one.revision <= after) print(collisionLine(one));
  if (collisions.length === 0) warn(`There are no ${all ? "" : "open "}collisions.`);
  if (!watch) return;
  for await (const one of client.review.watchCollisions(id, { mine, after }))
    print(collisionLine(one));
}

async function settle(
  model: string,
  collision: string,
  decision: "recover" | "accept",
  options: { message?: string },
): Promise<void> {
  const { client, id } = await openModel(model);
  const amendment = await client.review.settleCollision(id, collision, {
    ...options,
    recover: decision === "recover",
  });
  if (amendment.changed) printAmendment(amendment);
  else print("The collision is settled, and the model stays as it is.");
}

export function addCheckCommands(program: Command): void {
  program
    .command("check")
    .description("list what is wrong or doubtful, with the revisions behind it and its repairs")
    .argument(...MODEL_ARGUMENT)
    .option(...REVISION_OPTION)
    .action(check);
  program
    .command("repair")
    .description("put one diagnostic right")
    .argument(...MODEL_ARGUMENT)
    .argument("<id>", 'from "gusset check"')
    .addOption(
      new Option("--by <way>", "which repair; the first, if left out").choices(
        Object.keys(REPAIRS),
      ),
    )
    .option(...MESSAGE_OPTION)
    .option(...DRY_RUN_OPTION)
    .action(repair);
  program
    .command("collisions")
    .description("list the edits that crossed, and that nobody has settled")
    .argument(...MODEL_ARGUMENT)
    .option("--all", "the settled ones too")
    .option("--mine", "only those in which one of the edits is yours")
    .option("--watch", "go on to print new ones as they happen")
    .action(listCollisions);
  program
    .command("settle")
    .description("close a collision: recover what lost, or accept the model as it is")
    .argument(...MODEL_ARGUMENT)
    .argument("<id>", 'from "gusset collisions"')
    .addArgument(new Argument("<decision>").choices(["recover", "accept"]))
    .option(...MESSAGE_OPTION)
    .action(settle);
}

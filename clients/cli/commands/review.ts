import type { Command } from "commander";
import type { Subject } from "../../../src/model/model.js";
import { KIND_HELP, kindArgument, MODEL_ARGUMENT, REVISION_OPTION } from "../arguments.js";
import { WrongCall } from "../exit.js";
import { openModel } from "../find.js";
import { shortTime } from "../history-output.js";
import { print, printTable } from "../output.js";

const NOTE_OPTION = ["-m, --note <text>", "anything more to say"] as const;

async function addTag(
  model: string,
  name: string,
  options: { revision?: string; note?: string },
): Promise<void> {
  const { client, id, revisionOf } = await openModel(model);
  const { revision, hash } = await client.review.createTag(id, name, {
    ...options,
    revision: await revisionOf(options.revision),
  });
  print(`"${name}" names revision ${revision}, whose hash is ${hash}.`);
}

async function listTags(model: string): Promise<void> {
  const { client, id } = await openModel(model);
  const rows = (await client.review.tags(id)).map(
    ({ name, revision, hash, author, note, signOffs }) => [
      name,
      revision,
      hash.slice(0, 12),
      author.name,
      note ?? "",
      signOffs
        .map(
          (one) => `${one.author.name} at ${shortTime(one.at)}${one.note ? `: ${one.note}` : ""}`,
        )
        .join("; "),
    ],
  );
  printTable(["Tag", "Revision", "Hash", "By", "Note", "Signed off by"], rows);
}

async function signOff(model: string, name: string, { note }: { note?: string }): Promise<void> {
  const { client, id } = await openModel(model);
  const { revision, hash } = await client.review.signOffTag(id, name, note);
  print(`You have signed off revision ${revision}, whose hash is ${hash}.`);
}

async function removeTag(model: string, name: string): Promise<void> {
  const { client, id } = await openModel(model);
  await client.review.removeTag(id, name);
}

async function addComment(
  model: string,
  kind: Subject,
  name: string,
  text: string | undefined,
): Promise<void> {
  if (text === undefined && kind !== "settings")
    throw new WrongCall("give the entity's name, and then the comment");
  const { client, id } = await openModel(model);
  print((await client.review.addComment(id, { kind, name }, text ?? name)).id);
}

async function listComments(
  model: string,
  kind: Subject | undefined,
  name: string | undefined,
  { all }: { all?: boolean },
): Promise<void> {
  const { client, id } = await openModel(model);
  const comments = await client.review.comments(id, {
    kind,
    name,
    resolved: all ? undefined : false,
  });
  const rows = comments.map((one) => [
    one.id,
    one.label,
    one.author.name,
    shortTime(one.at),
    one.resolvedBy?.name ?? "",
    one.text,
  ]);
  printTable(["Id", "On", "Author", "Time", "Resolved by", "Comment"], rows);
}

function addTagCommands(tag: Command): void {
  const named = (command: string): Command =>
    tag
      .command(command)
      .argument(...MODEL_ARGUMENT)
      .argument("<name>", "the tag's");
  named("add")
    .description("name a revision")
    .option(...REVISION_OPTION)
    .option(...NOTE_OPTION)
    .action(addTag);
  tag
    .command("list")
    .description("list tags and their sign-offs")
    .argument(...MODEL_ARGUMENT)
    .action(listTags);
  named("sign-off")
    .description("put your name to a tagged revision, for good")
    .option(...NOTE_OPTION)
    .action(signOff);
  named("remove").description("remove a tag that nobody has signed off").action(removeTag);
}

function addCommentCommands(comment: Command): void {
  const onModel = (command: string): Command =>
    comment.command(command).argument(...MODEL_ARGUMENT);
  onModel("add")
    .description("comment on an entity, and print the comment's id")
    .argument("<kind>", KIND_HELP, kindArgument)
    .argument("<name>", "the entity's name or id; the settings need none")
    .argument("[text]")
    .action(addComment);
  onModel("list")
    .description("list the open comments")
    .argument("[kind]", KIND_HELP, kindArgument)
    .argument("[name]")
    .option("--all", "the resolved ones too")
    .action(listComments);
  for (const resolved of [true, false]) {
    onModel(resolved ? "resolve" : "reopen")
      .description(resolved ? "mark a comment as dealt with" : "open a comment again")
      .argument("<id>", 'from "gusset comment list"')
      .action(async (model: string, commentId: string) => {
        const { client, id } = await openModel(model);
        await client.review.resolveComment(id, commentId, resolved);
      });
  }
}

export function addReviewCommands(program: Command): void {
  addCommentCommands(program.command("comment").description("comment on entities"));
  addTagCommands(program.command("tag").description("name revisions, and sign them off"));
}

import type { Head } from "./chain.js";
import type { Queries, SignOff, Tag, User } from "./database.js";
import { recordEvent } from "./events.js";
import { lockModel } from "./models.js";
import { checkedText, Refusal, requireName, storableText } from "./refusal.js";

export type SignedTag = Tag & { signOffs: SignOff[] };

const WITH_SIGN_OFFS = { signOffs: { orderBy: { at: "asc" } } } as const;

export function listTags(db: Queries, modelId: string): Promise<SignedTag[]> {
  const orderBy = [{ revision: "asc" as const }, { at: "asc" as const }];
  return db.tag.findMany({ where: { modelId }, orderBy, include: WITH_SIGN_OFFS });
}

async function findTag(db: Queries, modelId: string, name: string): Promise<SignedTag> {
  const where = { modelId_name: { modelId, name: storableText(name) } };
  const tag = await db.tag.findUnique({ where, include: WITH_SIGN_OFFS });
  if (!tag) throw new Refusal("NOT_FOUND", `there is no tag "${name}"`);
  return tag;
}

function inWords({ name, revision, hash }: Tag): string {
  return `"${name}" (revision ${revision}, hash ${hash})`;
}

/** This and the rest belong in a transaction. */
export async function createTag(
  db: Queries,
  modelId: string,
  head: Head,
  { name, note }: { name: string; note?: string | null },
  by: User,
): Promise<SignedTag> {
  if (/^\d+$/.test(requireName("a tag's name", name))) {
    throw new Refusal(
      "BAD_USER_INPUT",
      "a tag's name must not be a number, which means a revision",
    );
  }
  const data = [{ modelId, name, ...head, note: checkedText("a note", note), author: by.name }];
  const { count } = await db.tag.createMany({ data, skipDuplicates: true });
  const tag = await findTag(db, modelId, name);
  if (count === 0)
    throw new Refusal("CONFLICT", `the tag "${name}" already names revision ${tag.revision}`);
  await recordEvent(db, modelId, by, "TAG_CREATED", `made the tag ${inWords(tag)}`);
  return tag;
}

export async function signOffTag(
  db: Queries,
  modelId: string,
  { name, note }: { name: string; note?: string | null },
  by: User,
): Promise<SignedTag> {
  await lockModel(db, modelId);
  const tag = await findTag(db, modelId, name);
  if (tag.signOffs.some(({ author }) => author === by.name)) {
    throw new Refusal("CONFLICT", `you have already signed off "${name}"`);
  }
  const data = { tagId: tag.id, author: by.name, note: checkedText("a note", note) };
  const signOff = await db.signOff.create({ data });
  const text = `signed off ${inWords(tag)}${data.note ? `: ${data.note}` : ""}`;
  await recordEvent(db, modelId, by, "TAG_SIGNED_OFF", text);
  return { ...tag, signOffs: [...tag.signOffs, signOff] };
}

export async function removeTag(
  db: Queries,
  modelId: string,
  name: string,
  by: User,
): Promise<SignedTag> {
  await lockModel(db, modelId);
  const tag = await findTag(db, modelId, name);
  if (tag.signOffs.length > 0)
    throw new Refusal("CONFLICT", `"${name}" has been signed off, so it stays`);
  await db.tag.delete({ where: { id: tag.id } });
  await recordEvent(db, modelId, by, "TAG_REMOVED", `removed the tag ${inWords(tag)}`);
  return tag;
}

import type { Subject } from "../../model/model.js";
import { headAt } from "../../store/log.js";
import { checkedText, Refusal, storableText } from "../../store/refusal.js";
import { createTag, listTags, removeTag, signOffTag } from "../../store/tags.js";
import { namedEntity, scopeOf } from "../filters.js";
import { Narrator } from "../narrator.js";
import { pageAt, pageRange } from "../paging.js";
import type { Resolvers } from "../resolver-types.generated.js";
import { author, userOrNull } from "./people.js";

export const reviewResolvers: Resolvers = {
  Model: {
    tags: ({ id }, _args, { db }) => listTags(db, id),
    async comments({ id: modelId }, { resolved, ...args }, context) {
      const { kind, entities } = await scopeOf(await context.index(modelId), args);
      const where = {
        modelId,
        kind,
        entityId: entities && { in: entities.map(({ id }) => storableText(id)) },
        resolvedAt: typeof resolved === "boolean" ? (resolved ? { not: null } : null) : undefined,
      };
      const range = pageRange(args);
      const comments = await context.db.comment.findMany({
        where,
        ...range,
        orderBy: { position: "asc" },
      });
      return pageAt(comments, range.skip, await context.db.comment.count({ where }));
    },
  },
  Mutation: {
    async createTag(_root, { input }, context) {
      const { id } = await context.model(input.modelId, "EDITOR");
      const [head, user] = [await headAt(context.db, id, input.revision), await context.user()];
      return context.db.$transaction((db) => createTag(db, id, head, input, user));
    },
    async removeTag(_root, { input }, context) {
      const [{ id }, user] = [await context.model(input.modelId, "EDITOR"), await context.user()];
      return context.db.$transaction((db) => removeTag(db, id, input.name, user));
    },
    async signOffTag(_root, { input }, context) {
      const [{ id }, user] = [await context.model(input.modelId, "REVIEWER"), await context.user()];
      return context.db.$transaction((db) => signOffTag(db, id, input, user));
    },
    async addComment(_root, { input }, context) {
      const index = await context.index((await context.model(input.modelId, "REVIEWER")).id);
      const [{ kind, id }, text] = [
        await namedEntity(index, input),
        checkedText("a comment", input.text),
      ];
      if (text === null) throw new Refusal("BAD_USER_INPUT", "a comment must not be blank");
      const { modelId, revision } = index;
      const data = {
        modelId,
        revision,
        kind,
        entityId: storableText(id),
        text,
        author: (await context.user()).name,
      };
      return context.db.comment.create({ data });
    },
    async resolveComment(_root, { input }, context) {
      const { id: modelId } = await context.model(input.modelId, "REVIEWER");
      const where = { modelId, id: storableText(input.commentId) };
      const reopen = input.resolved === false;
      await context.db.comment.updateMany({
        where: reopen ? where : { ...where, resolvedAt: null },
        data: reopen
          ? { resolvedBy: null, resolvedAt: null }
          : { resolvedBy: (await context.user()).name, resolvedAt: new Date() },
      });
      const comment = await context.db.comment.findFirst({ where });
      if (!comment) throw new Refusal("NOT_FOUND", `there is no comment ${input.commentId}`);
      return comment;
    },
  },
  Tag: { author },
  SignOff: { author },
  Comment: {
    author,
    resolvedBy: ({ resolvedBy }, _args, context) => userOrNull(resolvedBy, context),
    async label({ modelId, kind, entityId: id }, _args, { lookups }) {
      const narrator = new Narrator(
        lookups,
        { modelId, revision: 2 ** 31 - 1 },
        await lookups.units(modelId),
      );
      return narrator.label({ kind: kind as Subject, id });
    },
  },
};

import { exportArchive, importArchive } from "../../audit/archive-store.js";
import { verifyStored } from "../../audit/verify-stored.js";
import { HASH_PATTERN } from "../../audit/verify.js";
import type { Event, Queries } from "../../store/database.js";
import { Refusal } from "../../store/refusal.js";
import { auditTrail } from "../audit-trail.js";
import { coded } from "../errors.js";
import { filterOf } from "../filters.js";
import { type Page, type PageArguments, pageAt, pageRange } from "../paging.js";
import type { Resolvers } from "../resolver-types.generated.js";
import { userOrNull } from "./people.js";

async function events(
  db: Queries,
  where: { modelId?: string },
  page: PageArguments,
): Promise<Page<Event>> {
  const range = pageRange(page);
  return pageAt(
    await db.event.findMany({ where, ...range, orderBy: { position: "asc" } }),
    range.skip,
    await db.event.count({ where }),
  );
}

export const auditResolvers: Resolvers = {
  Query: {
    async events(_root, page, context) {
      await context.admin();
      return events(context.db, {}, page);
    },
  },
  Model: {
    events: ({ id }, page, { db }) => events(db, { modelId: id }, page),
    verify({ id }, { hash }, { db }) {
      if (typeof hash === "string" && !HASH_PATTERN.test(hash)) {
        throw new Refusal("BAD_USER_INPUT", "a hash must be from 12 to 64 hexadecimal digits");
      }
      return verifyStored(db, id, hash);
    },
    async auditTrail({ id }, args, context) {
      const [index, { lookups }] = [await context.index(id), context];
      return auditTrail(
        lookups,
        index,
        await filterOf(index, args),
        await lookups.units(id, args.units),
      );
    },
  },
  Mutation: {
    async exportArchive(_root, { input }, context) {
      const model = await context.model(input.modelId, "VIEWER");
      return { content: await exportArchive(context.db, model, await context.user()) };
    },
    async importArchive(_root, { input }, context) {
      // An archive speaks in other people's names.
      const admin = await context.admin();
      const { database, indexer } = context.services;
      const model = await coded("INVALID_FILE", () =>
        importArchive(database, input.content, input.name ?? undefined, admin),
      );
      indexer.offer(model.id);
      return { ...model, role: "OWNER" };
    },
    async rebuildIndex(_root, { input }, context) {
      const model = await context.model(input.modelId, "OWNER");
      await context.services.indexer.rebuild(model.id);
      return model;
    },
  },
  Event: { author: ({ author }, _args, context) => userOrNull(author, context) },
};

import type { Queries, User } from "../../store/database.js";
import { setRole } from "../../store/models.js";
import { Refusal } from "../../store/refusal.js";
import {
  createToken,
  createUser,
  findUser,
  revokeToken,
  setUserDisabled,
} from "../../store/users.js";
import type { Context } from "../context.js";
import { pageAt, pageRange } from "../paging.js";
import type { Resolvers } from "../resolver-types.generated.js";

/** The caller, or for an administrator any user. */
async function selfOrManaged(context: Context, idOrName: string | null | undefined): Promise<User> {
  const caller = await context.user();
  if (!idOrName || idOrName === caller.id || idOrName === caller.name) return caller;
  await context.admin();
  return findUser(context.db, idOrName);
}

async function changeAccess<T>(context: Context, change: (db: Queries) => Promise<T>): Promise<T> {
  const result = await context.db.$transaction(change);
  // The database's notification would reach open connections only after the mutation had answered.
  await context.services.notifications.wake("access");
  return result;
}

export const accessResolvers: Resolvers = {
  Query: {
    me: (_root, _args, context) => context.user(),
    async users(_root, page, context) {
      await context.admin();
      const range = pageRange(page);
      const users = await context.db.user.findMany({
        ...range,
        orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      });
      return pageAt(users, range.skip, await context.db.user.count());
    },
    async tokens(_root, { user, ...page }, context) {
      const where = { userId: (await selfOrManaged(context, user)).id };
      const range = pageRange(page);
      const tokens = await context.db.token.findMany({
        where,
        ...range,
        orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      });
      return pageAt(tokens, range.skip, await context.db.token.count({ where }));
    },
  },
  Mutation: {
    async createUser(_root, { input }, context) {
      const caller = await context.admin();
      return context.db.$transaction((db) =>
        createUser(db, input.name, input.isAdmin ?? false, caller),
      );
    },
    async setUserDisabled(_root, { input }, context) {
      const caller = await context.admin();
      const user = await findUser(context.db, input.user);
      if (user.id === caller.id) throw new Refusal("CONFLICT", "you cannot disable yourself");
      return changeAccess(context, (db) => setUserDisabled(db, user, input.disabled, caller));
    },
    async createToken(_root, { input }, context) {
      const [caller, user] = [await context.user(), await selfOrManaged(context, input.user)];
      return context.db.$transaction((db) => createToken(db, user, input.label ?? "token", caller));
    },
    async revokeToken(_root, { input }, context) {
      const caller = await context.user();
      return changeAccess(context, (db) => revokeToken(db, input.id, caller));
    },
    async setRole(_root, { input }, context) {
      const model = await context.model(input.modelId, "OWNER");
      const [caller, user] = [await context.user(), await findUser(context.db, input.user)];
      await changeAccess(context, (db) =>
        setRole(db, model.id, user, input.role ?? undefined, caller),
      );
      const steppedDown = user.id === caller.id && !caller.isAdmin;
      return steppedDown ? { ...model, role: input.role ?? "VIEWER" } : model;
    },
  },
  Model: {
    members: (model, _args, { db }) =>
      db.membership.findMany({
        where: { modelId: model.id },
        include: { user: true },
        orderBy: { user: { name: "asc" } },
      }),
  },
};

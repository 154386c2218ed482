import {
  type Database,
  LONG_TRANSACTION,
  type ModelRow,
  type Queries,
  type Role,
  type User,
} from "./database.js";
import { EMPTY_LOG } from "./chain.js";
import { recordEvent } from "./events.js";
import { append, type Change } from "./log.js";
import { Refusal, requireName, storableText } from "./refusal.js";

const RANK: Record<Role, number> = { VIEWER: 0, REVIEWER: 1, EDITOR: 2, OWNER: 3 };

export function allows(role: Role, needed: Role): boolean {
  return RANK[role] >= RANK[needed];
}

/** An administrator is an owner of every model. `own` holds the user's membership, if they have one. */
function roleOf(user: User, own: readonly { role: Role }[]): Role | undefined {
  return user.isAdmin ? "OWNER" : own.at(0)?.role;
}

/**
 * The one check behind queries, mutations, subscriptions and sync. To anyone without a role, a
 * model does not exist.
 */
export async function requireRole(
  db: Queries,
  user: User,
  modelId: string,
  needed: Role,
): Promise<{ model: ModelRow; role: Role }> {
  const model = await db.model.findUnique({
    where: { id: storableText(modelId) },
    include: { memberships: { where: { userId: user.id } } },
  });
  const role = model && roleOf(user, model.memberships);
  if (!model || !role)
    throw new Refusal("NOT_FOUND", `there is no model ${modelId} that you can see`);
  if (!allows(role, needed)) {
    const cause = `this needs the role ${needed.toLowerCase()}, and yours is ${role.toLowerCase()}`;
    throw new Refusal("FORBIDDEN", cause);
  }
  return { model, role };
}

/** The models in which a user has a role, as a filter and with what `withRoles` needs. */
export function visibleTo(user: User): {
  where: { memberships?: { some: { userId: string } } };
  include: { memberships: { where: { userId: string } } };
} {
  const own = { userId: user.id };
  return {
    where: user.isAdmin ? {} : { memberships: { some: own } },
    include: { memberships: { where: own } },
  };
}

export function withRoles(
  user: User,
  rows: readonly (ModelRow & { memberships: { role: Role }[] })[],
): (ModelRow & { role: Role })[] {
  return rows.flatMap((row) => {
    const role = roleOf(user, row.memberships);
    return role ? [{ ...row, role }] : [];
  });
}

/** The row of a model with an empty log, for a transaction that goes on to fill it. */
export function addModel(
  db: Queries,
  name: string,
  owner: User,
  fork?: Pick<ModelRow, "parentId" | "forkedAt">,
): Promise<ModelRow> {
  const memberships = { create: { userId: owner.id, role: "OWNER" as const } };
  return db.model.create({
    data: { name: requireName("a model's name", name), memberships, ...fork },
  });
}

/** Makes the model, its owner and its first revision together, or nothing. */
export async function createModel(
  { prisma }: Database,
  name: string,
  owner: User,
  first: { update?: Uint8Array; message: Change["message"] },
): Promise<ModelRow> {
  const { update, message } = first;
  return prisma.$transaction(async (db) => {
    const model = await addModel(db, name, owner);
    await recordEvent(
      db,
      model.id,
      owner,
      "MODEL_CREATED",
      `made the model "${name}", and owns it`,
    );
    if (update) await append(db, model.id, EMPTY_LOG, [{ update, message, author: owner }]);
    return model;
  }, LONG_TRANSACTION);
}

/** Makes others who lock the model wait until the transaction ends. Edits go on. */
export async function lockModel(db: Queries, modelId: string): Promise<void> {
  await db.$executeRaw`SELECT FROM "Model" WHERE id = ${modelId} FOR NO KEY UPDATE`;
}

/** In a transaction: gives a user a role, or with none takes theirs away. A model keeps an owner. */
export async function setRole(
  db: Queries,
  modelId: string,
  user: User,
  role: Role | undefined,
  by: User,
): Promise<void> {
  // Two owners who remove each other must take turns.
  await lockModel(db, modelId);
  const key = { modelId, userId: user.id };
  const where = { modelId_userId: key };
  const earlier = (await db.membership.findUnique({ where }))?.role;
  if (earlier === role) return;
  if (role) await db.membership.upsert({ where, create: { ...key, role }, update: { role } });
  else await db.membership.delete({ where });
  if ((await db.membership.count({ where: { modelId, role: "OWNER" } })) === 0) {
    throw new Refusal("CONFLICT", "a model must keep an owner; make someone else an owner first");
  }
  const [was, is] = [earlier, role].map((one) => one?.toLowerCase() ?? "none");
  await recordEvent(db, modelId, by, "ROLE_CHANGED", `${user.name}: role ${was} → ${is}`);
}

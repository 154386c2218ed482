import { randomBytes } from "node:crypto";
import { digest } from "./chain.js";
import type { Database, Queries, Token, User } from "./database.js";
import { recordEvent } from "./events.js";
import { Refusal, requireName, storableText } from "./refusal.js";

export const FIRST_ADMIN = "admin";

const CONFIGURED_LABEL = "GUSSET_ADMIN_TOKEN";

/** This and the other changes of access belong in a transaction, with the event that they record. */
export async function createUser(
  db: Queries,
  name: string,
  isAdmin: boolean,
  by: User,
): Promise<User> {
  const data = [{ name: requireName("a user's name", name), isAdmin }];
  const user = (await db.user.createManyAndReturn({ data, skipDuplicates: true })).at(0);
  if (!user) throw new Refusal("CONFLICT", `there is already a user named "${name}"`);
  await recordEvent(
    db,
    null,
    by,
    "USER_CREATED",
    `added ${isAdmin ? "administrator" : "user"} ${name}`,
  );
  return user;
}

export async function setUserDisabled(
  db: Queries,
  user: User,
  disabled: boolean,
  by: User,
): Promise<User> {
  const { count } = await db.user.updateMany({
    where: { id: user.id, disabled: !disabled },
    data: { disabled },
  });
  const action = disabled ? "DISABLED" : "ENABLED";
  if (count > 0)
    await recordEvent(db, null, by, `USER_${action}`, `${action.toLowerCase()} user ${user.name}`);
  return { ...user, disabled };
}

export async function findUser(db: Queries, idOrName: string): Promise<User> {
  const key = storableText(idOrName);
  const user =
    (await db.user.findUnique({ where: { id: key } })) ??
    (await db.user.findUnique({ where: { name: key } }));
  if (!user) throw new Refusal("NOT_FOUND", `there is no user "${idOrName}"`);
  return user;
}

export async function createToken(
  db: Queries,
  user: User,
  label: string,
  by: User | null,
): Promise<{ token: Token; secret: string }> {
  // With 256 random bits, a fast hash is enough.
  const secret = `gst_${randomBytes(32).toString("base64url")}`;
  const data = {
    userId: user.id,
    label: requireName("a token's label", label),
    hash: digest(secret),
  };
  const token = await db.token.create({ data });
  await recordEvent(db, null, by, "TOKEN_CREATED", `made ${tokenInWords(token, user)}`);
  return { token, secret };
}

function tokenInWords({ id, label }: Token, user: User): string {
  return `the token "${label}" (${id}) of ${user.name}`;
}

/** An administrator may revoke anyone's. */
export async function revokeToken(db: Queries, id: string, by: User): Promise<Token> {
  const where = { id: storableText(id), userId: by.isAdmin ? undefined : by.id };
  const { count } = await db.token.updateMany({
    where: { ...where, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  const token = await db.token.findFirst({ where, include: { user: true } });
  if (!token) throw new Refusal("NOT_FOUND", `there is no token ${id} that you can see`);
  if (count > 0)
    await recordEvent(db, null, by, "TOKEN_REVOKED", `revoked ${tokenInWords(token, token.user)}`);
  return token;
}

export async function authenticate(db: Queries, secret: string | undefined): Promise<User> {
  if (!secret)
    throw new Refusal("UNAUTHENTICATED", "a token is needed: Authorization: Bearer <token>");
  const user = await db.user.findFirst({
    where: { disabled: false, tokens: { some: { hash: digest(secret), revokedAt: null } } },
  });
  if (!user) throw new Refusal("UNAUTHENTICATED", "the token is not valid, or has been revoked");
  return user;
}

/** The token in an Authorization header. */
export function bearerToken(header: unknown): string | undefined {
  return typeof header === "string" ? /^Bearer\s+(.+)$/i.exec(header.trim())?.[1] : undefined;
}

/**
 * Makes sure that there is a way in. A configured token replaces the one configured before. With
 * none, the first start makes a token and returns it, the only time that it can be seen.
 */
export async function ensureAdmin(
  { prisma }: Database,
  configured?: string,
): Promise<string | undefined> {
  return prisma.$transaction(async (db) => {
    const data = [{ name: FIRST_ADMIN, isAdmin: true }];
    const { count: created } = await db.user.createMany({ data, skipDuplicates: true });
    const admin = await findUser(db, FIRST_ADMIN);
    if (created)
      await recordEvent(db, null, null, "USER_CREATED", `added administrator ${admin.name}`);
    if (!configured)
      return created ? (await createToken(db, admin, "first start", null)).secret : undefined;
    const token = { userId: admin.id, label: CONFIGURED_LABEL };
    const hash = digest(configured);
    const { count: isNew } = await db.token.createMany({
      data: [{ ...token, hash }],
      skipDuplicates: true,
    });
    if (isNew) {
      const earlier = { ...token, hash: { not: hash }, revokedAt: null };
      await db.token.updateMany({ where: earlier, data: { revokedAt: new Date() } });
      await db.user.update({ where: { id: admin.id }, data: { disabled: false } });
      const text = `took a new ${CONFIGURED_LABEL} for ${admin.name}, and revoked any earlier one`;
      await recordEvent(db, null, null, "TOKEN_CREATED", text);
    }
    return undefined;
  });
}

import type { User } from "../../store/database.js";
import type { Context } from "../context.js";

/** For a parent that holds its author's name. */
export function author(
  parent: { author: string },
  _args: unknown,
  { lookups }: Context,
): Promise<User> {
  return lookups.userNamed(parent.author);
}

export function userOrNull(name: string | null, { lookups }: Context): Promise<User> | null {
  return name === null ? null : lookups.userNamed(name);
}

export const attributionFields = { author, at: ({ at }: { at: string }): Date => new Date(at) };

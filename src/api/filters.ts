import { everNamed, findEntity, requireSubject } from "../audit/entities.js";
import type { CurrentIndex } from "../audit/indexer.js";
import type { RevisionFilter, Scope } from "../audit/revisions.js";
import type { Place } from "../history/contents.js";
import { Refusal } from "../store/refusal.js";
import { findUser } from "../store/users.js";
import type { ModelAuditTrailArgs } from "./resolver-types.generated.js";

export type FilterArguments = Omit<ModelAuditTrailArgs, "units">;

export function isFiltered({
  author,
  since,
  until,
  kind,
  name,
  attached,
}: FilterArguments): boolean {
  return (author ?? since ?? until ?? kind ?? name ?? null) !== null || attached === true;
}

export async function scopeOf(
  index: CurrentIndex,
  { kind, name, attached }: FilterArguments,
): Promise<Scope> {
  if (attached && typeof name !== "string")
    throw new Refusal("BAD_USER_INPUT", "attached needs a name");
  if (typeof kind !== "string") {
    if (typeof name === "string")
      throw new Refusal("BAD_USER_INPUT", "a name needs its kind, such as frames");
    return {};
  }
  const subject = requireSubject(kind);
  if (typeof name !== "string" || subject === "settings") return { kind: subject };
  return {
    kind: subject,
    entities: await everNamed(index, subject, name, index.revision),
    attached,
  };
}

export async function filterOf(
  index: CurrentIndex,
  args: FilterArguments,
): Promise<RevisionFilter> {
  const author =
    typeof args.author === "string" ? (await findUser(index.db, args.author)).name : undefined;
  return {
    ...(await scopeOf(index, args)),
    author,
    since: args.since ?? undefined,
    until: args.until ?? undefined,
  };
}

/** The one entity that the arguments name at a revision. */
export function namedEntity(
  index: CurrentIndex,
  { kind, name }: { kind: string; name?: string | null },
  revision = index.revision,
): Promise<Place> {
  const subject = requireSubject(kind);
  if (typeof name !== "string" && subject !== "settings") {
    throw new Refusal("BAD_USER_INPUT", `say which of the ${kind}, by its name or its id`);
  }
  return findEntity(index, subject, name ?? "", revision);
}

import { type Fields, mapItems, type Values } from "../model/fields.js";
import { type AnyEntity, fieldsOf, type Kind, type Model, referencesOf } from "../model/model.js";
import type { Units } from "../model/units.js";
import { valueProblem, valuesFromSI } from "../model/values.js";
import { Refusal } from "../store/refusal.js";
import type { ModelState } from "./model-states.js";

/** The fields in the given units, leaving out any value that is not valid. */
export function valuesView(fields: Fields, values: Values, units: Units): Values {
  const sound = Object.keys(fields).filter((name) => !valueProblem(fields[name], values[name]));
  return valuesFromSI(fields, Object.fromEntries(sound.map((name) => [name, values[name]])), units);
}

/** An entity for GraphQL's default resolver, which calls a reference only if it is asked for. */
export function entityView(
  state: ModelState,
  kind: Kind,
  id: unknown,
  units: Units,
): Values | null {
  const entity: AnyEntity | undefined = state.index.find(kind, id);
  if (!entity) return null;
  const view: Values = { ...valuesView(fieldsOf(kind), entity, units), id };
  for (const { field, target } of referencesOf(kind)) {
    const ids = view[field];
    view[field] = (): unknown => mapItems(ids, (one) => entityView(state, target, one, units));
  }
  return view;
}

/** Those with the given ids or names. One that matches nothing is an error, not an empty answer. */
export function chosen<T extends { id: string; name?: unknown }>(
  items: readonly T[],
  targets: readonly string[],
  noun: string,
): T[] {
  const wanted = new Set<unknown>(targets);
  const found = items.filter(({ id, name }) => wanted.has(id) || wanted.has(name));
  for (const { id, name } of found) for (const key of [id, name]) wanted.delete(key);
  if (wanted.size === 0) return found;
  throw new Refusal("NOT_FOUND", `there is no ${noun} "${String([...wanted][0])}"`);
}

/** The ids of a group's joints or frames; undefined for ALL, which holds every one. */
export function groupMemberIds(
  { groups, groupMembers }: Model,
  group: string,
  object: "joint" | "frame",
): Set<string | undefined> | undefined {
  if (group.toUpperCase() === "ALL" && !groups.some(({ name }) => name === group)) return undefined;
  const ids = chosen(groups, [group], "group").map(({ id }) => id);
  return new Set(
    groupMembers.filter((member) => ids.includes(member.group)).map((member) => member[object]),
  );
}

import { toHexString } from "lib0/buffer";
import { digest } from "lib0/hash/sha256";
import { encodeUtf8 } from "lib0/string";
import { fieldNamed, type Values } from "../model/fields.js";
import { definitionOf, entitiesOf, KINDS, type Model, type Subject } from "../model/model.js";
import { analysedEntities, canChangeResults } from "../model/relevance.js";
import { withoutDefaults } from "./contents.js";
import { storedValue } from "./words.js";

function digestOf(value: unknown): string {
  return toHexString(digest(encodeUtf8(JSON.stringify(value))));
}

function fieldsThatCount(kind: Subject, values: Values): unknown[] {
  const given = withoutDefaults(kind, values);
  const fields = Object.keys(given).filter((field) => canChangeResults(kind, field));
  return fields.sort().map((field) => {
    const value = storedValue(kind, field, given[field]);
    const isSet = fieldNamed(definitionOf(kind).fields, field)?.type === "choices";
    return [field, isSet && Array.isArray(value) ? value.toSorted() : value];
  });
}

/** The same for two models only if they have the same results. Entities are in the order of ids. */
export function fingerprintOf(model: Model): string {
  const entities = [...analysedEntities(model)].flatMap(([kind, list]) =>
    list.map((entity) => [kind, entity.id, fieldsThatCount(kind, entity)]),
  );
  return digestOf([fieldsThatCount("settings", model.settings), entities]);
}

/** For a valid model: the same only if every entity has the same name. */
export function namingOf(model: Model): string {
  return digestOf(
    KINDS.flatMap((kind) =>
      entitiesOf(model, kind).flatMap(({ id, name }) => (name ? [id, name] : [])),
    ),
  );
}

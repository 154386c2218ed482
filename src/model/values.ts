import {
  type Field,
  fieldNamed,
  type Fields,
  isRequired,
  mapItems,
  type Values,
} from "./fields.js";
import { remembered } from "./model-index.js";
import { fromSI, toSI, type Units } from "./units.js";

const MAX_NAME_LENGTH = 200;

export function showValue(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Why this cannot be a name, if it cannot. */
export function nameProblem(value: unknown): string | undefined {
  if (typeof value !== "string") return `must be text, not ${showValue(value)}`;
  if (value.trim() === "") return "must not be blank";
  if (value.length > MAX_NAME_LENGTH) return `must be at most ${MAX_NAME_LENGTH} characters`;
  return /[\p{Cc}\p{Cs}]/u.test(value) ? "must not hold control characters" : undefined;
}

function numberProblem(field: Field, value: unknown): string | undefined {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    return `must be a finite number, not ${showValue(value)}`;
  }
  if (field.type === "integer" && !Number.isInteger(value)) return "must be a whole number";
  if (field.min !== undefined && value < field.min) return `must be at least ${field.min}`;
  if (field.above !== undefined && value <= field.above) return `must be above ${field.above}`;
  if (field.max !== undefined && value > field.max) return `must be at most ${field.max}`;
  return undefined;
}

function choiceProblem(field: Field, given: readonly unknown[]): string | undefined {
  const allowed = field.choices?.values ?? {};
  const wrong = given.findIndex((one) => typeof one !== "string" || !Object.hasOwn(allowed, one));
  if (wrong < 0) return undefined;
  return `takes ${Object.keys(allowed).join(", ")}, not ${showValue(given[wrong])}`;
}

/** Why the field cannot hold this value, if it cannot. */
export function valueProblem(field: Field, value: unknown): string | undefined {
  if (value === undefined) return isRequired(field) ? "is required" : undefined;
  if (!field.list) return itemProblem(field, value);
  if (!Array.isArray(value)) return `must be a list, not ${showValue(value)}`;
  const { least, most, step = 1 } = field.list;
  if (value.length < least || value.length > most || value.length % step !== 0) {
    const count = least === most ? least : `${least} to ${most}`;
    return `must hold ${count} items${step > 1 ? `, in sets of ${step}` : ""}, not ${value.length}`;
  }
  const wrong = value.findIndex((item) => itemProblem(field, item));
  return wrong < 0 ? undefined : `item ${wrong + 1} ${itemProblem(field, value[wrong])}`;
}

function itemProblem(field: Field, value: unknown): string | undefined {
  switch (field.type) {
    case "number":
    case "integer":
      return numberProblem(field, value);
    case "boolean":
      return typeof value === "boolean"
        ? undefined
        : `must be true or false, not ${showValue(value)}`;
    case "name":
      return nameProblem(value);
    case "text":
    case "reference":
      return typeof value === "string" ? undefined : `must be text, not ${showValue(value)}`;
    case "choice":
      return choiceProblem(field, [value]);
    case "choices":
      return Array.isArray(value)
        ? choiceProblem(field, value)
        : `must be a list, not ${showValue(value)}`;
  }
}

/** The order of a list counts, except in a set of choices. */
export function sameValue(field: Field | undefined, a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  if (field?.type !== "choices") return a.length === b.length && a.every((one, i) => one === b[i]);
  return a.every((item) => b.includes(item)) && b.every((item) => a.includes(item));
}

/** Whether the value needs storing: defaults are left out to keep documents small. */
export function needsStoring(field: Field, value: unknown): boolean {
  return (
    value !== undefined && (field.alwaysStored === true || !sameValue(field, value, field.default))
  );
}

function filledIn(pattern: Values, fields: Fields, values: Values): Values {
  const complete = { ...pattern, ...values };
  for (const fieldName in values) {
    // Null stays, to be refused: it is what JSON makes of a number that went wrong.
    if (values[fieldName] === undefined)
      complete[fieldName] = fieldNamed(fields, fieldName)?.default;
  }
  return complete;
}

function defaultsOf(fields: Fields): [string, unknown][] {
  return Object.entries(fields).map(([name, field]) => [name, field.default]);
}

export function withDefaults(fields: Fields, values: Values): Values {
  return filledIn(Object.fromEntries(defaultsOf(fields)), fields, values);
}

const PATTERNS = new WeakMap<Fields, Values>();

/**
 * Copied from one pattern, the entities of a kind share a shape in V8, and are small and quick to
 * read. A copy that gained a property, even its id, would have a shape of its own.
 */
export function completeEntity(
  fields: Fields,
  values: Values,
  id: string,
): Values & { id: string } {
  const pattern = remembered(PATTERNS, fields, (): Values =>
    Object.fromEntries([...defaultsOf(fields), ["id", ""]]),
  );
  return Object.assign(filledIn(pattern, fields, values), { id });
}

function convert(fields: Fields, values: Values, units: Units, by: typeof toSI): Values {
  const converted = { ...values };
  for (const fieldName in values) {
    const dimension = fieldNamed(fields, fieldName)?.dimension;
    if (!dimension) continue;
    converted[fieldName] = mapItems(values[fieldName], (one) =>
      typeof one === "number" && one !== 0 ? by(one, dimension, units) : one,
    );
  }
  return converted;
}

export function valuesToSI(fields: Fields, values: Values, units: Units): Values {
  return convert(fields, values, units, toSI);
}

export function valuesFromSI(fields: Fields, values: Values, units: Units): Values {
  return convert(fields, values, units, fromSI);
}

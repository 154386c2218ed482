import { JSON_FORMAT, JSON_VERSION } from "../../src/formats/json.js";
import type { Definition } from "../../src/model/entities/definition.js";
import { type Field, isRequired } from "../../src/model/fields.js";
import { DEFINITIONS, KINDS, SETTINGS } from "../../src/model/model.js";
import { POSITION } from "../../src/model/positions.js";
import { fieldDoc } from "./field-words.js";

type Schema = Record<string, unknown>;

function fieldSchema(field: Field): Schema {
  const description = fieldDoc(field);
  if (field.choices) {
    const one = { enum: Object.keys(field.choices.values) };
    return field.type === "choices"
      ? { description, type: "array", items: one }
      : { description, ...one };
  }
  const type = ["number", "integer", "boolean"].includes(field.type) ? field.type : "string";
  const item = { type, minimum: field.min, exclusiveMinimum: field.above, maximum: field.max };
  if (!field.list) return { description, ...item };
  return {
    description,
    type: "array",
    items: item,
    minItems: field.list.least,
    maxItems: field.list.most,
  };
}

function objectSchema({ doc, fields }: Definition, extra: Schema = {}): Schema {
  const entries = Object.entries(fields);
  return {
    description: doc,
    type: "object",
    properties: {
      ...extra,
      ...Object.fromEntries(entries.map(([name, field]) => [name, fieldSchema(field)])),
    },
    required: entries.filter(([, field]) => isRequired(field)).map(([name]) => name),
    additionalProperties: false,
  };
}

function jointSchema(extra: Schema): Schema {
  return {
    ...objectSchema(DEFINITIONS.joints, { ...extra, position: objectSchema(POSITION) }),
    dependentSchemas: { position: { properties: { x: false, y: false, z: false } } },
  };
}

export function jsonSchema(): string {
  const id = {
    description: "What references use in place of the name, where names clash.",
    type: "string",
  };
  const lists = KINDS.map((kind): [string, Schema] => [
    kind,
    {
      type: "array",
      items: kind === "joints" ? jointSchema({ id }) : objectSchema(DEFINITIONS[kind], { id }),
    },
  ]);
  return JSON.stringify({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "Gusset model",
    description: "Values are in the units that the settings name. References are names.",
    type: "object",
    properties: {
      $schema: { type: "string" },
      format: { const: JSON_FORMAT },
      version: { const: JSON_VERSION },
      settings: objectSchema(SETTINGS),
      ...Object.fromEntries(lists),
    },
    required: ["format", "version"],
    additionalProperties: false,
  });
}

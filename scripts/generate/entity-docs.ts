import type { Definition } from "../../src/model/entities/definition.js";
import { type Choices, type Field, isRequired } from "../../src/model/fields.js";
import { DEFINITIONS, SETTINGS } from "../../src/model/model.js";
import { allChoices } from "./entity-schema.js";
import { defaultInWords, unitInWords } from "./field-words.js";

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function link(heading: string): string {
  return `[${heading}](#${heading.toLowerCase()})`;
}

function holds(field: Field): string {
  if (field.list) return `list of ${field.refersTo ? link(field.refersTo) : field.dimension}`;
  if (field.refersTo) return `one of ${link(field.refersTo)}`;
  if (field.choices)
    return `${field.type === "choices" ? "list of " : ""}${link(field.choices.typeName)}`;
  return unitInWords(field) ?? (field.type === "name" ? "text" : field.type);
}

function entitySection([kind, { doc, fields }]: [string, Definition]): string {
  const rows = Object.entries(fields).map(([name, field]) => [
    `\`${name}\``,
    holds(field),
    isRequired(field) ? "required" : (defaultInWords(field) ?? ""),
    field.doc,
  ]);
  return `### ${kind}\n\n${doc}\n\n${table(["field", "holds", "default", "meaning"], rows)}`;
}

function choiceSection({ typeName, doc, values }: Choices): string {
  const rows = Object.entries(values).map(([value, meaning]) => [`\`${value}\``, meaning]);
  return `### ${typeName}\n\n${doc}\n\n${table(["value", "meaning"], rows)}`;
}

export function entityDocs(): string {
  return [
    "# Entities",
    "The names here are the same in the shared document, in JSON files, in GraphQL and in the SDK.",
    "## Kinds",
    ...Object.entries<Definition>({ settings: SETTINGS, ...DEFINITIONS }).map(entitySection),
    "## Choices",
    ...allChoices().map(choiceSection),
  ].join("\n\n");
}

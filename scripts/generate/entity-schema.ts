import {
  type Definition,
  plural,
  typeName,
  withArticle,
} from "../../src/model/entities/definition.js";
import { type Choices, type Field, isRequired } from "../../src/model/fields.js";
import { DEFINITIONS, type Kind, KINDS, SETTINGS } from "../../src/model/model.js";
import { POSITION } from "../../src/model/positions.js";
import { fieldDoc } from "./field-words.js";
import { block, connection, described, extension, PAGE_ARGUMENTS, UNITS_ARGUMENT } from "./sdl.js";

const REVISION_ARGUMENT = described("The newest, if left out.", "revision: Int");

const ALL: Definition[] = [SETTINGS, ...Object.values(DEFINITIONS), POSITION];

export function allChoices(): Choices[] {
  return [
    ...new Set(
      ALL.flatMap(({ fields }) => Object.values(fields).flatMap((field) => field.choices ?? [])),
    ),
  ];
}

function inputType(field: Field): string {
  if (field.choices)
    return field.type === "choices" ? `[${field.choices.typeName}!]` : field.choices.typeName;
  const scalars: Record<string, string | undefined> = {
    number: "Float",
    integer: "Int",
    boolean: "Boolean",
  };
  const scalar = scalars[field.type] ?? "String";
  return field.list ? `[${scalar}!]` : scalar;
}

function outputType(definition: Definition): string {
  const fields = Object.entries(definition.fields).map(([name, field]) => {
    const target = field.refersTo && typeName(DEFINITIONS[field.refersTo as Kind]);
    const type = target ? (field.list ? `[${target}]` : target) : inputType(field);
    return described(fieldDoc(field), `${name}: ${type}`);
  });
  const id =
    definition === SETTINGS ? [] : [described("Opaque; it stays through renames.", "id: ID!")];
  const doc = `${definition.doc} A field is null if it is not given, or if its value is not valid.`;
  return block(doc, `type ${typeName(definition)}`, [...id, ...fields]);
}

function valuesInput(definition: Definition): string {
  const fields = Object.entries(definition.fields).map(([name, field]) => {
    const notes = [
      fieldDoc(field),
      field.refersTo && (field.list ? "Ids or names." : "An id or a name."),
      isRequired(field) && "Needed to add.",
    ];
    return described(notes.filter(Boolean).join(" "), `${name}: ${inputType(field)}`);
  });
  const doc = `Some ${definition.noun} fields. Null puts a field back to its default.`;
  return block(doc, `input ${typeName(definition)}Input`, fields);
}

function positionInput(): string {
  const fields = Object.entries(POSITION.fields).map(([name, field]: [string, Field]) =>
    described(fieldDoc(field), `${name}: ${inputType(field)}${isRequired(field) ? "!" : ""}`),
  );
  return block(POSITION.doc, "input PositionInput", fields);
}

function updateInput(definition: Definition): string {
  return block(`A change to one ${definition.noun}.`, `input ${typeName(definition)}Update`, [
    described("name" in definition.fields ? "Its id or its name." : "Its id.", "target: String!"),
    described("The fields to change; the others stay.", `set: ${typeName(definition)}Input!`),
  ]);
}

function listField(kind: Kind): string {
  const definition: Definition = DEFINITIONS[kind];
  const named = "name" in definition.fields;
  const filter = described(
    named ? "Only those with these ids or names." : "Only those with these ids.",
    "only: [String!]",
  );
  const parameters = [REVISION_ARGUMENT, filter, UNITS_ARGUMENT, ...PAGE_ARGUMENTS].join("\n");
  const doc = `Its ${plural(definition.noun)}${named ? ", by name" : ""}. Later pages stay at the first page's revision.`;
  return described(doc, `${kind}(\n${parameters}\n): ${typeName(definition)}Connection!`);
}

function editInput(): string {
  const edits = Object.values(DEFINITIONS).flatMap((definition: Definition) => {
    const [type, { noun }] = [typeName(definition), definition];
    return [
      described(`Adds ${withArticle(noun)}.`, `add${type}: ${type}Input`),
      described(`Changes ${withArticle(noun)}.`, `update${type}: ${type}Update`),
      described(`Removes ${withArticle(noun)}.`, `remove${type}: RemoveInput`),
    ];
  });
  const settings = described("Changes the settings.", "updateSettings: SettingsInput");
  return block("One edit. Give exactly one field.", "input Edit @oneOf", [settings, ...edits]);
}

export function entitySchema(): string {
  const settings = `settings(\n${REVISION_ARGUMENT}\n${UNITS_ARGUMENT}\n): Settings!`;
  return [
    extension("Model", [described(SETTINGS.doc, settings), ...KINDS.map(listField)]),
    editInput(),
    outputType(SETTINGS),
    valuesInput(SETTINGS),
    positionInput(),
    ...Object.values(DEFINITIONS).flatMap((definition: Definition) => [
      outputType(definition),
      connection(typeName(definition), plural(definition.noun)),
      valuesInput(definition),
      updateInput(definition),
    ]),
    ...allChoices().map(({ typeName: name, doc, values }) =>
      block(
        doc,
        `enum ${name}`,
        Object.entries(values).map(([value, meaning]) => described(meaning, value)),
      ),
    ),
  ].join("\n\n");
}

import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { type Diagnostic, ModelError, throwIfErrors } from "../model/diagnostics.js";
import { type Fields, mapItems, type Values } from "../model/fields.js";
import { groupBy, ModelIndex } from "../model/model-index.js";
import {
  type AnyEntity,
  displayUnits,
  entitiesOf,
  type Entity,
  fieldsOf,
  isKind,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  SETTINGS,
  type Settings,
} from "../model/model.js";
import type { Position } from "../model/positions.js";
import { validateData } from "../model/validation/validate.js";
import { needsStoring, showValue, valuesFromSI } from "../model/values.js";
import {
  completeModel,
  type Draft,
  type Drafts,
  fileError,
  type Place,
  type ReadModel,
} from "./drafts.js";
import { placeJoints } from "./json-positions.js";

export const JSON_FORMAT = "gusset-model";
export const JSON_VERSION = 1;

const MAX_DEPTH = 16;

/** A model in the units of its settings, with references by name. */
export type ModelInput = { settings?: Partial<Settings> } & {
  [K in Kind]?: (Partial<Entity<K>> & (K extends "joints" ? { position?: Position } : unknown))[];
};

type Path = (string | number)[];

function isObject(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function placeOf(path: Path, line?: number): Place {
  const label = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return { line, label: label.slice(1) || "the file" };
}

function toDrafts(input: Values, locate: (path: Path) => Place): Drafts {
  const problems: Diagnostic[] = [];
  const draft = (given: unknown, path: Path): Draft => {
    if (!isObject(given))
      problems.push(fileError(locate(path), `must be an object, not ${showValue(given)}`));
    const { id, ...values } = isObject(given) ? given : {};
    return {
      values,
      key: typeof id === "string" ? id : undefined,
      place: (field) => locate(field ? [...path, field] : path),
    };
  };
  const { settings = {}, ...lists } = input;
  const drafts: Drafts = { settings: draft(settings, ["settings"]), entities: {} };
  for (const [kind, list] of Object.entries(lists)) {
    if (!isKind(kind)) {
      problems.push(
        fileError(
          locate([kind]),
          `is not part of a model, which has settings, ${KINDS.join(", ")}`,
        ),
      );
    } else if (Array.isArray(list)) {
      drafts.entities[kind] = list.map((given, i) => draft(given, [kind, i]));
    } else {
      problems.push(fileError(locate([kind]), `must be a list, not ${showValue(list)}`));
    }
  }
  throwIfErrors(problems.concat(placeJoints(drafts)));
  return drafts;
}

/** A valid model from plain data shaped like a Gusset JSON file. Throws a ModelError otherwise. */
export function buildModel(input: ModelInput): Model {
  return completeModel(toDrafts(input, placeOf)).model;
}

/** JSON.parse would give no line, and would silently keep only the last of two equal keys. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];
  const refuse = (line: number, cause: string): never => {
    throw ModelError.of("INVALID_FILE", `line ${line + 1}: ${cause}`, { line: line + 1 });
  };
  const begin = (_offset: number, _length: number, line: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) refuse(line, "values are nested too deeply");
  };
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key, _offset, _length, line) => {
        if (open.at(-1)?.has(key)) refuse(line, `"${key}" is given twice`);
        open.at(-1)?.add(key);
      },
      onError: (error, _offset, _length, line, column) =>
        refuse(line, `this is not JSON (${printParseErrorCode(error)} at column ${column + 1})`),
    },
    { disallowComments: true },
  );
}

function countBelow(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the line of a path, or of the nearest thing that holds it. Parses only when first asked. */
function lineFinder(text: string): (path: Path) => Place {
  let tree: Node | undefined;
  let breaks: number[] | undefined;
  return (path) => {
    tree ??= parseTree(text);
    breaks ??= Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
    let node: Node | undefined;
    for (let depth = path.length; tree && !node; depth--) {
      node = findNodeAtLocation(tree, path.slice(0, depth));
    }
    const offset = node?.offset ?? 0;
    return placeOf(path, countBelow(breaks, offset) + 1);
  };
}

export function readJson(content: string): ReadModel {
  const text = content.replace(/^\uFEFF/, "");
  checkSyntax(text);
  const parsed: unknown = JSON.parse(text);
  const locate = lineFinder(text);
  const { format, version, ...input } = isObject(parsed) ? parsed : {};
  delete input.$schema;
  if (format !== JSON_FORMAT) {
    throw new ModelError([fileError(locate(["format"]), `must be "${JSON_FORMAT}"`)]);
  }
  if (version !== JSON_VERSION) {
    const cause = `this Gusset reads version ${JSON_VERSION}, not ${showValue(version)}`;
    throw new ModelError([fileError(locate(["version"]), cause)]);
  }
  return completeModel(toDrafts(input, locate));
}

function storedValues(fields: Fields, values: Values, model: Model): Values {
  const stored = Object.keys(fields).filter((name) => needsStoring(fields[name], values[name]));
  const kept = Object.fromEntries(stored.map((name) => [name, values[name]]));
  return valuesFromSI(fields, kept, displayUnits(model.settings));
}

/** One entity to a line, in the display units. Entities whose names clash are given an `id`. */
export function writeJson(model: Model): string {
  throwIfErrors(validateData(model));
  const index = new ModelIndex(model);
  const clashing = new Set(
    KINDS.flatMap((kind) => [...groupBy(entitiesOf(model, kind), ({ name }) => name)])
      .filter(([name, holders]) => name !== undefined && holders.length > 1)
      .flatMap(([, holders]) => holders.map(({ id }) => id)),
  );
  const line = (kind: Kind, entity: AnyEntity): string => {
    const values = storedValues(fieldsOf(kind), entity, model);
    for (const { field, target } of referencesOf(kind)) {
      values[field] = mapItems(values[field], (id) => {
        const other: AnyEntity | undefined = index.find(target, id);
        return other && !clashing.has(other.id) ? other.name : id;
      });
    }
    return `    ${JSON.stringify(clashing.has(entity.id) ? { id: entity.id, ...values } : values)}`;
  };
  const { forceUnit, lengthUnit, temperatureUnit } = model.settings;
  const settings = {
    forceUnit,
    lengthUnit,
    temperatureUnit,
    ...storedValues(SETTINGS.fields, model.settings, model),
  };
  const parts = [
    `  "format": "${JSON_FORMAT}"`,
    `  "version": ${JSON_VERSION}`,
    `  "settings": ${JSON.stringify(settings)}`,
    ...KINDS.filter((kind) => model[kind].length > 0).map((kind) => {
      const lines = entitiesOf(model, kind).map((entity) => line(kind, entity));
      return `  "${kind}": [\n${lines.join(",\n")}\n  ]`;
    }),
  ];
  return `{\n${parts.join(",\n")}\n}\n`;
}

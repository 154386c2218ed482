import { ModelError, throwIfErrors } from "../../model/diagnostics.js";
import { mapItems } from "../../model/fields.js";
import { frameLength } from "../../model/geometry.js";
import { groupBy, ModelIndex } from "../../model/model-index.js";
import {
  type AnyEntity,
  displayUnits,
  entitiesOf,
  type Entity,
  fieldsOf,
  type Kind,
  KINDS,
  type Model,
  referencesOf,
  SETTINGS,
  unitSettings,
} from "../../model/model.js";
import { fromSI, parseUnits, type Units } from "../../model/units.js";
import { validateModel } from "../../model/validation/validate.js";
import { valuesFromSI } from "../../model/values.js";
import { END_OF_FILE, formatPair, type RawRow, readPairs } from "./syntax.js";
import { type Cells, SUBJECT_COLUMNS, type TableSpec, type Writing } from "./table-spec.js";
import { LOAD_CASE_DEFINITIONS } from "./tables/cases.js";
import { TABLES_WRITTEN } from "./tables/index.js";

/** SAP2000 reads lines of up to 240 characters. */
const LINE_LENGTH = 236;

class Writer implements Writing {
  readonly settings: AnyEntity;
  private readonly lists: Map<Kind, AnyEntity[]>;
  private readonly lengths: Map<string, number>;

  constructor(model: Model, units: Units) {
    const index = new ModelIndex(model);
    const inFileTerms = (kind: Kind, entity: AnyEntity): AnyEntity => {
      const values = valuesFromSI(fieldsOf(kind), entity, units) as AnyEntity;
      for (const { field, target } of referencesOf(kind)) {
        values[field] = mapItems(
          entity[field],
          (id) => (index.find(target, id) as AnyEntity | undefined)?.name,
        );
      }
      return values;
    };
    this.settings = {
      id: "",
      ...valuesFromSI(SETTINGS.fields, model.settings, units),
      ...unitSettings(units),
    };
    this.lists = new Map(
      KINDS.map((kind) => [kind, entitiesOf(model, kind).map((one) => inFileTerms(kind, one))]),
    );
    this.lengths = new Map(
      model.frames.map((one) => [one.name, fromSI(frameLength(index, one), "length", units)]),
    );
  }

  list<K extends Kind>(kind: K): Entity<K>[] {
    return this.lists.get(kind) as Entity<K>[];
  }

  frameLength(frameName: string): number {
    return this.lengths.get(frameName) ?? NaN;
  }

  rowsOf(spec: TableSpec): Cells[] {
    if (!spec.kind) return [];
    const entities: AnyEntity[] = spec.kind === "settings" ? [this.settings] : this.list(spec.kind);
    const columns = Object.entries({
      ...(spec.assignsTo && { [spec.assignsTo]: "name" }),
      ...spec.columns,
    });
    return entities.flatMap((entity) => {
      const simple = Object.fromEntries(
        columns.map(([column, field]) => [column, entity[field]]),
      ) as Cells;
      return spec.write?.(entity, simple, this) ?? [simple];
    });
  }
}

/** The kept rows, under the present name of what they concern. */
function keptRows(kept: Entity<"keptTables">): Cells[] {
  const renames = Object.entries(SUBJECT_COLUMNS).map(([subject, column]) => ({
    column: column.toUpperCase(),
    name: (kept as AnyEntity)[subject] as string | undefined,
  }));
  return kept.rows
    .split("\n")
    .filter(Boolean)
    .map((text, line) => {
      const row: RawRow = { line, cells: new Map() };
      readPairs(text, line + 1, row);
      const current = (key: string): string | undefined =>
        renames.find(({ column }) => column === key)?.name;
      return Object.fromEntries(
        Array.from(row.cells, ([key, { name, value }]) => [name, current(key) ?? value]),
      );
    });
}

/** Where a table has one row for each named entity, a kept row takes the place of Gusset's own. */
function merged(spec: TableSpec, own: Cells[], kept: Cells[]): Cells[] {
  const key =
    spec.assignsTo ??
    Object.keys(spec.columns ?? {}).find((column) => spec.columns?.[column] === "name");
  if (key === undefined || spec.kind === "combinations") return [...own, ...kept];
  const nameIn = (row: Cells): unknown =>
    Object.entries(row).find(([column]) => column.toUpperCase() === key.toUpperCase())?.[1];
  const replacements = groupBy(kept, nameIn);
  const rows = own.flatMap((row) => {
    const replacement = replacements.get(nameIn(row));
    replacements.delete(nameIn(row));
    return replacement ?? [row];
  });
  return [...rows, ...[...replacements.values()].flat()];
}

function formatRow(cells: Cells): string {
  const lines = [""];
  for (const [name, value] of Object.entries(cells)) {
    if (value === undefined) continue;
    const text = typeof value === "boolean" ? (value ? "Yes" : "No") : String(value);
    const pair = `   ${formatPair(name, typeof value === "number" ? text.toUpperCase() : text)}`;
    if (lines[lines.length - 1].length + pair.length > LINE_LENGTH) lines.push("     ");
    lines[lines.length - 1] += pair;
  }
  return `${lines.join(" _\r\n")}\r\n`;
}

/** Kept rows cannot be converted, so a model that has any is written in their units. */
function unitsToWrite(model: Model): Units {
  const named = [...new Set(model.keptTables.map(({ units }) => units))];
  const units = named.length === 0 ? displayUnits(model.settings) : parseUnits(named[0]);
  if (units && named.length <= 1) return units;
  throw ModelError.of(
    "CANNOT_EXPORT",
    `the kept tables are not in one known set of units: ${named.join("; ")}`,
  );
}

/** Writes the table format. The model must be valid, and its names unique, as the file refers by them. */
export function writeS2k(model: Model): string {
  throwIfErrors(
    validateModel(model).map((found) =>
      found.code === "DUPLICATE_NAME" ? { ...found, severity: "ERROR" } : found,
    ),
  );
  const writer = new Writer(model, unitsToWrite(model));
  const kept = groupBy(writer.list("keptTables"), ({ table }) => table);
  const tables = new Map(Array.from(kept, ([name, bundles]) => [name, bundles.flatMap(keptRows)]));
  const written = TABLES_WRITTEN.map((spec): [string, Cells[]] => {
    const rows = merged(spec, writer.rowsOf(spec), tables.get(spec.name) ?? []);
    tables.delete(spec.name);
    return [spec.name, rows];
  });
  const text = [...written, ...tables]
    .filter(([name, rows]) => rows.length > 0 || name === LOAD_CASE_DEFINITIONS)
    .map(([name, rows]) => `TABLE:  "${name}"\r\n${rows.map(formatRow).join("")}\r\n`);
  return `File was saved by Gusset\r\n\r\n${text.join("")}${END_OF_FILE}\r\n`;
}

import {
  type CaseResult,
  placeParts,
  type ResultLayout,
  type ResultStep,
  type RowPlace,
  rowCount,
  rowPlace,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import { fromSI, type Units, unitSize } from "../model/units.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

/** A spreadsheet would run text that starts like a formula, so that gets a leading apostrophe. */
function csvCell(value: string | number): string {
  if (typeof value === "number") return String(value);
  const text = /^\s*[=+\-@]/.test(value) && !NUMBER.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly (string | number)[]): string {
  return `${cells.map(csvCell).join(",")}\n`;
}

/** "jointDisplacements" gives "joint-displacements". */
export function tableFileName(table: TableName): string {
  return table.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** SAP2000's column names. */
export function resultHeader(table: TableName): string[] {
  const { rows, columns } = TABLES[table];
  const place = placeParts(table).map((part) => part[0].toUpperCase() + part.slice(1));
  const values = columns.map((column) => (rows === "base" ? `Global${column}` : column));
  return [...place, "OutputCase", "StepType", "StepNum", ...values];
}

const STEP_WORDS = { MAX: "Max", MIN: "Min", STEP: "Step" } as const;

export interface RowLabel extends RowPlace {
  case: string;
  stepType?: ResultStep["type"] | null;
  stepNumber?: number | null;
}

/** The cells that go under `resultHeader`. A value that is null or NaN leaves its cell empty. */
export function resultCells(
  table: TableName,
  label: RowLabel,
  values: readonly (number | null)[],
): (string | number)[] {
  const place = placeParts(table).map((part) => {
    const cell = label[part] ?? "";
    return typeof cell === "object" ? cell.name : cell;
  });
  return [
    ...place,
    label.case,
    label.stepType ? STEP_WORDS[label.stepType] : "",
    label.stepNumber ?? "",
    ...values.map((value) => (value === null || Number.isNaN(value) ? "" : value)),
  ];
}

/** The lines of one result table, with full precision. */
export function* resultLines(
  table: TableName,
  layout: ResultLayout,
  cases: readonly CaseResult[],
  units: Units,
): Generator<string> {
  const sizes = TABLES[table].dimensions.map((dimension) => unitSize(dimension, units));
  yield csvLine(resultHeader(table));
  for (const { name, steps } of cases) {
    for (const { type, number, tables } of steps) {
      for (let row = 0, count = rowCount(layout, table); row < count; row++) {
        const label: RowLabel = Object.assign(rowPlace(layout, table, row), {
          case: name,
          stepType: type,
          stepNumber: number,
        });
        label.station &&= fromSI(label.station, "length", units);
        const values = sizes.map(
          (size, column) => tables[table][row * sizes.length + column] / size,
        );
        yield csvLine(resultCells(table, label, values));
      }
    }
  }
}

/** Outside programs count on these files, even where they have no rows. */
const ALWAYS_WRITTEN: readonly TableName[] = [
  "jointDisplacements",
  "jointReactions",
  "baseReactions",
  "frameForces",
  "frameDisplacements",
];

const GENERATED_JOINTS_FILE = "generated-joints.csv";

export const GENERATED_JOINTS_HEADER = ["Joint", "GlobalX", "GlobalY", "GlobalZ"];

function fileOf(table: TableName): string {
  return `${tableFileName(table)}.csv`;
}

/** Every file that `resultFiles` can give. */
export const RESULT_FILE_NAMES = [...TABLE_NAMES.map(fileOf), GENERATED_JOINTS_FILE];

/** The lines of each file of an analysis, by the file's name. */
export function resultFiles(
  layout: ResultLayout,
  cases: readonly CaseResult[],
  units: Units,
): Map<string, Iterable<string>> {
  const files = new Map<string, Iterable<string>>(
    TABLE_NAMES.filter(
      (table) => ALWAYS_WRITTEN.includes(table) || rowCount(layout, table) > 0,
    ).map((table) => [fileOf(table), resultLines(table, layout, cases, units)]),
  );
  const generated = layout.joints.flatMap(({ name, position }) =>
    position ? csvLine([name, ...position.map((one) => fromSI(one, "length", units))]) : [],
  );
  if (generated.length > 0)
    files.set(GENERATED_JOINTS_FILE, [csvLine(GENERATED_JOINTS_HEADER), ...generated]);
  return files;
}

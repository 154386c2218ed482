import {
  type ObjectLabel,
  placeOfRow,
  type ResultLayout,
  ROW_KINDS,
  type RowDefinition,
  type RowPlace,
} from "./layout.js";
import { type TableName, TABLES } from "./tables.js";

export * from "./layout.js";
export * from "./table-shapes.js";
export * from "./tables.js";

/** SI values by rows, with the columns of TABLES and the rows of the ResultLayout. */
export type Tables = Record<TableName, Float64Array>;

export interface ResultStep {
  /** Absent where a case has a single set of values. */
  type?: "MAX" | "MIN" | "STEP";
  /** Of a STEP, counted from 1. */
  number?: number;
  tables: Tables;
}

export interface CaseResult extends ObjectLabel {
  kind: "LOAD_CASE" | "COMBINATION";
  /** Present if the case failed, and then there are no steps. */
  failure?: { code: string; message: string };
  /** For a combination, the largest of its terms'. */
  equilibriumError?: number;
  warnings: string[];
  steps: ResultStep[];
}

/** How an analysis's equations were solved. */
export interface SolverReport {
  kernel: "native" | "wasm" | "plain";
  /** The most that it could use. */
  threads: number;
  equations: number;
  factorBytes: number;
  /** What an earlier analysis of the model spared it. The results are the same either way. */
  kept: "NOTHING" | "ORDERING" | "FACTORS";
}

export function rowCount(layout: ResultLayout, table: TableName): number {
  const { rows } = TABLES[table];
  return rows === "base" ? 1 : layout.rows[rows].object.length;
}

export function rowPlace(layout: ResultLayout, table: TableName, row: number): RowPlace {
  return placeOfRow(layout, TABLES[table].rows, row);
}

/** The object that a row is of. */
export function objectOf(
  layout: ResultLayout,
  table: TableName,
  row: number,
): ObjectLabel | undefined {
  const { rows } = TABLES[table];
  const { of }: RowDefinition = ROW_KINDS[rows];
  return of && layout[of][layout.rows[rows].object[row]];
}

/** The end of a ranking that comes first. */
export type Rank = "MAGNITUDE" | "MAX" | "MIN";

export const SCORES: Record<Rank, (value: number) => number> = {
  MAGNITUDE: Math.abs,
  MAX: (value) => value,
  MIN: (value) => -value,
};

import type { Dimension } from "../../model/units.js";

const MOVEMENTS = ["length", "length", "length", "radians", "radians", "radians"] as const;
const FORCES = ["force", "force", "force", "force·length", "force·length", "force·length"] as const;

export interface TableDefinition {
  /** What each row stands for. "base" has one row. */
  rows: "joints" | "supports" | "stations" | "base";
  columns: readonly string[];
  dimensions: readonly Dimension[];
}

/** The kinds of result. Storage, CSV files and queries are driven by this. */
export const TABLES = {
  jointDisplacements: {
    rows: "joints",
    columns: ["U1", "U2", "U3", "R1", "R2", "R3"],
    dimensions: MOVEMENTS,
  },
  jointReactions: {
    rows: "supports",
    columns: ["F1", "F2", "F3", "M1", "M2", "M3"],
    dimensions: FORCES,
  },
  baseReactions: {
    rows: "base",
    columns: ["FX", "FY", "FZ", "MX", "MY", "MZ"],
    dimensions: FORCES,
  },
  frameForces: {
    rows: "stations",
    columns: ["P", "V2", "V3", "T", "M2", "M3"],
    dimensions: FORCES,
  },
  frameDisplacements: {
    rows: "stations",
    columns: ["U1", "U2", "U3", "R1", "R2", "R3"],
    dimensions: MOVEMENTS,
  },
} as const satisfies Record<string, TableDefinition>;

export type TableName = keyof typeof TABLES;

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** SI values by rows, with the columns of TABLES and the rows of the ResultLayout. */
export type Tables = Record<TableName, Float64Array>;

export interface ObjectLabel {
  id: string;
  name: string;
}

/** What the rows of the tables stand for. It is the same for every case of an analysis. */
export interface ResultLayout {
  joints: ObjectLabel[];
  frames: ObjectLabel[];
  /** Indexes into `joints`, of those with a restraint or a spring. */
  supports: number[];
  /** For each station, an index into `frames` and the distance from the frame's end I. */
  stationFrames: number[];
  stationDistances: number[];
}

export interface ResultStep {
  /** Absent where a case has a single set of values. */
  type?: "MAX" | "MIN";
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

export interface RowPlace {
  joint?: ObjectLabel;
  frame?: ObjectLabel;
  station?: number;
}

export function rowCount(layout: ResultLayout, table: TableName): number {
  const { joints, supports, stationFrames } = layout;
  const counts = {
    joints: joints.length,
    supports: supports.length,
    stations: stationFrames.length,
  };
  return { ...counts, base: 1 }[TABLES[table].rows];
}

export function rowPlace(layout: ResultLayout, table: TableName, row: number): RowPlace {
  switch (TABLES[table].rows) {
    case "joints":
      return { joint: layout.joints[row] };
    case "supports":
      return { joint: layout.joints[layout.supports[row]] };
    case "stations":
      return {
        frame: layout.frames[layout.stationFrames[row]],
        station: layout.stationDistances[row],
      };
    case "base":
      return {};
  }
}

/** The joint or the frame that a row is of. */
export function objectOf(
  layout: ResultLayout,
  table: TableName,
  row: number,
): ObjectLabel | undefined {
  const { joint, frame } = rowPlace(layout, table, row);
  return joint ?? frame;
}

/** The end of a ranking that comes first. */
export type Rank = "MAGNITUDE" | "MAX" | "MIN";

export const SCORES: Record<Rank, (value: number) => number> = {
  MAGNITUDE: Math.abs,
  MAX: (value) => value,
  MIN: (value) => -value,
};

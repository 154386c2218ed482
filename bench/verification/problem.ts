import { objectOf } from "../../src/engine/results/results.js";
import {
  analyse,
  buildModel,
  type ModelInput,
  rowCount,
  rowPlace,
  type TableName,
  TABLES,
} from "../../src/index.js";
import { fromSI } from "../../src/model/units.js";

export interface Comparison {
  quantity: string;
  reference: number;
  ours: number;
  /** The largest difference that passes. None for a row that only shows a known weakness. */
  allowed?: number;
}

export interface Problem {
  title: string;
  /** The set-up and where the reference is from. */
  text: string;
  compare: () => Comparison[];
}

/** To half a unit in the last digit printed. */
export function asPrinted(quantity: string, printed: string, ours: number): Comparison {
  const decimals = printed.split(".").at(1)?.length ?? 0;
  return { quantity, reference: Number(printed), ours, allowed: 0.5 * 10 ** -decimals };
}

/** MacNeal and Harder's best grade. */
export function withinTwoPercent(quantity: string, reference: number, ours: number): Comparison {
  return { quantity, reference, ours, allowed: 0.02 * Math.abs(reference) };
}

/** A column's mean over the rows of a joint or an object, or of an object's station. */
export type Reader = (table: TableName, column: string, name: string, station?: number) => number;

/** Solves a model whose loads are in the pattern L. Any consistent units will do. */
export function solved(input: ModelInput, selfWeight = 0): Reader {
  const model = buildModel({
    loadPatterns: [{ name: "L", selfWeight }],
    loadCases: [{ name: "L" }],
    caseLoads: [{ loadCase: "L", pattern: "L" }],
    ...input,
  });
  const { layout, cases } = analyse(model);
  if (cases[0].failure) throw new Error(cases[0].failure.message);
  return (table, column, name, station) => {
    const { columns, dimensions } = TABLES[table];
    const at = columns.indexOf(column);
    const values = Array.from({ length: rowCount(layout, table) }, (_, row) => row)
      .filter((row) => {
        const place = rowPlace(layout, table, row);
        const isOf = [place.joint?.name, objectOf(layout, table, row)?.name].includes(name);
        return isOf && (station === undefined || Math.abs(Number(place.station) - station) < 1e-9);
      })
      .map((row) => cases[0].steps[0].tables[table][row * columns.length + at]);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    return fromSI(mean, dimensions[at], { force: "KN", length: "M", temperature: "C" });
  };
}

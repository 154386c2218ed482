import {
  type ObjectLabel,
  objectKindOf,
  objectOf,
  type Rank,
  rowCount,
  rowPlace,
  type RowPlace,
  SCORES,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import type { Verdict } from "../history/bisect.js";
import type { Queries, Run } from "../store/database.js";
import { blockKey, loadBlock, loadLayout, loadReport } from "../store/results.js";
import { counterpart } from "./pairing.js";

/** One number of a run: the most extreme value of a component in one case. */
export interface Measure {
  table: TableName;
  column: number;
  by: Rank;
  case: ObjectLabel;
  /** All of a multi-step case's, if left out. */
  step?: number;
  /** All of the table's, if left out. */
  objects?: ObjectLabel[];
}

/** In SI. A value past either one is bad. */
export interface Limits {
  above?: number;
  below?: number;
}

/** What a probe found. A trace's readings have no verdict unless they are UNSOLVED. */
export interface Reading {
  verdict?: Verdict;
  value?: number;
  object?: string;
  element?: number;
  joint?: string;
  station?: number;
  stepNumber?: number;
  note?: string;
}

/** Where on its object a row is. */
export function placeOnObject(
  table: TableName,
  { element, joint, station }: RowPlace,
): Pick<Reading, "element" | "joint" | "station"> {
  return { element, joint: objectKindOf(table) === "joints" ? undefined : joint?.name, station };
}

function unsolved(note: string | null): Reading {
  return { verdict: "UNSOLVED", note: note ?? "it has no results" };
}

export async function measured(
  db: Queries,
  run: Run,
  measure: Measure,
  limits?: Limits,
): Promise<Reading> {
  const { table, column, by, objects } = measure;
  const { cases } = await loadReport(db, run.id);
  const found = counterpart(cases)(measure.case);
  if (!found || found.failure) return unsolved(run.error);
  const layout = await loadLayout(db, run.id);
  const kind = objectKindOf(table);
  const chosen = kind && objects && new Set(objects.map(counterpart(layout[kind])));
  const rows = [...Array(rowCount(layout, table)).keys()].filter(
    (row) => chosen?.has(objectOf(layout, table, row)) ?? true,
  );
  if (rows.length === 0) return unsolved("none of the objects asked for has this result");
  const steps = [...found.steps.entries()].filter(
    ([, { number }]) => measure.step === undefined || number === measure.step,
  );
  if (steps.length === 0) return unsolved(`${found.name} has no step ${measure.step}`);
  const { columns } = TABLES[table];
  let best: { value: number; row: number; stepNumber?: number } | undefined;
  for (const [step, { number: stepNumber }] of steps) {
    const block = await loadBlock(
      db,
      blockKey(run, cases, table, { caseIndex: cases.indexOf(found), step }),
    );
    for (const row of rows) {
      const value = block[row * columns.length + column];
      if (SCORES[by](value) > (best ? SCORES[by](best.value) : -Infinity))
        best = { value, row, stepNumber };
    }
  }
  if (!best)
    return unsolved(`${found.name} has only maxima and minima, which give no ${columns[column]}`);
  const value = by === "MAGNITUDE" ? Math.abs(best.value) : best.value;
  const isBad = value > (limits?.above ?? Infinity) || value < (limits?.below ?? -Infinity);
  return {
    verdict: limits && (isBad ? "BAD" : "GOOD"),
    value,
    object: objectOf(layout, table, best.row)?.name,
    ...placeOnObject(table, rowPlace(layout, table, best.row)),
    stepNumber: best.stepNumber,
  };
}

/** Bad for a mechanism, and unsolved for any other failure. */
export async function stability(db: Queries, run: Run): Promise<Reading> {
  const { cases, diagnostics } = await loadReport(db, run.id);
  const cause =
    cases.find(({ failure }) => failure?.code === "UNSTABLE")?.failure ??
    diagnostics.find(({ code }) => code === "UNSTABLE_RELEASES");
  if (cause) return { verdict: "BAD", note: cause.message };
  return cases.some(({ failure }) => !failure) ? { verdict: "GOOD" } : unsolved(run.error);
}

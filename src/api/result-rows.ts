import {
  objectOf,
  type Rank,
  type ResultLayout,
  rowCount,
  SCORES,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import { findByName } from "../run/plan.js";
import type { Run } from "../store/database.js";
import { Refusal } from "../store/refusal.js";
import type { CaseSummary } from "../store/results.js";

/** One set of values of one case. */
export interface Step {
  caseIndex: number;
  step: number;
}

export interface Extremes {
  of: string;
  by?: Rank;
  perObject?: boolean;
}

/** The steps of the named cases, or of all that finished. Refuses a case that has no results. */
export function stepsOf(
  run: Run,
  cases: readonly CaseSummary[],
  names: readonly string[] | undefined,
): Step[] {
  if ((!names && !cases.some(({ failure }) => !failure)) || cases.length === 0) {
    const why = run.error ?? `it is ${run.status.toLowerCase()}`;
    throw new Refusal("NO_RESULTS", `the run has no results: ${why}`);
  }
  const named = names?.map((name) => {
    const found = findByName(cases, name);
    if (!found) {
      const known = cases.map((one) => one.name).join(", ");
      throw new Refusal("NOT_FOUND", `the run has no case "${name}"; it has ${known}`);
    }
    if (found.failure)
      throw new Refusal("NO_RESULTS", `case ${found.name} failed: ${found.failure.message}`);
    return found;
  });
  return [...new Set(named ?? cases)].flatMap((one) =>
    one.steps.map((_, step) => ({ caseIndex: cases.indexOf(one), step })),
  );
}

/** Those that are numbered steps, with these numbers. A number that no case has is an error. */
export function numberedSteps(
  cases: readonly CaseSummary[],
  steps: readonly Step[],
  numbers: readonly number[],
): Step[] {
  const numberOf = ({ caseIndex, step }: Step): number | undefined =>
    cases[caseIndex].steps[step].number;
  const [known, wanted] = [new Set(steps.map(numberOf)), new Set<number | undefined>(numbers)];
  const missing = numbers.find((number) => !known.has(number));
  if (missing === undefined) return steps.filter((one) => wanted.has(numberOf(one)));
  throw new Refusal("NOT_FOUND", `none of the cases asked for has a step ${missing}`);
}

/** The rows of the objects that are in every one of the sets. */
export function rowsOf(
  layout: ResultLayout,
  table: TableName,
  sets: readonly Set<string | undefined>[],
): number[] {
  const all = Array.from({ length: rowCount(layout, table) }, (_, row) => row);
  return all.filter((row) => sets.every((ids) => ids.has(objectOf(layout, table, row)?.id)));
}

/** The entries that have a value, by rank. Entry e is row rows[e mod n] of block ⌊e / n⌋, for n rows. */
export function ranked(
  layout: ResultLayout,
  table: TableName,
  rows: readonly number[],
  blocks: readonly Float64Array[],
  { of, by = "MAGNITUDE", perObject }: Extremes,
): Uint32Array {
  const columns: readonly string[] = TABLES[table].columns;
  const [column, score] = [columns.indexOf(of), SCORES[by]];
  const scores = new Float64Array(blocks.length * rows.length);
  blocks.forEach((block, b) => {
    rows.forEach(
      (row, r) => (scores[b * rows.length + r] = score(block[row * columns.length + column])),
    );
  });
  let entries = new Uint32Array(scores.length)
    .map((_, entry) => entry)
    .filter((entry) => !Number.isNaN(scores[entry]));
  if (perObject) {
    const objects = rows.map((row) => objectOf(layout, table, row)?.id);
    const best = new Map<string | undefined, number>();
    for (const entry of entries) {
      const object = objects[entry % rows.length];
      const leader = best.get(object);
      if (leader === undefined || scores[entry] > scores[leader]) best.set(object, entry);
    }
    entries = Uint32Array.from(best.values());
  }
  return entries.sort((a, b) => scores[b] - scores[a] || a - b);
}

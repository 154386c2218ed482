import {
  type ObjectLabel,
  objectOf,
  type Rank,
  rowCount,
  rowPlace,
  SCORES,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import type { Verdict } from "../history/bisect.js";
import type { Queries, Run } from "../store/database.js";
import { blockKey, loadBlock, loadLayout, loadReport } from "../store/results.js";

/** One number of a run: the most extreme value of a component in one case. */
export interface Measure {
  table: TableName;
  column: number;
  by: Rank;
  case: ObjectLabel;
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
  station?: number;
  note?: string;
}

/** An entity is followed by its id, or by its name where it has been removed and made again. */
export function counterpart<T extends ObjectLabel>(
  among: readonly T[],
): (label: ObjectLabel) => T | undefined {
  const byId = new Map(among.map((one) => [one.id, one]));
  const byName = new Map<string, T | undefined>();
  for (const one of among) byName.set(one.name, byName.has(one.name) ? undefined : one);
  return ({ id, name }) => byId.get(id) ?? byName.get(name);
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
  const chosen =
    objects &&
    new Set(
      objects.map(counterpart(TABLES[table].rows === "stations" ? layout.frames : layout.joints)),
    );
  let best: { value: number; row: number } | undefined;
  for (const step of found.steps.keys()) {
    const block = await loadBlock(
      db,
      blockKey(run, cases, table, { caseIndex: cases.indexOf(found), step }),
    );
    for (let row = 0, count = rowCount(layout, table); row < count; row++) {
      if (chosen && !chosen.has(objectOf(layout, table, row))) continue;
      const value = block[row * TABLES[table].columns.length + column];
      if (!best || SCORES[by](value) > SCORES[by](best.value)) best = { value, row };
    }
  }
  if (!best) return unsolved("none of the objects asked for has this result");
  const value = by === "MAGNITUDE" ? Math.abs(best.value) : best.value;
  const isBad = value > (limits?.above ?? Infinity) || value < (limits?.below ?? -Infinity);
  return {
    verdict: limits && (isBad ? "BAD" : "GOOD"),
    value,
    object: objectOf(layout, table, best.row)?.name,
    station: rowPlace(layout, table, best.row).station,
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

import {
  OBJECT_KINDS,
  type ObjectLabel,
  type ResultLayout,
  type ResultStep,
  rowPlace,
  type RowPlace,
  TABLE_NAMES,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import { plural } from "../model/entities/definition.js";
import { DEFINITIONS } from "../model/model.js";
import type { CaseSummary } from "../store/results.js";
import { type ObjectRows, paired, type Pairing, RowPairing, rowsByObject } from "./pairing.js";

/** One of the two runs. */
export interface Side {
  cases: readonly CaseSummary[];
  layout: ResultLayout;
  block(table: TableName, caseIndex: number, step: number): Promise<Float64Array>;
}

/** How one component differs at one object, in SI. */
export interface Difference {
  case: string;
  stepType?: ResultStep["type"];
  stepNumber?: number;
  object?: ObjectLabel;
  /** Whether the two are the object's greatest or least values, its rows being unlike. */
  byExtremes: boolean;
  before: number;
  after: number;
  places: [before: RowPlace, after: RowPlace];
}

/** Less than this share of a table's largest value is round-off. */
const NOISE = 1e-9;

interface StepPair extends Pick<Difference, "case" | "stepType" | "stepNumber"> {
  /** In each run: the index of the case, and that of the step. */
  at: [number, number][];
}

/** Steps go by type and number, so an envelope is never laid beside a single set of values. */
function stepPairs(a: Side, b: Side): { pairs: StepPair[]; unmatched: string[][] } {
  const [earlier, later] = [a, b].map(({ cases }) => cases.filter(({ failure }) => !failure));
  const cases = paired(earlier, later);
  const unmatched = cases.unmatched.map((side) => side.map(({ name }) => name));
  const pairs = cases.pairs.flatMap(([was, is]) => {
    const [p, q] = [was, is].map(({ steps }) =>
      steps.map(({ type, number }, index) => {
        const id = `${type?.toLowerCase()} ${number ?? ""}`.trim();
        return { id, name: id, index };
      }),
    );
    const steps = paired(p, q);
    [was, is].forEach(({ name }, side) => {
      if (steps.pairs.length === 0) unmatched[side].push(name);
      else unmatched[side].push(...steps.unmatched[side].map(({ id }) => `${name} ${id}`));
    });
    return steps.pairs.map(([one, other]): StepPair => {
      const { type: stepType, number: stepNumber } = is.steps[other.index];
      const at: StepPair["at"] = [
        [a.cases.indexOf(was), one.index],
        [b.cases.indexOf(is), other.index],
      ];
      return { case: is.name, stepType, stepNumber, at };
    });
  });
  return { pairs, unmatched };
}

/** Objects that can stay while their rows in one table come or go. */
const SORTS = {
  supports: "jointReactions",
  shells: "shellForces",
  "planes and asolids": "planeStresses",
} as const;

/** The names of what only one of the runs has results for, the earlier run's first. */
export function unmatched(a: Side, b: Side): { what: string; names: string[][] }[] {
  const [earlier, later] = [a.layout, b.layout];
  const lists = [
    ...OBJECT_KINDS.map((kind): [string, Pairing<ObjectLabel>] => [
      plural(DEFINITIONS[kind].noun),
      paired(earlier[kind], later[kind]),
    ]),
    ...Object.entries(SORTS).map(([what, table]): [string, Pairing<ObjectLabel>] => [
      what,
      paired([...rowsByObject(earlier, table).keys()], [...rowsByObject(later, table).keys()]),
    ]),
  ];
  return [
    { what: "cases", names: stepPairs(a, b).unmatched },
    ...lists.map(([what, one]) => ({
      what,
      names: one.unmatched.map((side) => side.map(({ name }) => name)),
    })),
  ];
}

/** Row by row; or where the rows differ, greatest with greatest and least with least. */
function rowPairs(
  { rows, aligned }: ObjectRows,
  value: (side: number, row: number) => number,
): number[][] {
  if (aligned) return rows[0].map((row, i) => [row, rows[1][i]]);
  return [1, -1].map((sign) =>
    rows.map((own, side) =>
      own.reduce((best, row) => (sign * value(side, row) > sign * value(side, best) ? row : best)),
    ),
  );
}

function size({ before, after }: Pick<Difference, "before" | "after">): number {
  return Math.abs(after - before);
}

/** Round-off can swing a principal direction right round, so directions are not compared. */
function comparedColumns(table: TableName): number[] {
  const { dimensions } = TABLES[table];
  return [...dimensions.keys()].filter((i) => !["degrees", "ratio"].includes(dimensions[i]));
}

function noiseIn(table: TableName, blocks: readonly Float64Array[]): number {
  const { columns, linear } = TABLES[table];
  const greater = (most: number, one: number, i: number): number =>
    i % columns.length < linear ? Math.max(most, Math.abs(one)) : most;
  return NOISE * Math.max(...blocks.map((block) => block.reduce(greater, 0)));
}

/** One column of one table, with each object's largest difference in any case, largest first. */
export interface Quantity {
  table: TableName;
  column: number;
  differences: Difference[];
}

async function quantitiesOf(
  table: TableName,
  sides: readonly Side[],
  objects: readonly ObjectRows[],
  steps: readonly StepPair[],
): Promise<Quantity[]> {
  const width = TABLES[table].columns.length;
  const found = comparedColumns(table).map((column) => ({
    column,
    largest: new Map<ObjectRows, Difference>(),
  }));
  for (const { at, ...step } of objects.length > 0 ? steps : []) {
    const blocks = await Promise.all(sides.map((side, i) => side.block(table, ...at[i])));
    const noise = noiseIn(table, blocks);
    for (const { column, largest } of found) {
      const value = (side: number, row: number): number => blocks[side][row * width + column];
      for (const one of objects) {
        for (const [p, q] of rowPairs(one, value)) {
          const [values, leader] = [{ before: value(0, p), after: value(1, q) }, largest.get(one)];
          // Written so that NaN is passed over too.
          if (!(size(values) > (leader ? size(leader) : 0) + noise)) continue;
          largest.set(one, {
            ...step,
            ...values,
            object: one.object,
            byExtremes: !one.aligned,
            places: [rowPlace(sides[0].layout, table, p), rowPlace(sides[1].layout, table, q)],
          });
        }
      }
    }
  }
  return found.flatMap(({ column, largest }) => {
    const differences = [...largest.values()].sort((p, q) => size(q) - size(p));
    return differences.length > 0 ? { table, column, differences } : [];
  });
}

/** The quantities that differ, in the order of the tables, each with its `most` largest changes. */
export async function differences(a: Side, b: Side, most: number): Promise<Quantity[]> {
  const [rows, { pairs }] = [new RowPairing([a.layout, b.layout]), stepPairs(a, b)];
  const all: Quantity[] = [];
  for (const table of TABLE_NAMES) {
    for (const one of await quantitiesOf(table, [a, b], rows.of(table), pairs))
      all.push({ ...one, differences: one.differences.slice(0, most) });
  }
  return all;
}

import {
  type ObjectLabel,
  objectOf,
  type ResultLayout,
  type ResultStep,
  rowCount,
  type TableName,
  TABLES,
} from "../engine/results/results.js";
import { groupBy } from "../model/model-index.js";
import type { CaseSummary } from "../store/results.js";
import { counterpart } from "./reading.js";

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
  object?: ObjectLabel;
  before: number;
  after: number;
  stationBefore?: number;
  stationAfter?: number;
}

/** Less than this share of a table's largest value is round-off. */
const NOISE = 1e-9;

/** Pairs each of `later` with one of `earlier`, and says which are left over. */
function paired<T extends ObjectLabel>(
  earlier: readonly T[],
  later: readonly T[],
): { pairs: [T, T][]; unmatched: [T[], T[]] } {
  const stays = new Set(later.map(({ id }) => id));
  const [byId, find] = [
    new Map(earlier.map((one) => [one.id, one])),
    counterpart(earlier.filter(({ id }) => !stays.has(id))),
  ];
  const pairs = later.flatMap((one): [T, T][] => {
    const match = byId.get(one.id) ?? find(one);
    return match ? [[match, one]] : [];
  });
  const matched = new Set(pairs.flat());
  const alone = (list: readonly T[]): T[] => list.filter((one) => !matched.has(one));
  return { pairs, unmatched: [alone(earlier), alone(later)] };
}

/** An envelope's steps cannot be laid beside a single set of values. */
function casePairs(a: Side, b: Side): ReturnType<typeof paired<CaseSummary>> {
  const [earlier, later] = [a, b].map(({ cases }) => cases.filter(({ failure }) => !failure));
  const { pairs, unmatched } = paired(earlier, later);
  const unlike = pairs.filter(([one, other]) => one.steps.length !== other.steps.length);
  for (const pair of unlike) pair.forEach((one, side) => unmatched[side].push(one));
  return { pairs: pairs.filter((pair) => !unlike.includes(pair)), unmatched };
}

function supportsOf({ joints, rows }: ResultLayout): ObjectLabel[] {
  return rows.supports.object.map((joint) => joints[joint]);
}

/** The names of what only one of the runs has results for, the earlier run's first. */
export function unmatched(a: Side, b: Side): { what: string; names: string[][] }[] {
  const lists = {
    cases: casePairs(a, b),
    joints: paired(a.layout.joints, b.layout.joints),
    supports: paired(supportsOf(a.layout), supportsOf(b.layout)),
    frames: paired(a.layout.frames, b.layout.frames),
  };
  return Object.entries(lists).map(([what, one]) => ({
    what,
    names: one.unmatched.map((side) => side.map(({ name }) => name)),
  }));
}

interface ObjectRows {
  object?: ObjectLabel;
  rows: [number[], number[]];
  /** Whether the rows are at the same shares of the length in both runs. */
  aligned: boolean;
}

function objectRows(table: TableName, a: ResultLayout, b: ResultLayout): ObjectRows[] {
  const { rows: of } = TABLES[table];
  if (of === "base") return [{ rows: [[0], [0]], aligned: true }];
  const [earlier, later] = [a, b].map((layout) =>
    groupBy(
      Array(rowCount(layout, table)).keys(),
      (row) => objectOf(layout, table, row) as ObjectLabel,
    ),
  );
  const shares = (
    {
      rows: {
        stations: { station: at },
      },
    }: ResultLayout,
    rows: number[],
  ): number[] => (of === "stations" ? rows.map((row) => at[row] / at[rows[rows.length - 1]]) : [0]);
  return paired([...earlier.keys()], [...later.keys()]).pairs.map(([was, object]) => {
    const rows: ObjectRows["rows"] = [earlier.get(was) ?? [], later.get(object) ?? []];
    const [p, q] = [shares(a, rows[0]), shares(b, rows[1])];
    return {
      object,
      rows,
      aligned: p.length === q.length && p.every((share, i) => Math.abs(share - q[i]) < NOISE),
    };
  });
}

/** Station by station; or where the stations differ, greatest with greatest and least with least. */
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

/** For each column of a table, each object's largest difference in any case, largest first. */
export async function differences(table: TableName, a: Side, b: Side): Promise<Difference[][]> {
  const width = TABLES[table].columns.length;
  const objects = objectRows(table, a.layout, b.layout);
  const found = Array.from({ length: width }, () => new Map<ObjectRows, Difference>());
  const station = ({ layout }: Side, row: number): number | undefined =>
    TABLES[table].rows === "stations" ? layout.rows.stations.station[row] : undefined;
  for (const [was, is] of casePairs(a, b).pairs) {
    for (const [step, { type }] of is.steps.entries()) {
      const blocks = [
        await a.block(table, a.cases.indexOf(was), step),
        await b.block(table, b.cases.indexOf(is), step),
      ];
      const noise =
        NOISE *
        Math.max(
          ...blocks.map((block) => block.reduce((most, one) => Math.max(most, Math.abs(one)), 0)),
        );
      found.forEach((largest, column) => {
        const value = (side: number, row: number): number => blocks[side][row * width + column];
        for (const one of objects) {
          for (const [p, q] of rowPairs(one, value)) {
            const [values, leader] = [
              { before: value(0, p), after: value(1, q) },
              largest.get(one),
            ];
            if (size(values) <= (leader ? size(leader) : 0) + noise) continue;
            const place = {
              object: one.object,
              stationBefore: station(a, p),
              stationAfter: station(b, q),
            };
            largest.set(one, { case: is.name, stepType: type, ...place, ...values });
          }
        }
      });
    }
  }
  return found.map((largest) => [...largest.values()].sort((p, q) => size(q) - size(p)));
}

import {
  type ObjectLabel,
  objectOf,
  type ResultLayout,
  rowCount,
  rowPlace,
  type TableName,
} from "../engine/results/results.js";
import { groupBy } from "../model/model-index.js";

/** Places this close, in metres or as shares of a length, are the same. */
const SAME_PLACE = 1e-9;

/** The name and the id of a joint that meshing made depend on the mesh, so it goes by its place. */
function keysOf({ id, name, position }: ObjectLabel): { id: string; name: string } {
  if (!position) return { id: `id ${id}`, name: `name ${name}` };
  const place = `at ${position.map((one) => Math.round(one / SAME_PLACE)).join()}`;
  return { id: `${place} ${id}`, name: place };
}

/** An entity is followed by its id, or by its name where it has been removed and made again. */
export function counterpart<T extends ObjectLabel>(
  among: readonly T[],
): (label: ObjectLabel) => T | undefined {
  const known = new Map<string, T | undefined>();
  for (const one of among) {
    const { id, name } = keysOf(one);
    known.set(id, one).set(name, known.has(name) ? undefined : one);
  }
  return (label) => {
    const { id, name } = keysOf(label);
    return known.get(id) ?? known.get(name);
  };
}

export interface Pairing<T> {
  pairs: [T, T][];
  unmatched: [T[], T[]];
}

/** Pairs each of `later` with one of `earlier`, and says which are left over. */
export function paired<T extends ObjectLabel>(
  earlier: readonly T[],
  later: readonly T[],
): Pairing<T> {
  const byId = new Map(earlier.map((one) => [keysOf(one).id, one]));
  const stays = new Set(later.map((one) => keysOf(one).id));
  const gone = counterpart(earlier.filter((one) => !stays.has(keysOf(one).id)));
  const come = counterpart(later.filter((one) => !byId.has(keysOf(one).id)));
  const pairs = later.flatMap((one): [T, T][] => {
    const namesake = gone(one);
    const match = byId.get(keysOf(one).id) ?? (namesake && come(namesake) && namesake);
    return match ? [[match, one]] : [];
  });
  const matched = new Set(pairs.flat());
  const alone = (list: readonly T[]): T[] => list.filter((one) => !matched.has(one));
  return { pairs, unmatched: [alone(earlier), alone(later)] };
}

/** Stands for the object of the one row of base reactions. */
const BASE: ObjectLabel = { id: "", name: "" };

export function rowsByObject(layout: ResultLayout, table: TableName): Map<ObjectLabel, number[]> {
  return groupBy(
    Array(rowCount(layout, table)).keys(),
    (row) => objectOf(layout, table, row) ?? BASE,
  );
}

/** The rows of one object in two runs. */
export interface ObjectRows {
  object?: ObjectLabel;
  rows: [number[], number[]];
  /** Whether each row of one run is at the same place as the row beside it in the other. */
  aligned: boolean;
}

/** Finds the rows of a table that stand for the same thing in two layouts. */
export class RowPairing {
  private readonly laterJoints: Map<ObjectLabel | undefined, ObjectLabel>;

  constructor(private readonly layouts: readonly [ResultLayout, ResultLayout]) {
    this.laterJoints = new Map(paired(layouts[0].joints, layouts[1].joints).pairs);
  }

  of(table: TableName): ObjectRows[] {
    const [earlier, later] = this.layouts.map((layout) => rowsByObject(layout, table));
    return paired([...earlier.keys()], [...later.keys()]).pairs.map(([was, is]) => {
      const rows: ObjectRows["rows"] = [earlier.get(was) ?? [], later.get(is) ?? []];
      return { object: is === BASE ? undefined : is, rows, aligned: this.isAligned(table, rows) };
    });
  }

  private isAligned(table: TableName, rows: ObjectRows["rows"]): boolean {
    if (rows[0].length !== rows[1].length) return false;
    const [p, q] = rows.map((own, side) =>
      own.map((row) => rowPlace(this.layouts[side], table, row)),
    );
    const share = (places: typeof p, i: number): number =>
      (places[i].station ?? 0) / (places[places.length - 1].station ?? 1);
    return p.every(
      ({ element, joint }, i) =>
        element === q[i].element &&
        this.laterJoints.get(joint) === q[i].joint &&
        Math.abs(share(p, i) - share(q, i)) < SAME_PLACE,
    );
  }
}

import { triangulate } from "../../../numeric/triangulate.js";
import type { Pair } from "../centres.js";
import { distinctEdges, joinOutlines, windingNumber } from "./outlines.js";
import { facingSides, piecesOf, type Three, type Triangle, type Triangles } from "./triangles.js";

export interface Part {
  points: readonly number[];
  hole: boolean;
  /** Its place in the list of the section's materials. */
  material: number;
}

/** What is wrong or doubtful in one of the parts, or without `part` in the whole. */
export interface Remark {
  part?: number;
  cause: string;
}

/** Which material is where. Lengths are in units of `scale`, from the middle of the parts. */
export interface Layout extends Triangles {
  scale: number;
  /** If there are any, there are no triangles. */
  errors: Remark[];
  warnings: Remark[];
}

/** A triangle that no outline crosses, and the parts that it lies in. */
interface Cell {
  corners: Three;
  parts: number[];
}

export function boxOf(points: readonly Pair[]): { size: Pair; middle: Pair } {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => [
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
  ]);
  return { size: [right - left, top - bottom], middle: [(left + right) / 2, (bottom + top) / 2] };
}

function refused(...errors: Remark[]): Layout {
  return { points: [], triangles: [], scale: 1, errors, warnings: [] };
}

function cornersOf({ points }: Part): Pair[] {
  return Array.from({ length: points.length / 2 }, (_, k) => [points[2 * k], points[2 * k + 1]]);
}

/** A sound outline goes once round all that it encloses, and always the same way. */
function outlineProblem(windings: Set<number>): string | undefined {
  if (windings.size === 0) return "enclose no area";
  if (windings.size === 1 && (windings.has(1) || windings.has(-1))) return undefined;
  return "make an outline that crosses itself; give the corners in order round it";
}

/** For each part, the parts that it lies wholly within, itself among them. */
function enclosures(cells: readonly Cell[]): Set<number>[] {
  const around: (Set<number> | undefined)[] = [];
  for (const { parts } of cells) {
    for (const part of parts) {
      around[part] = new Set(parts.filter((other) => around[part]?.has(other) ?? true));
    }
  }
  return around as Set<number>[];
}

/** A hole cuts all that does not lie within it; of what is left, the innermost part counts. */
function fill(parts: readonly Part[], cells: readonly Cell[]): Omit<Layout, "points" | "scale"> {
  const around = enclosures(cells);
  const within = (inner: number, outer: number): boolean => around[inner].has(outer);
  const triangles: Triangle[] = [];
  const [cutting, crossing, clashing] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const { corners, parts: here } of cells) {
    const holes = here.filter((part) => parts[part].hole);
    const left = here.filter((part) => {
      if (parts[part].hole) return false;
      const cutBy = holes.filter((hole) => !within(part, hole));
      for (const hole of cutBy) cutting.add(hole);
      for (const hole of cutBy) if (!within(hole, part)) crossing.add(hole);
      return cutBy.length === 0;
    });
    const innermost = left.filter((a) => !left.some((b) => within(b, a) && !within(a, b)));
    if (innermost.length === 0) continue;
    const { material } = parts[innermost[0]];
    for (const part of innermost) if (parts[part].material !== material) clashing.add(part);
    triangles.push({ corners, material });
  }
  const idle = [...parts.keys()].filter((part) => parts[part].hole && !cutting.has(part));
  const remarks = (all: Iterable<number>, cause: string): Remark[] =>
    [...all].map((part) => ({ part, cause }));
  return {
    triangles,
    errors: [
      ...remarks(idle, "make a hole that is in no solid part, or that is the whole of one"),
      ...remarks(clashing, "overlap a part of another material, and neither is inside the other"),
    ],
    warnings: remarks(crossing, "make a hole that crosses the edge of a part, and cuts into it"),
  };
}

function cellsOf(
  polygons: Pair[][],
): (Pick<Layout, "points" | "errors"> & { cells: Cell[] }) | undefined {
  const outlines = joinOutlines(polygons);
  if (!outlines) return undefined;
  const { points, rings } = outlines;
  const windings = rings.map(() => new Set<number>());
  const cells = triangulate(points, distinctEdges(rings)).map((corners) => {
    const [a, b, c] = corners.map((corner) => points[corner]);
    const centre: Pair = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
    const parts = [...rings.keys()].filter((part) => {
      const winding = windingNumber(points, rings[part], centre);
      if (winding !== 0) windings[part].add(winding);
      return winding !== 0;
    });
    return { corners, parts };
  });
  const errors = windings.flatMap((seen, part) => {
    const cause = outlineProblem(seen);
    return cause ? [{ part, cause }] : [];
  });
  return { points, cells, errors };
}

export function layOut(parts: readonly Part[]): Layout {
  if (parts.every(({ hole }) => hole))
    return refused({ cause: "is POLYGON, but it has no solid section polygon" });
  const polygons = parts.map(cornersOf);
  const { size, middle } = boxOf(polygons.flat());
  const scale = Math.max(...size) || 1;
  const scaled = ([x, y]: Pair): Pair => [(x - middle[0]) / scale, (y - middle[1]) / scale];
  const divided = Number.isFinite(scale) && cellsOf(polygons.map((corners) => corners.map(scaled)));
  if (!divided) return refused({ cause: "has polygons whose edges all but coincide in a tangle" });
  if (divided.errors.length > 0) return refused(...divided.errors);

  const { triangles, errors, warnings } = fill(parts, divided.cells);
  if (errors.length > 0) return refused(...errors);
  if (triangles.length === 0) return refused({ cause: "has holes that leave nothing of it" });
  const pieces = piecesOf(facingSides(triangles.map(({ corners }) => corners))).length;
  if (pieces > 1) {
    const cause = `is in ${pieces} pieces with no edge in common; they bend as one, but each twists and shears alone`;
    warnings.push({ cause });
  }
  return { points: divided.points, triangles, scale, errors, warnings };
}

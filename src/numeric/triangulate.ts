import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";

type Pair = readonly [number, number];

/** A triangle this low for its length is three points in line, but for round-off. */
const FLAT = 1e-9;
const GRID_STEPS = 2 ** 30;

/**
 * The constrained Delaunay triangles of the points' convex hull, each anticlockwise. Every one of
 * `edges`, a pair of indices of points, is kept. It throws if edges cross, if one passes through a
 * point, or if two points coincide. The slivers that round-off leaves along a straight side are
 * left out, so a triangle's centre tells safely which side of an outline it is on.
 */
export function triangulate(
  points: readonly Pair[],
  edges: readonly Pair[],
): [number, number, number][] {
  const delaunay = new Delaunator(onGrid(points));
  if (delaunay.triangles.length === 0) return [];
  const constrainer = new Constrainautor(delaunay);
  const lost = constrainer.untriangulatedPoints();
  if (lost.length > 0) throw new Error(`Point ${lost[0]} coincides with another`);
  constrainer.constrainAll(edges);

  const corners = delaunay.triangles;
  const triangles: [number, number, number][] = [];
  for (let k = 0; k < corners.length; k += 3) {
    // Delaunator's own order is clockwise when y points up.
    const [a, b, c] = [corners[k], corners[k + 2], corners[k + 1]];
    if (!isFlat(points[a], points[b], points[c])) triangles.push([a, b, c]);
  }
  return triangles;
}

/**
 * Delaunator's circle test is not exact, and tangles points that are in line but for round-off. On
 * a grid of whole numbers they are either exactly in line or clearly not.
 */
function onGrid(points: readonly Pair[]): Float64Array {
  const [x0, y0] = points.at(0) ?? [0, 0];
  const reach = points.reduce((most, [x, y]) => Math.max(most, Math.hypot(x - x0, y - y0)), 0);
  const scale = GRID_STEPS / (reach || 1);
  const coordinates = new Float64Array(2 * points.length);
  points.forEach(([x, y], k) => {
    coordinates[2 * k] = Math.round((x - x0) * scale);
    coordinates[2 * k + 1] = Math.round((y - y0) * scale);
  });
  return coordinates;
}

function isFlat(a: Pair, b: Pair, c: Pair): boolean {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  return ux * vy - uy * vx <= FLAT * Math.max(ux * ux + uy * uy, vx * vx + vy * vy);
}

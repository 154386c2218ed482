import {
  crossing,
  distanceToSegment,
  edgesOf,
  insideAngles,
  type Point2,
  span,
} from "../numeric/polygon.js";
import { added, cross, dot, norm, separation, unit, type Vector3 } from "../numeric/vector3.js";
import { areaVector, axesAlong, inPlane } from "./axes.js";

/** Corners nearer than this share of an outline's size to each other, or to one line, are there. */
const DEGENERATE = 1e-6;

/** The normals at two corners of a quadrilateral may differ by this many degrees. */
const MOST_WARP = 45;

/** A polygon of more corners may leave its plane by this share of its size. */
const MOST_BOW = 0.01;

/** The corners in the outline's own plane, where they run anticlockwise. */
export function flattened(corners: readonly Vector3[]): Point2[] {
  const axes = axesAlong(areaVector(corners), added(corners[1], corners[0], -1), 2, 0);
  return corners.map((corner) => inPlane(axes, corners[0], corner));
}

/** The number of a corner with an inside angle of more than 180°, or −1. */
export function reflexCorner(corners: readonly Vector3[]): number {
  return insideAngles(flattened(corners)).findIndex((angle) => angle > 180.01);
}

function crossesItself(outline: readonly Point2[], tolerance: number): boolean {
  const edges = edgesOf(outline);
  return edges.some(([a, b]) =>
    edges.some(
      ([c, d]) =>
        c !== a &&
        c !== b &&
        (distanceToSegment(a, b, c) <= tolerance ||
          (d !== a && crossing(a, b, c, d) !== undefined)),
    ),
  );
}

function warpOf(corners: readonly Vector3[]): number {
  const sides = edgesOf(corners).map(([a, b]) => unit(added(b, a, -1)));
  // A corner that is nearly straight has no normal to speak of.
  const normals = edgesOf(sides)
    .map(([a, b]) => cross(a, b))
    .filter((normal) => norm(normal) > 0.1)
    .map(unit);
  return Math.max(
    0,
    ...normals.flatMap((a) =>
      normals.map((b) => (Math.acos(Math.min(1, dot(a, b))) * 180) / Math.PI),
    ),
  );
}

/** Why some corners make no surface, in words that follow "joints". */
export function outlineProblem(corners: readonly Vector3[]): string | undefined {
  const size = Math.max(...corners.map((corner) => separation(corner, corners[0])));
  if (edgesOf(corners).some(([a, b]) => separation(a, b) <= DEGENERATE * size))
    return "put two corners at one point";
  const normal = areaVector(corners);
  if (norm(normal) <= DEGENERATE * size ** 2)
    return "enclose no area: they lie in a line, or the outline crosses itself";
  const outline = flattened(corners);
  if (
    edgesOf(outline).some((edge) => !(span(...edge) > 0)) ||
    crossesItself(outline, DEGENERATE * size)
  )
    return "make an outline that crosses or touches itself";
  if (corners.length === 4 && reflexCorner(corners) < 0)
    return warpOf(corners) > MOST_WARP ? `are warped by more than ${MOST_WARP}°` : undefined;
  const heights = corners.map((corner) => dot(unit(normal), added(corner, corners[0], -1)));
  return Math.max(...heights) - Math.min(...heights) > MOST_BOW * size
    ? "do not lie in one plane"
    : undefined;
}

import type { Area } from "../../model/model.js";
import { locate, QUADRILATERAL } from "../../numeric/isoparametric.js";
import {
  between,
  distanceToOutline,
  distanceToSegment,
  edgesOf,
  encloses,
  insideAngles,
  meanValueWeights,
  type Point2,
  shareAlong,
  span,
} from "../../numeric/polygon.js";
import { triangulate } from "../../numeric/triangulate.js";
import { evenPlaces, stopsThrough } from "./context.js";

/** How an object is cut up. A point is its weights on the object's corners. */
export interface Grid {
  points: number[][];
  /** Each has the order of an element's corners. */
  cells: number[][];
}

/** Two triangles make one quadrilateral if none of its angles is further than this from square. */
const SKEW = 50;

/** The longest step along a quadrilateral's direction, as a share of the way. */
export function stepFor(length: number, divisions: number, maxSize: number | undefined): number {
  return 1 / (evenPlaces(length, divisions, maxSize).length + 1);
}

function quadrilateralGrid(
  area: Area,
  outline: readonly Point2[],
  joints: readonly Point2[],
  tolerance: number,
): Grid {
  const sides = edgesOf(outline).map(([a, b]) => span(a, b));
  const places = joints.map((joint) => locate(outline, joint));
  const [along1, along2] = ([1, 2] as const).map((direction, k) => {
    const length = Math.max(sides[k], sides[k + 2]);
    const step = stepFor(length, area[`divisions${direction}`], area[`maxSize${direction}`]);
    return stopsThrough(
      places.map((at) => (1 + at[k]) / 2),
      step,
      tolerance / length,
    );
  });
  const row = along1.length;
  return {
    points: along2.flatMap((t) => along1.map((s) => QUADRILATERAL.values([2 * s - 1, 2 * t - 1]))),
    cells: along2
      .slice(1)
      .flatMap((_, j) =>
        along1.slice(1).map((__, i) => [0, 1, row + 1, row].map((step) => j * row + i + step)),
      ),
  };
}

/** Parallelograms, with a row of triangles along the edge opposite the first corner. */
function triangleGrid(area: Area, outline: readonly Point2[]): Grid {
  const sides = edgesOf(outline).map(([a, b]) => span(a, b));
  const n = Math.round(
    1 /
      Math.min(
        stepFor(sides[0], area.divisions1, area.maxSize1),
        stepFor(sides[2], area.divisions2, area.maxSize2),
      ),
  );
  const grid: Grid = { points: [], cells: [] };
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i + j <= n; i++) {
      const [at, above] = [grid.points.length, grid.points.length + n + 1 - j];
      grid.points.push([(n - i - j) / n, i / n, j / n]);
      if (i + j < n)
        grid.cells.push(i + j < n - 1 ? [at, at + 1, above + 1, above] : [at, at + 1, above]);
    }
  }
  return grid;
}

/** Points of a lattice along the longest edge that keep clear of the outline and of given points. */
function latticeIn(outline: readonly Point2[], size: number, taken: readonly Point2[]): Point2[] {
  const [a, b] = edgesOf(outline).reduce((best, edge) =>
    span(...edge) > span(...best) * (1 + 1e-9) ? edge : best,
  );
  const [c, s] = [(b[0] - a[0]) / span(a, b), (b[1] - a[1]) / span(a, b)];
  const [us, vs] = [
    [c, s],
    [-s, c],
  ].map(([x, y]) => {
    const levels = outline.map((corner) => corner[0] * x + corner[1] * y);
    const least = Math.min(...levels);
    return evenPlaces(Math.max(...levels) - least, 1, size).map((at) => least + at);
  });
  return vs
    .flatMap((v) => us.map((u): Point2 => [u * c - v * s, u * s + v * c]))
    .filter(
      (point) =>
        encloses(outline, point) &&
        distanceToOutline(outline, point) > 0.4 * size &&
        taken.every((one) => span(one, point) > 0.4 * size),
    );
}

/** Joins pairs of triangles, the squarest first. */
function paired(triangles: readonly number[][], places: readonly Point2[]): number[][] {
  const across = new Map<string, [triangle: number, apex: number]>();
  const pairs: { triangles: number[]; cell: number[]; skew: number }[] = [];
  triangles.forEach((triangle, t) => {
    edgesOf(triangle).forEach(([a, b], k) => {
      const [apex, other] = [triangle[(k + 2) % 3], across.get(`${b} ${a}`)];
      across.set(`${a} ${b}`, [t, apex]);
      if (!other) return;
      const cell = [a, other[1], b, apex];
      const skew = Math.max(
        ...insideAngles(cell.map((point) => places[point])).map((angle) => Math.abs(angle - 90)),
      );
      if (skew <= SKEW) pairs.push({ triangles: [t, other[0]], cell, skew });
    });
  });
  const left = new Set(triangles.keys());
  const cells = pairs
    .sort((a, b) => a.skew - b.skew)
    .flatMap((pair) => {
      if (!pair.triangles.every((t) => left.has(t))) return [];
      for (const t of pair.triangles) left.delete(t);
      return [pair.cell];
    });
  return [...cells, ...Array.from(left, (t) => triangles[t])];
}

function polygonGrid(
  area: Area,
  outline: readonly Point2[],
  joints: readonly Point2[],
  tolerance: number,
): Grid {
  const edges = edgesOf(outline);
  const size = Math.min(
    area.maxSize1 ?? Infinity,
    area.maxSize2 ?? Infinity,
    area.divisions1 > 1 ? span(...edges[0]) / area.divisions1 : Infinity,
    area.divisions2 > 1 ? span(...edges[edges.length - 1]) / area.divisions2 : Infinity,
  );
  const rim = edges.flatMap(([a, b], k) => {
    const onEdge = joints
      .filter((joint) => distanceToSegment(a, b, joint) <= tolerance)
      .map((joint) => shareAlong(a, b, joint));
    return stopsThrough(onEdge, size / span(a, b), tolerance / span(a, b))
      .slice(0, -1)
      .map((share) => ({
        place: between(a, b, share),
        weights: outline.map((_, corner) =>
          corner === k ? 1 - share : corner === (k + 1) % edges.length ? share : 0,
        ),
      }));
  });
  const inner = joints.filter(
    (joint, n) =>
      distanceToOutline(outline, joint) > tolerance &&
      joints.slice(0, n).every((other) => span(other, joint) > tolerance),
  );
  const inside = [...inner, ...latticeIn(outline, size, inner)];
  const places = [...rim.map(({ place }) => place), ...inside];
  const triangles = triangulate(places, edgesOf([...rim.keys()])).filter(([a, b, c]) =>
    encloses(outline, between(between(places[a], places[b], 1 / 2), places[c], 1 / 3)),
  );
  return {
    points: [
      ...rim.map(({ weights }) => weights),
      ...inside.map((place) => meanValueWeights(outline, place)),
    ],
    cells: paired(triangles, places),
  };
}

/** Cuts up an anticlockwise outline, with points at the given joints, which lie in it or on it. */
export function areaGrid(
  area: Area,
  outline: readonly Point2[],
  joints: readonly Point2[],
  tolerance: number,
): Grid {
  if (outline.length === 3 && joints.length === 0) return triangleGrid(area, outline);
  const isConvex = outline.length === 4 && insideAngles(outline).every((angle) => angle < 179);
  return isConvex
    ? quadrilateralGrid(area, outline, joints, tolerance)
    : polygonGrid(area, outline, joints, tolerance);
}

import type { Pair } from "../centres.js";

/** In a section scaled to a size of one, what is nearer than this touches. */
const TOUCHING = 1e-6;
const MOST_PASSES = 8;

/** Closed outlines that meet only at points they share. Each ring lists indices of points. */
export interface Outlines {
  points: Pair[];
  rings: number[][];
}

/** Twice the area of the triangle, positive if it is anticlockwise. */
export function turn(a: Pair, b: Pair, c: Pair): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function between(a: Pair, b: Pair): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** A number for the edge from one point to another. */
export function edgeKey(from: number, to: number): number {
  return from * 2 ** 20 + to;
}

export function edgesOf(ring: readonly number[]): Pair[] {
  return ring.map((point, k) => [point, ring[(k + 1) % ring.length]]);
}

/** Every edge once, its lower index first. */
export function distinctEdges(rings: readonly number[][]): Pair[] {
  const edges = new Map<number, Pair>();
  for (const [a, b] of rings.flatMap(edgesOf)) {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    if (low !== high) edges.set(edgeKey(low, high), [low, high]);
  }
  return [...edges.values()];
}

/** How many times a ring goes anticlockwise round a place that is not on it. */
export function windingNumber(points: readonly Pair[], ring: number[], place: Pair): number {
  let winding = 0;
  let from = points[ring[ring.length - 1]];
  for (const index of ring) {
    const to = points[index];
    if (from[1] <= place[1] !== to[1] <= place[1]) {
      const upward = to[1] > from[1];
      if (turn(from, to, place) > 0 === upward) winding += upward ? 1 : -1;
    }
    from = to;
  }
  return winding;
}

/** Points, of which those that touch are one. */
class PointSet {
  readonly points: Pair[] = [];
  private readonly cells = new Map<string, number>();

  add(point: Pair): number {
    // A cell's diagonal is less than the tolerance, so it holds one point at most.
    const [i, j] = point.map((value) => Math.floor((1.5 * value) / TOUCHING));
    for (let k = 0; k < 25; k++) {
      const near = this.cells.get(`${i - 2 + (k % 5)} ${j - 2 + Math.floor(k / 5)}`);
      if (near !== undefined && between(this.points[near], point) < TOUCHING) return near;
    }
    this.cells.set(`${i} ${j}`, this.points.length);
    return this.points.push(point) - 1;
  }
}

function liesOn(points: readonly Pair[], [from, to]: Pair, index: number): boolean {
  if (index === from || index === to) return false;
  const [a, b, point] = [points[from], points[to], points[index]];
  const length = between(a, b);
  if (Math.abs(turn(a, b, point)) >= TOUCHING * length) return false;
  return between(a, point) < length && between(b, point) < length;
}

function crossing(a: Pair, b: Pair, c: Pair, d: Pair): Pair | undefined {
  const [atA, atB] = [turn(c, d, a), turn(c, d, b)];
  if (atA * atB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return undefined;
  const ratio = atA / (atA - atB);
  return [a[0] + ratio * (b[0] - a[0]), a[1] + ratio * (b[1] - a[1])];
}

/** For each edge that others touch or cross, the points at which they do. */
function findCuts(set: PointSet, edges: Pair[]): Map<number, Set<number>> {
  const { points } = set;
  const cuts = new Map<number, Set<number>>();
  const cut = (edge: Pair, point: number): void => {
    const key = edgeKey(...edge);
    if (!edge.includes(point)) cuts.set(key, (cuts.get(key) ?? new Set<number>()).add(point));
  };
  const boxes = edges.map((edge) => {
    const [[x1, y1], [x2, y2]] = edge.map((index) => points[index]);
    const [right, top] = [Math.max(x1, x2) + TOUCHING, Math.max(y1, y2) + TOUCHING];
    return { edge, left: Math.min(x1, x2), bottom: Math.min(y1, y2), right, top };
  });
  boxes.sort((a, b) => a.left - b.left);
  boxes.forEach(({ edge, right, bottom, top }, i) => {
    for (let j = i + 1; j < boxes.length && boxes[j].left <= right; j++) {
      if (boxes[j].bottom > top || boxes[j].top < bottom) continue;
      const other = boxes[j].edge;
      const onEdge = other.filter((end) => liesOn(points, edge, end));
      const onOther = edge.filter((end) => liesOn(points, other, end));
      for (const end of onEdge) cut(edge, end);
      for (const end of onOther) cut(other, end);
      if (onEdge.length + onOther.length > 0) continue;
      const place = crossing(points[edge[0]], points[edge[1]], points[other[0]], points[other[1]]);
      if (place) for (const one of [edge, other]) cut(one, set.add(place));
    }
  });
  return cuts;
}

/** Gives the polygons a corner wherever they touch or cross. Undefined if that never settles. */
export function joinOutlines(polygons: readonly Pair[][]): Outlines | undefined {
  const set = new PointSet();
  const { points } = set;
  let rings = polygons.map((corners) => corners.map((corner) => set.add(corner)));
  // A cut bends an edge a little, which can make it touch something else.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const cuts = findCuts(set, distinctEdges(rings));
    if (cuts.size === 0) return { points, rings };
    rings = rings.map((ring) =>
      edgesOf(ring).flatMap(([from, to]) => {
        const within = [...(cuts.get(edgeKey(Math.min(from, to), Math.max(from, to))) ?? [])];
        const along = (index: number): number => between(points[from], points[index]);
        return [from, ...within.sort((a, b) => along(a) - along(b))];
      }),
    );
  }
  return undefined;
}

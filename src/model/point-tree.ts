import type { Point } from "./geometry.js";

const AXES = ["x", "y", "z"] as const;
const LEAF_SIZE = 16;

type Branch<T> =
  | { points: T[] }
  | { axis: (typeof AXES)[number]; split: number; below: Branch<T>; above: Branch<T> };

function extent(points: readonly Point[], axis: (typeof AXES)[number]): number {
  let [least, most] = [Infinity, -Infinity];
  for (const point of points) {
    least = Math.min(least, point[axis]);
    most = Math.max(most, point[axis]);
  }
  return most - least;
}

function grow<T extends Point>(points: T[]): Branch<T> {
  if (points.length <= LEAF_SIZE) return { points };
  const extents = AXES.map((axis) => extent(points, axis));
  const axis = AXES[extents.indexOf(Math.max(...extents))];
  points.sort((a, b) => a[axis] - b[axis]);
  const half = points.length >> 1;
  const split = points[half][axis];
  return { axis, split, below: grow(points.slice(0, half)), above: grow(points.slice(half)) };
}

/** A k-d tree, so that finding the joints near a frame does not mean looking at them all. */
export class PointTree<T extends Point> {
  private readonly root: Branch<T>;

  constructor(points: readonly T[]) {
    this.root = grow([...points]);
  }

  /** The points in the box around some places, widened by a margin. */
  around(places: readonly (readonly number[])[], margin: number): T[] {
    const corner = (pick: (...values: number[]) => number): Point => {
      const [x, y, z] = [0, 1, 2].map((axis) => pick(...places.map((place) => place[axis])));
      return { x, y, z };
    };
    return this.inBox(corner(Math.min), corner(Math.max), margin);
  }

  /** The points in the box with corners a and b, widened by a margin. */
  inBox(a: Point, b: Point, margin: number): T[] {
    const low = { x: 0, y: 0, z: 0 };
    const high = { x: 0, y: 0, z: 0 };
    for (const axis of AXES) {
      low[axis] = Math.min(a[axis], b[axis]) - margin;
      high[axis] = Math.max(a[axis], b[axis]) + margin;
    }
    const inside = (point: T): boolean =>
      AXES.every((axis) => point[axis] >= low[axis] && point[axis] <= high[axis]);
    const found: T[] = [];
    const pending = [this.root];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      if ("points" in branch) {
        found.push(...branch.points.filter(inside));
        continue;
      }
      if (low[branch.axis] <= branch.split) pending.push(branch.below);
      if (high[branch.axis] >= branch.split) pending.push(branch.above);
    }
    return found;
  }
}

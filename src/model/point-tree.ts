import type { Point } from "./geometry.js";

const LEAF_SIZE = 8;

/** A k-d tree, so that finding the joints near a frame does not mean looking at them all. */
export class PointTree<T extends Point> {
  /** Each part of this list is split at its middle, along that place's axis. */
  private readonly order: Int32Array;
  private readonly axes: Uint8Array;
  private readonly splits: Float64Array;
  private readonly coordinates: Float64Array;

  constructor(private readonly points: readonly T[]) {
    this.order = Int32Array.from(points.keys());
    this.axes = new Uint8Array(points.length);
    this.splits = new Float64Array(points.length);
    this.coordinates = new Float64Array(3 * points.length);
    points.forEach(({ x, y, z }, n) => this.coordinates.set([x, y, z], 3 * n));
    this.grow(0, points.length);
  }

  private extent(from: number, to: number, axis: number): number {
    let [least, most] = [Infinity, -Infinity];
    for (let at = from; at < to; at++) {
      least = Math.min(least, this.coordinates[3 * this.order[at] + axis]);
      most = Math.max(most, this.coordinates[3 * this.order[at] + axis]);
    }
    return most - least;
  }

  private grow(from: number, to: number): void {
    if (to - from <= LEAF_SIZE) return;
    const { order, coordinates } = this;
    const extents = [0, 1, 2].map((axis) => this.extent(from, to, axis));
    const axis = Math.max(0, extents.indexOf(Math.max(...extents)));
    order.subarray(from, to).sort((a, b) => coordinates[3 * a + axis] - coordinates[3 * b + axis]);
    const half = (from + to) >> 1;
    this.axes[half] = axis;
    this.splits[half] = coordinates[3 * order[half] + axis];
    this.grow(from, half);
    this.grow(half, to);
  }

  /** The points in the box around some places, widened by a margin. */
  around(places: readonly (readonly number[])[], margin: number): T[] {
    const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (const place of places) {
      for (let axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], place[axis] - margin);
        box[3 + axis] = Math.max(box[3 + axis], place[axis] + margin);
      }
    }
    const found: T[] = [];
    this.collect(0, this.points.length, box, found);
    return found;
  }

  /** The points in the box with corners a and b, widened by a margin. */
  inBox(a: Point, b: Point, margin: number): T[] {
    return this.around(
      [
        [a.x, a.y, a.z],
        [b.x, b.y, b.z],
      ],
      margin,
    );
  }

  /** The box is its three least coordinates, and then its three greatest. */
  private collect(from: number, to: number, box: readonly number[], found: T[]): void {
    if (to - from > LEAF_SIZE) {
      const half = (from + to) >> 1;
      if (box[3 + this.axes[half]] >= this.splits[half]) this.collect(half, to, box, found);
      if (box[this.axes[half]] <= this.splits[half]) this.collect(from, half, box, found);
      return;
    }
    for (let at = from; at < to; at++) {
      let isInside = true;
      for (let axis = 0; isInside && axis < 3; axis++) {
        const coordinate = this.coordinates[3 * this.order[at] + axis];
        isInside = coordinate >= box[axis] && coordinate <= box[3 + axis];
      }
      if (isInside) found.push(this.points[this.order[at]]);
    }
  }
}

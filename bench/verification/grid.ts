import type { Vector3 } from "../../src/numeric/vector3.js";

const tetrahedron = ([a, b, c, d]: number[]): number[] => [a, b, c, c, d, d, d, d];
const pyramid = (base: number[]): number[] => [...base, 8, 8, 8, 8];

/** How a cell is cut into elements. Bits 0 to 2 of a corner are its steps, and 8 is the centre. */
// prettier-ignore
export const CUTS = {
  quadrilateral: [[0, 1, 3, 2]],
  triangle: [[0, 1, 3], [0, 3, 2]],
  brick: [[0, 1, 2, 3, 4, 5, 6, 7]],
  wedge: [[0, 1, 3, 3, 4, 5, 7, 7], [0, 3, 2, 2, 4, 7, 6, 6]],
  pyramid: [[0, 1, 2, 3], [4, 6, 5, 7], [0, 2, 4, 6], [1, 5, 3, 7], [0, 4, 1, 5], [2, 3, 6, 7]].map(pyramid),
  tetrahedron: [[0, 1, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 5, 1, 7], [0, 3, 2, 7], [0, 6, 4, 7]].map(tetrahedron),
};

export type Shape = keyof typeof CUTS;

export interface GridPoint {
  name: string;
  /** Its place in the unit square or cube. */
  at: Vector3;
  position: Vector3;
}

export interface Grid {
  points: GridPoint[];
  cells: GridPoint[][];
}

export function nameAt(at: readonly number[]): string {
  return [0, 1, 2].map((axis) => +(at.at(axis) ?? 0).toFixed(5)).join("_");
}

/** The unit square or cube, divided `counts` times and mapped into space. */
export function grid(shape: Shape, counts: readonly number[], map: (at: Vector3) => Vector3): Grid {
  const [across, along, up = 1] = counts;
  const points = new Map<string, GridPoint>();
  const cells = Array.from({ length: across * along * up }, (_, n) => {
    const first = [n % across, Math.floor(n / across) % along, Math.floor(n / (across * along))];
    const pointAt = (corner: number): GridPoint => {
      const [r, s, t] = [across, along, up].map(
        (count, axis) => (first[axis] + (corner === 8 ? 0.5 : (corner >> axis) & 1)) / count,
      );
      const name = nameAt([r, s, t]);
      const point = points.get(name) ?? { name, at: [r, s, t], position: map([r, s, t]) };
      points.set(name, point);
      return point;
    };
    return CUTS[shape].map((corners) => corners.map(pointAt));
  });
  return { points: [...points.values()], cells: cells.flat() };
}

import type { Pair } from "../centres.js";
import { edgeKey, turn } from "./outlines.js";

export type Three<T = number> = readonly [T, T, T];

export interface Triangle {
  /** Anticlockwise. Side k runs from corner k to the next. */
  corners: Three;
  /** Its place in the list of the section's materials. */
  material: number;
}

export interface Triangles {
  points: readonly Pair[];
  triangles: readonly Triangle[];
}

export function three<T>(make: (k: number) => T): Three<T> {
  return [make(0), make(1), make(2)];
}

export function next(k: number): number {
  return (k + 1) % 3;
}

/** For side k of triangle t, at 3t + k: the same side of the triangle beyond it, or −1. */
export function facingSides(triangles: readonly Three[]): Int32Array {
  const facing = new Int32Array(3 * triangles.length).fill(-1);
  const seen = new Map<number, number>();
  triangles.forEach((corners, t) => {
    for (let k = 0; k < 3; k++) {
      const other = seen.get(edgeKey(corners[next(k)], corners[k]));
      if (other === undefined) seen.set(edgeKey(corners[k], corners[next(k)]), 3 * t + k);
      else [facing[other], facing[3 * t + k]] = [3 * t + k, other];
    }
  });
  return facing;
}

export function triangleOf(side: number): number {
  return Math.floor(side / 3);
}

/** The triangles of each piece, a piece being all that is joined by sides. */
export function piecesOf(facing: Int32Array): number[][] {
  const reached = new Uint8Array(facing.length / 3);
  const pieces: number[][] = [];
  for (let first = 0; first < reached.length; first++) {
    if (reached[first]) continue;
    const piece = [first];
    reached[first] = 1;
    for (const t of piece) {
      for (const side of facing.subarray(3 * t, 3 * t + 3)) {
        if (side < 0 || reached[triangleOf(side)]) continue;
        reached[triangleOf(side)] = 1;
        piece.push(triangleOf(side));
      }
    }
    pieces.push(piece);
  }
  return pieces;
}

/** ∫ u v dA over a triangle, for linear u and v given at its corners. */
export function integral(area: number, u: Three, v: Three): number {
  const sums = (u[0] + u[1] + u[2]) * (v[0] + v[1] + v[2]);
  return (area / 12) * (u[0] * v[0] + u[1] * v[1] + u[2] * v[2] + sums);
}

export interface Moments {
  area: number;
  centroid: Pair;
  /** ∫ x² dA, ∫ y² dA and ∫ x y dA about the centroid, where x is x₂ and y is x₃. */
  xx: number;
  yy: number;
  xy: number;
}

/** Exact, with each material's area counted `weights` times. */
export function momentsOf({ points, triangles }: Triangles, weights: readonly number[]): Moments {
  type Linear = (point: Pair) => number;
  const total = (u: Linear, v: Linear): number =>
    triangles.reduce((sum, { corners, material }) => {
      const at = three((k) => points[corners[k]]);
      const [us, vs] = [u, v].map((linear) => three((k) => linear(at[k])));
      return sum + weights[material] * integral(turn(...at) / 2, us, vs);
    }, 0);
  const one: Linear = () => 1;
  const area = total(one, one);
  const [cx, cy] = [0, 1].map((axis) => total(one, (point) => point[axis]) / area);
  const x: Linear = (point) => point[0] - cx;
  const y: Linear = (point) => point[1] - cy;
  return { area, centroid: [cx, cy], xx: total(x, x), yy: total(y, y), xy: total(x, y) };
}

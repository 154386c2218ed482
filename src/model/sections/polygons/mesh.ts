import { triangulate } from "../../../numeric/triangulate.js";
import type { Pair } from "../centres.js";
import { between, edgeKey, turn } from "./outlines.js";
import {
  facingSides,
  next,
  type Three,
  type Triangle,
  triangleOf,
  type Triangles,
} from "./triangles.js";

const LEAST_SINE = Math.sin((15 * Math.PI) / 180);
/** Of a section of size one. Without these, a sharp tip or a sliver would be divided for ever. */
const SHORTEST_FOR_SHAPE = 1e-3;
const SHORTEST = 1e-5;

/** A side with another material, or nothing, beyond it. Its own material is on its left. */
interface Border {
  from: number;
  to: number;
  material: number;
}

/** Well-shaped triangles that can be made finer. Points are only ever added to the middle of a side. */
export class SectionMesh implements Triangles {
  points: Pair[] = [];
  triangles: Triangle[] = [];
  facing: Int32Array = new Int32Array();
  private borders = new Map<number, Border>();

  constructor({ points, triangles }: Triangles) {
    const kept = new Map<number, number>();
    const keep = (point: number): number => {
      if (!kept.has(point)) kept.set(point, this.points.push(points[point]) - 1);
      return kept.get(point) as number;
    };
    facingSides(triangles.map(({ corners }) => corners)).forEach((other, side) => {
      const { corners, material } = triangles[triangleOf(side)];
      if (other >= 0 && triangles[triangleOf(other)].material === material) return;
      this.addBorder(keep(corners[side % 3]), keep(corners[next(side)]), material);
    });
    this.connect();
    this.improveShapes();
  }

  /** Halves the sides of these triangles. False if all are as short as they may be. */
  refine(triangles: readonly number[]): boolean {
    const sides = triangles.flatMap((t) => {
      const least = Math.max(SHORTEST, this.length(this.byLength(t)[0]) / 3);
      return this.byLength(t).filter((side) => this.length(side) > least);
    });
    if (sides.length === 0) return false;
    this.halve(sides);
    this.improveShapes();
    return true;
  }

  private addBorder(from: number, to: number, material: number): void {
    this.borders.set(edgeKey(from, to), { from, to, material });
  }

  private ends(side: number): Pair {
    const { corners } = this.triangles[triangleOf(side)];
    return [corners[side % 3], corners[next(side)]];
  }

  private length(side: number): number {
    const [from, to] = this.ends(side);
    return between(this.points[from], this.points[to]);
  }

  private isBorder(side: number): boolean {
    return this.borders.has(edgeKey(...this.ends(side)));
  }

  /** A triangle's sides, the longest first. */
  private byLength(t: number): number[] {
    return [3 * t, 3 * t + 1, 3 * t + 2].sort((a, b) => this.length(b) - this.length(a));
  }

  /** Triangulates the points, and spreads each material inwards from its borders. */
  private connect(): void {
    const edges = [...this.borders.values()].map(({ from, to }): Pair => [from, to]);
    const all: Three[] = triangulate(this.points, edges);
    const facing = facingSides(all);
    const borderAt = (t: number, k: number): Border | undefined =>
      this.borders.get(edgeKey(all[t][k], all[t][next(k)]));
    const materials = new Map<number, number>();
    for (const t of all.keys()) {
      const border = borderAt(t, 0) ?? borderAt(t, 1) ?? borderAt(t, 2);
      if (border) materials.set(t, border.material);
    }
    for (const [t, material] of materials) {
      for (let k = 0; k < 3; k++) {
        const other = facing[3 * t + k];
        if (other >= 0 && !borderAt(t, k)) materials.set(triangleOf(other), material);
      }
    }
    this.triangles = [...materials].map(([t, material]) => ({ corners: all[t], material }));
    this.facing = facingSides(this.triangles.map(({ corners }) => corners));
  }

  private halve(sides: readonly number[]): void {
    for (const side of new Set(sides.map((one) => Math.max(one, this.facing[one])))) {
      const [a, b] = this.ends(side);
      const [[ax, ay], [bx, by]] = [this.points[a], this.points[b]];
      const middle = this.points.push([(ax + bx) / 2, (ay + by) / 2]) - 1;
      for (const key of [edgeKey(a, b), edgeKey(b, a)]) {
        const border = this.borders.get(key);
        if (!border) continue;
        this.borders.delete(key);
        this.addBorder(border.from, middle, border.material);
        this.addBorder(middle, border.to, border.material);
      }
    }
    this.connect();
  }

  /** Rivara's way: follow longest sides from a thin triangle, and halve the one where they end. */
  private improveShapes(): void {
    for (;;) {
      const sorted = this.triangles.map((_, t) => this.byLength(t));
      const isThin = (t: number): boolean => {
        const [a, b, c] = this.triangles[t].corners.map((corner) => this.points[corner]);
        const [longest, second] = sorted[t].map((side) => this.length(side));
        return longest > SHORTEST_FOR_SHAPE && turn(a, b, c) < LEAST_SINE * longest * second;
      };
      const reached = new Set([...sorted.keys()].filter(isThin));
      if (reached.size === 0) return;
      const sides: number[] = [];
      for (const t of reached) {
        const [longest] = sorted[t];
        const beyond = this.isBorder(longest) ? t : triangleOf(this.facing[longest]);
        if (this.length(sorted[beyond][0]) > this.length(longest)) {
          reached.add(beyond);
          continue;
        }
        // The middle of the longest side would lie close beside a border: halve that instead.
        const crowded = [t, beyond].find((one) => isThin(one) && this.isBorder(sorted[one][1]));
        sides.push(beyond !== t && crowded !== undefined ? sorted[crowded][1] : longest);
      }
      this.halve(sides);
    }
  }
}

import { PLAIN } from "../../../numeric/kernels/plain.js";
import { graphOfCliques, upTo } from "../../../numeric/ordering/graph.js";
import { LdlFactors } from "../../../numeric/sparse/ldl.js";
import { patternOf, SymmetricMatrix } from "../../../numeric/sparse/matrix.js";
import { analysePattern } from "../../../numeric/sparse/symbolic.js";
import type { SectionMesh } from "./mesh.js";
import { turn } from "./outlines.js";
import { integral, next, piecesOf, three, type Three, triangleOf } from "./triangles.js";

/** A vector that is linear over a triangle: its x and its y component at each corner. */
export type LinearVector = readonly [Three, Three];

/** A six-node triangle: its corners, then the middles of its sides. */
export interface Element {
  nodes: number[];
  area: number;
  x: Three;
  y: Three;
  shearModulus: number;
  /** The gradients of the three area coordinates. */
  slopes: LinearVector;
  /** Those of the six shape functions. */
  gradients: LinearVector[];
}

export function dotIntegral(area: number, u: LinearVector, v: LinearVector): number {
  return integral(area, u[0], v[0]) + integral(area, u[1], v[1]);
}

/** Triangles share a node only by way of sides: no shear passes where parts touch at a point. */
function numberNodes({ facing }: SectionMesh): { nodes: number[][]; count: number } {
  const corner = new Int32Array(facing.length).fill(-1);
  const middle = new Int32Array(facing.length).fill(-1);
  const along = (side: number, steps: number): number =>
    3 * triangleOf(side) + ((side + steps) % 3);
  let count = 0;
  for (let side = 0; side < facing.length; side++) {
    middle[side] = facing[side] >= 0 && facing[side] < side ? middle[facing[side]] : count++;
    if (corner[side] >= 0) continue;
    const fan = [side];
    for (const one of fan) {
      if (one < 0 || corner[one] >= 0) continue;
      corner[one] = count;
      fan.push(facing[along(one, 2)], facing[one] < 0 ? -1 : along(facing[one], 1));
    }
    count++;
  }
  const nodes = Array.from({ length: facing.length / 3 }, (_, t) => [
    ...corner.subarray(3 * t, 3 * t + 3),
    ...middle.subarray(3 * t, 3 * t + 3),
  ]);
  return { nodes, count };
}

function shapeGradient(node: number, slope: Three): Three {
  if (node < 3) return three((k) => (k === node ? 3 : -1) * slope[node]);
  const [i, j] = [node - 3, next(node)];
  return three((k) => (k === i ? 4 * slope[j] : k === j ? 4 * slope[i] : 0));
}

/** The equation div G(∇u + γ) + s = 0 over a section, with no stress across its outline. */
export class PoissonSystem {
  readonly elements: Element[];
  /** The elements of each separate piece. */
  readonly pieces: number[][];
  private readonly order: number;
  private readonly factors: LdlFactors;

  constructor(mesh: SectionMesh, shearModuli: readonly number[]) {
    const { nodes, count } = numberNodes(mesh);
    this.order = count;
    this.pieces = piecesOf(mesh.facing);
    this.elements = mesh.triangles.map(({ corners, material }, t) => {
      const at = three((k) => mesh.points[corners[k]]);
      const [x, y] = [three((k) => at[k][0]), three((k) => at[k][1])];
      const twice = turn(...at);
      const slopes: LinearVector = [
        three((k) => (y[next(k)] - y[next(k + 1)]) / twice),
        three((k) => (x[next(k + 1)] - x[next(k)]) / twice),
      ];
      return {
        nodes: nodes[t],
        area: twice / 2,
        x,
        y,
        shearModulus: shearModuli[material],
        slopes,
        gradients: nodes[t].map((_, a) => [
          shapeGradient(a, slopes[0]),
          shapeGradient(a, slopes[1]),
        ]),
      };
    });

    const cliques = {
      start: upTo(nodes.length + 1).map((t) => 6 * t),
      items: Int32Array.from(nodes.flat()),
    };
    const matrix = new SymmetricMatrix(
      patternOf(graphOfCliques(cliques, new Int32Array(count).fill(1))),
    );
    this.assemble(matrix);
    // With the plain kernel, a section has the same properties in every client and worker.
    this.factors = new LdlFactors(matrix, analysePattern(matrix.pattern), {
      kernel: PLAIN,
      threads: 1,
    });
  }

  private assemble(matrix: SymmetricMatrix): void {
    for (const { nodes, area, shearModulus, gradients } of this.elements) {
      for (let a = 0; a < 6; a++) {
        for (let b = 0; b < 6; b++) {
          if (nodes[a] > nodes[b]) continue;
          matrix.add(
            nodes[a],
            nodes[b],
            shearModulus * dotIntegral(area, gradients[a], gradients[b]),
          );
        }
      }
    }
    // A piece's loads balance, so one spring fixes the constant in u and carries nothing.
    for (const [first] of this.pieces) {
      const { nodes, shearModulus } = this.elements[first];
      matrix.add(nodes[0], nodes[0], shearModulus);
    }
  }

  /** The stress G(∇u + γ) in each element, given its strain γ and its source s. */
  stresses(strains: readonly LinearVector[], sources: readonly Three[]): LinearVector[] {
    const load = new Float64Array(this.order);
    this.elements.forEach(({ nodes, area, shearModulus, gradients }, e) => {
      const s = sources[e];
      const sum = s[0] + s[1] + s[2];
      nodes.forEach((node, a) => {
        // ∫ N s dA, for a corner and for the middle of a side.
        const share = a < 3 ? (3 * s[a] - sum) / 60 : (sum + s[a - 3] + s[next(a)]) / 15;
        load[node] += area * share - shearModulus * dotIntegral(area, gradients[a], strains[e]);
      });
    });
    const u = this.factors.solve(load);
    return this.elements.map(({ nodes, shearModulus, gradients }, e) => {
      const component = (axis: number): Three =>
        three((k) => {
          let strain = strains[e][axis][k];
          for (let a = 0; a < 6; a++) strain += u[nodes[a]] * gradients[a][axis][k];
          return shearModulus * strain;
        });
      return [component(0), component(1)];
    });
  }
}

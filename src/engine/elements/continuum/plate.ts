import { addScaled, dotProduct, multiply } from "../../../numeric/dense.js";
import { edgesOf } from "../../../numeric/polygon.js";
import { NODE_DOFS } from "../element.js";
import type { Body, BodyPoint } from "./body.js";
import { addInPlane, edgeGradients, emptyRows } from "./strain-rows.js";

/** Per width: moments from curvatures, and unless the plate is thin, shears from shear strains. */
export interface PlateStiffness {
  bending: Float64Array;
  shear?: Float64Array;
}

const [W, R1, R2] = [2, 3, 4];

/**
 * wj − wi + d·(βi + βj)/2 between two corners that lie d apart, where β = (R2, −R1) is the slope of
 * the normal. Only a varying curvature or a shear strain makes it differ from zero.
 */
function misfitRow({ local }: Body, i: number, j: number): Float64Array {
  const [row] = emptyRows(local.length * NODE_DOFS, 1);
  for (const n of [i, j]) {
    row[n * NODE_DOFS + W] = n === j ? 1 : -1;
    row[n * NODE_DOFS + R1] = -(local[j][1] - local[i][1]) / 2;
    row[n * NODE_DOFS + R2] = (local[j][0] - local[i][0]) / 2;
  }
  return row;
}

interface Edge {
  direction: number[];
  length: number;
  misfit: Float64Array;
  /** The share of the misfit that bending takes, 1/(1 + φ); shear takes the rest. */
  bent: number;
}

export function plateEdges(body: Body, { bending, shear }: PlateStiffness): Edge[] {
  return edgesOf([...body.local.keys()]).map(([i, j]) => {
    const line = [0, 1].map((axis) => body.local[j][axis] - body.local[i][axis]);
    const length = Math.hypot(...line);
    const direction = line.map((x) => x / length);
    const curvature = [direction[0] ** 2, direction[1] ** 2, 2 * direction[0] * direction[1]];
    const inBending = 12 * dotProduct(curvature, multiply(bending, curvature));
    const inShear = shear ? length ** 2 * dotProduct(direction, multiply(shear, direction)) : 0;
    const bent = shear && inBending > 0 ? inShear / (inShear + inBending) : 1;
    return { direction, length, misfit: misfitRow(body, i, j), bent };
  });
}

/** The field that has a unit integral along one edge and none along the others. */
function edgeField(point: BodyPoint, edge: number): number[] {
  const [r, s] = point.at;
  const fields =
    point.values.length === 3
      ? [
          [1 - s, r],
          [-s, r],
          [-s, r - 1],
        ]
      : [
          [(1 - s) / 4, 0],
          [0, (1 + r) / 4],
          [-(1 + s) / 4, 0],
          [0, -(1 - r) / 4],
        ];
  return point.gradientOf(fields[edge]);
}

/**
 * Katili's discrete Kirchhoff-Mindlin triangle and quadrilateral, which for a thin plate are Batoz's
 * DKT and DKQ. Curvatures are positive where they stretch the bottom.
 */
export function plateStrains(
  body: Body,
  points: readonly BodyPoint[],
  stiffness: PlateStiffness,
): { curvatures: Float64Array[]; shears: Float64Array[] }[] {
  const edges = plateEdges(body, stiffness);
  const columns = edges.length * NODE_DOFS;
  return points.map((point) => {
    const [curvatures, shears] = [emptyRows(columns, 3), emptyRows(columns, 2)];
    const [byX, byY] = point.gradients;
    byX.forEach((dx, n) => {
      addInPlane(curvatures, n * NODE_DOFS + R2, [dx, byY[n]], [-1, 0]);
      addInPlane(curvatures, n * NODE_DOFS + R1, [dx, byY[n]], [0, 1]);
    });
    edgeGradients(point).forEach(([dx, dy], edge) => {
      const {
        direction: [c, s],
        length,
        misfit,
        bent,
      } = edges[edge];
      // The slope along the edge has a quadratic part of −(3/2L)·misfit at its middle.
      [dx * c, dy * s, dy * c + dx * s].forEach((factor, k) =>
        addScaled(curvatures[k], misfit, (1.5 * bent * factor) / length),
      );
      edgeField(point, edge).forEach((factor, k) =>
        addScaled(shears[k], misfit, (1 - bent) * factor),
      );
    });
    return { curvatures, shears };
  });
}

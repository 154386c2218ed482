import { dotProduct } from "../../../numeric/dense.js";
import { blend, QUADRILATERAL, sampleAt } from "../../../numeric/isoparametric.js";
import { edgesOf } from "../../../numeric/polygon.js";
import { NODE_DOFS } from "../element.js";
import type { StrainSet } from "../strain-element.js";
import type { Body, BodyPoint } from "./body.js";
import { addInPlane, bulgeGradient, edgeGradients, emptyRows, removeMean } from "./strain-rows.js";

const DRILL = 5;

/** Of the shear stiffness. Triangles outnumber their nodes, so the whole would lock them. */
const TRIANGLE_TIE = 0.1;

/** Of the shear stiffness: enough to hold the one pattern of rotations that four points miss. */
const HOURGLASS_TIE = 1e-3;

/** Allman: an edge bows outward by L·(θj − θi)/8 at its middle. */
function bowing(body: Body, points: readonly BodyPoint[]): Float64Array[][] {
  const edges = edgesOf([...body.local.keys()]);
  const all = points.map((point) => {
    const rows = emptyRows(edges.length * NODE_DOFS, 3);
    edgeGradients(point).forEach((gradient, edge) => {
      const [i, j] = edges[edge];
      const [dx, dy] = [0, 1].map((axis) => (body.local[j][axis] - body.local[i][axis]) / 8);
      addInPlane(rows, j * NODE_DOFS + DRILL, gradient, [dy, -dx]);
      addInPlane(rows, i * NODE_DOFS + DRILL, gradient, [-dy, dx]);
    });
    return rows;
  });
  removeMean(all, points);
  return all;
}

/** The strains 11, 22 and 12 at each point, per movement of the corners in the element's axes. */
export function membraneStrains(
  body: Body,
  points: readonly BodyPoint[],
  drilling: boolean,
): Float64Array[][] {
  const all = drilling
    ? bowing(body, points)
    : points.map(() => emptyRows(points.length * NODE_DOFS, 3));
  points.forEach(({ gradients: [byX, byY] }, p) => {
    byX.forEach((dx, n) => {
      addInPlane(all[p], n * NODE_DOFS, [dx, byY[n]], [1, 0]);
      addInPlane(all[p], n * NODE_DOFS + 1, [dx, byY[n]], [0, 1]);
    });
  });
  return all;
}

/**
 * A quadrilateral's incompatible modes, which make it exact in pure bending. Drilling rotations
 * already bow the edges, so with them only the modes along each natural direction are added.
 */
export function membraneModes(
  body: Body,
  points: readonly BodyPoint[],
  drilling: boolean,
): Float64Array[][] {
  const tangents = QUADRILATERAL.slopes([0, 0]).map((along) => blend(body.local, along));
  const modes = drilling
    ? [
        [0, 0],
        [1, 1],
      ]
    : [
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ];
  const all = points.map((point) => {
    const rows = emptyRows(modes.length);
    modes.forEach(([along, towards], mode) =>
      addInPlane(rows, mode, bulgeGradient(point, along), tangents[towards]),
    );
    return rows;
  });
  removeMean(all, points);
  return all;
}

/** Hughes and Brezzi's tie of the mean drilling rotation to the membrane's own, ½(v,x − u,y). */
export function drillingTies(
  body: Body,
  points: readonly BodyPoint[],
  shearStiffness: number,
): StrainSet[] {
  const area = points.reduce((sum, { measure }) => sum + measure, 0);
  const tie = (row: Float64Array, share: number): StrainSet => ({
    strains: [row],
    moduli: Float64Array.of(share * shearStiffness),
    weight: area,
  });
  const [slip, hourglass] = emptyRows(points.length * NODE_DOFS, 2);
  for (const { values, gradients, measure } of points) {
    values.forEach((value, n) => {
      slip[n * NODE_DOFS] += (gradients[1][n] / 2) * (measure / area);
      slip[n * NODE_DOFS + 1] -= (gradients[0][n] / 2) * (measure / area);
      slip[n * NODE_DOFS + DRILL] += value * (measure / area);
    });
  }
  if (points.length === 3) return [tie(slip, TRIANGLE_TIE)];
  // Flanagan and Belytschko's vector, which no linear field of rotations excites.
  const signs = [1, -1, 1, -1];
  const { gradients } = sampleAt(body.local, [0, 0]);
  const bias = blend(body.local, signs);
  signs.forEach(
    (sign, n) =>
      (hourglass[n * NODE_DOFS + DRILL] =
        (sign - dotProduct(bias, [gradients[0][n], gradients[1][n]])) / 4),
  );
  return [tie(slip, 1), tie(hourglass, HOURGLASS_TIE)];
}

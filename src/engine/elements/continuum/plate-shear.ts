import { addScaled, dotProduct, multiply, solveSmall } from "../../../numeric/dense.js";
import { blend, mean, sampleAt, shapeWith } from "../../../numeric/isoparametric.js";
import { edgesOf } from "../../../numeric/polygon.js";
import { toLocal } from "../../../numeric/vector3.js";
import { atNode } from "../element.js";
import type { Body } from "./body.js";
import { type PlateStiffness, plateEdges } from "./plate.js";

/** Curvatures 11, 22 and 12 that vary linearly: their values at the centre, and their two slopes. */
type Curvatures = readonly (readonly number[])[];

const NONE = [0, 0, 0];

/** The curvatures of a cubic deflection: three even ones, then w,xxx, w,xxy, w,xyy and w,yyy. */
const CUBIC: Curvatures[] = [
  [[1, 0, 0], NONE, NONE],
  [[0, 1, 0], NONE, NONE],
  [[0, 0, 1], NONE, NONE],
  [NONE, [1, 0, 0], NONE],
  [NONE, [0, 0, 2], [1, 0, 0]],
  [NONE, [0, 1, 0], [0, 0, 2]],
  [NONE, NONE, [0, 1, 0]],
];

/**
 * A triangle leaves one third derivative open, and these weights pick the smallest set. Each counts
 * as often as it occurs in the tensor, so that the choice does not depend on the axes.
 */
const LEAST_NORM = [0, 0, 0, 1, 3, 3, 1].map((repeats) => 1e-6 * repeats);

interface Equation {
  terms: number[];
  value: number;
}

function leastSquares(equations: readonly Equation[]): Float64Array {
  const { length } = CUBIC;
  const [normal, right] = [new Float64Array(length * length), new Float64Array(length)];
  LEAST_NORM.forEach((weight, k) => (normal[k * length + k] = weight));
  for (const { terms, value } of equations) {
    terms.forEach((term, k) =>
      addScaled(normal.subarray(k * length, (k + 1) * length), terms, term),
    );
    addScaled(right, terms, value);
  }
  return solveSmall(normal, right);
}

/**
 * An element's mean transverse shears, from the balance of the forces f across it at its corners:
 *
 *     Σ f·x = area·V + Σ bent·Mnt·d, over the edges d,
 *
 * since the twisting moment Mnt on an edge reaches its ends as a pair of forces. Mnt comes from the
 * cubic that fits this balance and the corners' rotations. The corners' deflections cannot serve: in a
 * thin plate their error is of the same order as the shear's effect on them, however fine the mesh.
 */
export function plateShears(
  body: Body,
  stiffness: PlateStiffness,
  movement: Float64Array,
  forces: Float64Array,
  freeStrains?: readonly number[][],
): readonly number[] {
  const { bending } = stiffness;
  const rigidity = bending[0] + bending[4] + 2 * bending[8];
  if (rigidity === 0) return [0, 0];
  // Lengths are in units of the element's size, which keeps the fit well scaled.
  const size = Math.sqrt(body.points().reduce((sum, { measure }) => sum + measure, 0));
  const centre = mean(body.local);
  const corners = body.local.map((corner) => blend([corner, centre], [1 / size, -1 / size]));
  const [moved, held] = [movement, forces].map((nodal) => toLocal(body.axes, nodal.slice()));
  const shapes = plateEdges(body, stiffness);
  const edges = edgesOf([...corners.keys()]).map(([i, j], k) => ({
    ...shapes[k],
    line: blend([corners[j], corners[i]], [1, -1]),
    middle: [1, ...mean([corners[i], corners[j]])],
    turn: addScaled(atNode(moved, j).slice(), atNode(moved, i), -1),
  }));

  const twisting = (field: Curvatures): readonly number[] =>
    blend(
      edges.map(({ line }) => line),
      edges.map(({ direction: [c, s], bent, middle }) => {
        const moments = multiply(bending, blend(field, middle));
        return bent * dotProduct(moments, [c * s, -c * s, s * s - c * c]);
      }),
    );
  const carried = (field: Curvatures): readonly number[] => {
    // V13 = −M11,x − M12,y and V23 = −M12,x − M22,y
    const [byX, byY] = [multiply(bending, field[1]), multiply(bending, field[2])];
    return blend([twisting(field), [byX[0] + byY[2], byX[2] + byY[1]]], [1, -1]);
  };

  const { values, gradients } = sampleAt(corners, shapeWith(corners.length).centre);
  const free = [values, ...gradients].map((weights) =>
    freeStrains ? blend(freeStrains, weights).slice(3) : NONE,
  );
  const across = blend(
    corners,
    corners.map((_, n) => atNode(held, n)[2]),
  );
  const [perTerm, ofFree] = [CUBIC.map(carried), carried(free)];
  const balance = [0, 1].map((axis) => ({
    terms: perTerm.map((term) => term[axis] / rigidity),
    value: (across[axis] + ofFree[axis]) / rigidity,
  }));
  // Along an edge the slope (−R2, R1) changes by the curvature at its middle times the edge.
  const slopes = edges.flatMap(({ line: [dx, dy], middle, turn }) => {
    const terms = CUBIC.map((field) => blend(field, middle));
    return [
      { terms: terms.map(([xx, , xy]) => xx * dx + (xy * dy) / 2), value: -turn[4] / size },
      { terms: terms.map(([, yy, xy]) => yy * dy + (xy * dx) / 2), value: turn[3] / size },
    ];
  });
  const fit = leastSquares([...balance, ...slopes]);
  const twist = blend([...CUBIC, free].map(twisting), [...fit, -1]);
  return blend([across, twist], [1 / size, -1 / size]);
}

import { dotProduct, solveSmall } from "../../../numeric/dense.js";
import { blend, mean, sampleAt, shapeWith } from "../../../numeric/isoparametric.js";
import { edgesOf } from "../../../numeric/polygon.js";
import { dot, inAxes, vectorAt } from "../../../numeric/vector3.js";
import { NODE_DOFS } from "../element.js";
import type { Body } from "./body.js";
import { type PlateStiffness, plateEdges } from "./plate.js";

/**
 * Curvatures 11, 22 and 12 that vary linearly: their values at the centre, and their two slopes. Also
 * a linear function of those nine numbers.
 */
type Curvatures = readonly number[];

/** The curvatures of a cubic deflection: three even ones, then w,xxx, w,xxy, w,xyy and w,yyy. */
const CUBIC: Curvatures[] = [
  [1, 0, 0, 0, 0, 0, 0, 0, 0],
  [0, 1, 0, 0, 0, 0, 0, 0, 0],
  [0, 0, 1, 0, 0, 0, 0, 0, 0],
  [0, 0, 0, 1, 0, 0, 0, 0, 0],
  [0, 0, 0, 0, 0, 2, 1, 0, 0],
  [0, 0, 0, 0, 1, 0, 0, 0, 2],
  [0, 0, 0, 0, 0, 0, 0, 1, 0],
];

/**
 * A triangle leaves one third derivative open, and these weights pick the smallest set. Each counts
 * as often as it occurs in the tensor, so that the choice does not depend on the axes.
 */
const LEAST_NORM = [0, 0, 0, 1, 3, 3, 1].map((repeats) => 1e-6 * repeats);

interface Equation {
  of: Curvatures;
  value: number;
}

/** The cubic's curvatures that come nearest to meeting the equations. */
function leastSquares(equations: readonly Equation[]): Curvatures {
  const { length } = CUBIC;
  const [normal, right] = [new Float64Array(length * length), new Float64Array(length)];
  LEAST_NORM.forEach((weight, k) => (normal[k * length + k] = weight));
  for (const { of, value } of equations) {
    const terms = CUBIC.map((field) => dotProduct(of, field));
    for (let i = 0; i < length; i++) {
      for (let j = 0; j < length; j++) normal[i * length + j] += terms[i] * terms[j];
      right[i] += terms[i] * value;
    }
  }
  return blend(CUBIC, solveSmall(normal, right));
}

/** The function that weights the three curvatures at a place. */
function atPlace([x, y]: readonly number[], a: number, b: number, c: number): Curvatures {
  return [a, b, c, a * x, b * x, c * x, a * y, b * y, c * y];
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
  const { measure, values, gradients } = sampleAt(body.local, shapeWith(body.local.length).centre);
  const size = Math.sqrt(measure * body.local.length);
  const [x0, y0] = mean(body.local);
  const corners = body.local.map(([x, y]) => [(x - x0) / size, (y - y0) / size]);
  const turns = corners.map((_, n) => inAxes(body.axes, vectorAt(movement, n * NODE_DOFS + 3)));
  const shapes = plateEdges(body, stiffness);
  const slopes: Equation[] = [];
  const edges = edgesOf([...corners.keys()]).map(([i, j], k) => {
    const [dx, dy] = [corners[j][0] - corners[i][0], corners[j][1] - corners[i][1]];
    const middle = mean([corners[i], corners[j]]);
    // Along an edge the slope (−R2, R1) changes by the curvature at its middle times the edge.
    slopes.push(
      { of: atPlace(middle, dx, 0, dy / 2), value: (turns[i][1] - turns[j][1]) / size },
      { of: atPlace(middle, 0, dy, dx / 2), value: (turns[j][0] - turns[i][0]) / size },
    );
    const {
      direction: [c, s],
      bent,
    } = shapes[k];
    const twist = (n: number): number =>
      bent * (c * s * (bending[n] - bending[3 + n]) + (s * s - c * c) * bending[6 + n]);
    return { line: [dx, dy], twist: atPlace(middle, twist(0), twist(1), twist(2)) };
  });
  const twisting = [0, 1].map((axis) =>
    blend(
      edges.map(({ twist }) => twist),
      edges.map(({ line }) => line[axis]),
    ),
  );
  const free = freeStrains
    ? [values, ...gradients].flatMap((weights, k) =>
        blend(freeStrains, weights)
          .slice(3)
          .map((curvature) => (k > 0 ? size : 1) * curvature),
      )
    : CUBIC[0].map(() => 0);
  const across = blend(
    corners,
    corners.map((_, n) => dot(body.axes[2], vectorAt(forces, n * NODE_DOFS))),
  );
  // V13 = −M11,x − M12,y and V23 = −M12,x − M22,y
  const balance = [
    [0, 2],
    [2, 1],
  ].map(([byX, byY], axis): Equation => {
    const of = twisting[axis].map(
      (term, k) => (term - (k < 3 ? 0 : bending[3 * (k < 6 ? byX : byY) + (k % 3)])) / rigidity,
    );
    return { of, value: across[axis] / rigidity + dotProduct(of, free) };
  });
  const elastic = blend([leastSquares(balance.concat(slopes)), free], [1, -1]);
  return twisting.map((twist, axis) => (across[axis] - dotProduct(twist, elastic)) / size);
}

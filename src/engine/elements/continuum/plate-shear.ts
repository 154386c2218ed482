import { addScaled, dotProduct, invert, multiply, solveSmall } from "../../../numeric/dense.js";
import { blend, sampleAt, shapeWith } from "../../../numeric/isoparametric.js";
import { toLocal } from "../../../numeric/vector3.js";
import type { Body } from "./body.js";
import { misfitRow, type PlateStiffness } from "./plate.js";

/** How often each of w,xxx, w,xxy, w,xyy and w,yyy occurs among the third derivatives. */
const REPEATS = [1, 3, 3, 1];

/** A triangle's three edges leave one third derivative open; this picks the smallest set. */
const LEAST_NORM = 1e-11;

/** V13 = −M11,x − M12,y and V23 = −M12,x − M22,y, from the gradients of the curvatures. */
function shearsFrom(
  bending: Float64Array,
  byX: readonly number[],
  byY: readonly number[],
): number[] {
  const [mx, my] = [multiply(bending, byX), multiply(bending, byY)];
  return [-mx[0] - my[2], -mx[2] - my[1]];
}

/**
 * An element's mean transverse shears, from the cubic solution of the plate equations that fits its
 * nodes best. The element's own curvatures lack the mixed third derivatives, so their gradient would
 * not converge.
 */
export function plateShears(
  body: Body,
  { bending, shear }: PlateStiffness,
  movement: Float64Array,
  freeStrains?: readonly number[][],
): number[] {
  const { local } = body;
  const own = toLocal(body.axes, movement.slice());
  const perDerivative = [
    shearsFrom(bending, [1, 0, 0], [0, 0, 0]),
    shearsFrom(bending, [0, 0, 2], [1, 0, 0]),
    shearsFrom(bending, [0, 1, 0], [0, 0, 2]),
    shearsFrom(bending, [0, 0, 0], [0, 1, 0]),
  ];
  let free = [0, 0];
  if (freeStrains) {
    const { gradients } = sampleAt(local, shapeWith(local.length).centre);
    const [byX, byY] = gradients.map((along) => blend(freeStrains, along).slice(3));
    free = shearsFrom(bending, byX, byY).map((value) => -value);
  }
  const compliance = shear ? invert(shear, 2) : new Float64Array(4);
  const [normal, right] = [new Float64Array(16), new Float64Array(4)];
  let size = 0;
  for (let j = 1; j < local.length; j++) {
    for (let i = 0; i < j; i++) {
      // misfit = γ·d − w,ddd/12, weighted as a mean strain along d.
      const [dx, dy] = [local[j][0] - local[i][0], local[j][1] - local[i][1]];
      const [slip, weight] = [multiply(compliance, [dx, dy]), 1 / (dx * dx + dy * dy)];
      const row = perDerivative.map(
        (shears, k) => dotProduct(slip, shears) - (REPEATS[k] * dx ** (3 - k) * dy ** k) / 12,
      );
      row.forEach((value, k) => addScaled(normal.subarray(4 * k, 4 * k + 4), row, weight * value));
      addScaled(
        right,
        row,
        weight * (dotProduct(misfitRow(body, i, j), own) - dotProduct(slip, free)),
      );
      size += weight * dotProduct(row, row);
    }
  }
  if (local.length === 3)
    REPEATS.forEach((times, k) => (normal[5 * k] += LEAST_NORM * times * size));
  return blend([...perDerivative, free], [...solveSmall(normal, right), 1]);
}

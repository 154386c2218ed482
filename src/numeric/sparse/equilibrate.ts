import { sharedNumbers } from "../shared-arrays.js";
import type { SymmetricMatrix } from "./matrix.js";

const MOST_PASSES = 20;

/** The power of two that is nearest to 1/√size. Scaling by it rounds nothing. */
function scaleFor(size: number): number {
  return size > 0 && size < Infinity ? 2 ** -Math.round(Math.log2(size) / 2) : 1;
}

function largestInRows(matrix: SymmetricMatrix, scales: Float64Array): Float64Array {
  const largest = new Float64Array(matrix.order);
  matrix.forEach((row, column, value) => {
    const size = Math.abs(value) * scales[row] * scales[column];
    if (size > largest[row]) largest[row] = size;
    if (size > largest[column]) largest[column] = size;
  });
  return largest;
}

function isBalanced(size: number): boolean {
  return size === 0 || (size > 0.25 && size < 4);
}

/**
 * Scales s such that the largest entry in every row of diag(s)·A·diag(s) is near one, whatever the
 * units. The diagonal gives them for a definite matrix, and Ruiz's iteration for any other.
 */
export function equilibrate(matrix: SymmetricMatrix): Float64Array {
  const scales = sharedNumbers(matrix.order);
  scales.set(matrix.diagonal().map((value) => scaleFor(Math.abs(value))));
  if (largestInRows(matrix, scales).every(isBalanced)) return scales;
  scales.fill(1);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const largest = largestInRows(matrix, scales);
    if (largest.every(isBalanced)) break;
    largest.forEach((size, i) => (scales[i] *= scaleFor(size)));
  }
  return scales;
}

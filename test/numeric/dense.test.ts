import { expect, test } from "vitest";
import { dotProduct, invert, multiply, symmetricEigenpairs } from "../../src/numeric/dense.js";

test("the dense inverse and eigenpairs of the second-difference matrix are the textbook's", () => {
  const matrix = Float64Array.of(2, -1, 0, -1, 2, -1, 0, -1, 2);
  [3, 2, 1, 2, 4, 2, 1, 2, 3].forEach((value, i) =>
    expect(invert(matrix, 3)[i]).toBeCloseTo(value / 4, 14),
  );
  const pairs = symmetricEigenpairs(matrix, 3).sort((a, b) => a.value - b.value);
  [2 - Math.SQRT2, 2, 2 + Math.SQRT2].forEach((value, i) => {
    expect(pairs[i].value).toBeCloseTo(value, 14);
    expect(dotProduct(pairs[i].vector, multiply(matrix, pairs[i].vector))).toBeCloseTo(value, 14);
  });
});

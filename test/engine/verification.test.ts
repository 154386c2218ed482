import { expect, test } from "vitest";
import { PROBLEMS } from "../../bench/verification/problems.js";

test.each(PROBLEMS)("$title agrees with its published values", ({ compare }) => {
  const checked = compare().filter(({ allowed }) => allowed !== undefined);
  expect(checked.length).toBeGreaterThan(0);
  for (const { quantity, reference, ours, allowed } of checked) {
    expect.soft(Math.abs(ours - reference), quantity).toBeLessThanOrEqual(allowed);
  }
});

import { expect, test } from "vitest";
import { chooseKernel } from "../../src/numeric/kernels/choose.js";
import { LdlFactors } from "../../src/numeric/sparse/ldl.js";
import { patternOf } from "../../src/numeric/sparse/matrix.js";
import { analysePattern } from "../../src/numeric/sparse/symbolic.js";
import {
  backwardError,
  chosen,
  dominantEntries,
  grid,
  listOf,
  matrixOn,
  randomFrom,
  sameBits,
  skipIfMissing,
} from "./matrices.js";

const graph = grid([9, 9, 9], 14);
const symbolic = analysePattern(patternOf(graph));
const { equations, firstColumn, firstUpdate } = symbolic;

// A zero pivot at the start of some leaves of the tree, so that threads meet both kinds of panel.
const leaves = [...symbolic.heights.keys()].filter((n) => firstUpdate[n] === firstUpdate[n + 1]);
const hollow = new Set(leaves.filter((n) => n % 8 === 0).map((n) => equations[firstColumn[n]]));
const signAt = (i) => (hollow.has(i) ? 0 : i % 7 ? 1 : -1);
const entries = dominantEntries(graph, randomFrom(1), signAt);
const matrix = matrixOn(symbolic.pattern, entries);

/** Helpers join when they have started, which a busy machine can delay past the end of a job. */
function untilShared(factors, job) {
  factors.wasShared = false;
  for (let tries = 0; tries < 100; tries++) {
    const result = job();
    if (factors.wasShared) return result;
  }
  throw new Error("no helper ever took part");
}

test.for(["wasm", "native"])(
  "1, 2 and 3 threads give the same bits with the %s kernel",
  (name, context) => {
    skipIfMissing(name, context);
    expect(hollow.size).toBeGreaterThan(10);
    // A thread is started for each 10⁹ operations, of a factorisation or of a solution.
    expect(symbolic.flops).toBeGreaterThan(2e9);
    const count = Math.ceil(2e9 / (4 * symbolic.firstValue.at(-1))) + 1;
    const loads = listOf(5, (n) => chosen(matrix.order, n));
    const solveAll = (factors) => factors.solveAll(listOf(count, (n) => loads[n % 5].slice()));

    const kernel = chooseKernel(name);
    const alone = new LdlFactors(matrix, symbolic, { kernel, threads: 1 });
    const expected = alone.solveAll(loads.map((b) => b.slice()));
    expect(backwardError(entries, expected[0], loads[0])).toBeLessThan(1e-11);
    expect(alone.wasShared).toBe(false);
    for (const threads of [2, 3]) {
      const factors = new LdlFactors(matrix, symbolic, { kernel, threads });
      if (!factors.wasShared) untilShared(factors, () => factors.refactorise(matrix));
      expect(factors.inertia()).toEqual(alone.inertia());
      const solutions = untilShared(factors, () => solveAll(factors));
      expect(solutions.filter((x, n) => !sameBits(x, expected[n % 5]))).toHaveLength(0);
    }
  },
);

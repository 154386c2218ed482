import { beforeEach, describe, expect, test } from "vitest";
import {
  backwardError,
  chosen,
  clique,
  eigenvalueCounter,
  entriesOn,
  factorsOf,
  grid,
  KERNELS,
  largest,
  listOf,
  orderOf,
  randomFrom,
  randomGraph,
  skipIfMissing,
} from "./matrices.js";

/** What the solver promises of a solution, and so how near zero an eigenvalue may take any sign. */
const ROUND_OFF = 1e-11;

/** With no eigenvalue nearer to zero than this, a refusal is a fault. */
const CLEAR = 1e-6;

/** Undefined if it is refused for being nearly singular. */
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError && /too nearly singular/.test(error.message)) return undefined;
    throw error;
  }
}

/** What is wrong with the factors of a matrix that has `countBelow(value)` eigenvalues below a value. */
function faultsOf(graph, entries, countBelow, kernel) {
  const [factors, order] = [factorsOf(graph, entries, { kernel }), orderOf(entries)];
  const [negative, positive] = [countBelow(-ROUND_OFF), order - countBelow(ROUND_OFF)];
  const b = chosen(order);
  const inertia = unlessRefused(() => factors.inertia());
  const x = unlessRefused(() => factors.solve(b.slice()));
  const faults = [];
  if (!(inertia && x) && countBelow(-CLEAR) === countBelow(CLEAR)) faults.push("refused");
  if (inertia && (inertia.negative < negative || inertia.positive < positive))
    faults.push(`${JSON.stringify(inertia)} for ${positive} positive and ${negative} negative`);
  const error = x && negative + positive === order ? backwardError(entries, x, b) : 0;
  if (!(error <= ROUND_OFF)) faults.push(`a backward error of ${error}`);
  return faults;
}

/** Of unit springs on a grid that is held all round: sums of 2 − 2 cos(kπ / (n + 1)). */
const gridEigenvalues = (sides) =>
  sides.reduce(
    (sums, n) =>
      sums.flatMap((sum) =>
        listOf(n, (k) => sum + 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1))),
      ),
    [0],
  );

function shiftedGridFaults(sides, shifts, kernel) {
  const [graph, eigenvalues] = [grid(sides), gridEigenvalues(sides)];
  return shifts.flatMap((shift) => {
    const entries = entriesOn(graph, (i, j) => (i === j ? 2 * sides.length - shift : -1));
    const countBelow = (value) => eigenvalues.filter((one) => one - shift < value).length;
    return faultsOf(graph, entries, countBelow, kernel).map((fault) => `at ${shift}: ${fault}`);
  });
}

/** Springs end to end from the ground. The last is free at its far end. */
const springChain = (springs) =>
  entriesOn(grid([springs.length]), (i, j) =>
    i === j ? springs[i] + (springs[i + 1] ?? 0) : -springs[j],
  );

test("the tests' own count of eigenvalues agrees with the closed form", () => {
  const countBelow = eigenvalueCounter(entriesOn(grid([4, 6]), (i, j) => (i === j ? 4 : -1)));
  const eigenvalues = gridEigenvalues([4, 6]).sort((a, b) => a - b);
  expect(eigenvalues.map((one) => [countBelow(one - 1e-12), countBelow(one + 1e-12)])).toEqual(
    listOf(24, (k) => [k, k + 1]),
  );
});

describe.each(KERNELS)("with the %s kernel", (kernel) => {
  beforeEach((context) => skipIfMissing(kernel, context));

  test.each([[[60]], [[10, 11]], [[4, 5, 6]]])(
    "a grid of %j has as many negative pivots as eigenvalues below the shift",
    (sides) => {
      const shifts = listOf(14, (n) => (n - 0.63) * 0.33 * sides.length);
      expect(shiftedGridFaults(sides, shifts, kernel)).toEqual([]);
    },
  );

  test.each([[[50]], [[51]], [[9, 9]], [[8, 9]], [[4, 4, 4]]])(
    "a grid of %j is answered rightly or refused where its diagonal or a minor vanishes",
    (sides) => {
      // These make the minors of one, two and three joints in a row zero.
      const shifts = [0, 1, Math.SQRT2].flatMap((less) =>
        [0, 1e-14, -1e-10, 1e-9, -1e-8, 1e-7, -1e-5].map((off) => 2 * sides.length - less + off),
      );
      expect(shiftedGridFaults(sides, shifts, kernel)).toEqual([]);
    },
  );

  test("random matrices with zero and tiny diagonals are answered rightly or refused", () => {
    const source = randomFrom(1);
    const { whole, signed } = source;
    const faults = listOf(60, (run) => {
      const [graph, tiny] = [randomGraph(source, 30, 3), 10 ** -whole(3, 14)];
      const [diagonal, coupling] = [
        [() => 0, signed],
        [() => tiny * signed(), signed],
        [() => whole(-1, 1), () => whole(-1, 1)],
        [() => whole(-1, 1) + tiny, () => whole(-1, 1)],
      ][run % 4];
      const entries = entriesOn(graph, (i, j) => (i === j ? diagonal() : coupling()));
      return faultsOf(graph, entries, eigenvalueCounter(entries), kernel);
    });
    expect(faults.flat()).toEqual([]);
  });

  test("a zero pivot that has a coupling is not taken for a zero eigenvalue", () => {
    for (const coupling of [1, 1e-3, 1e-6, 1e-7, 1e-9]) {
      // Eliminating the first equation leaves [0 c; c 0], whose eigenvalues are c and −c.
      const entries = entriesOn(clique([3]), (i, j) => (i === 1 && j === 2 ? 1 + coupling : 1));
      expect(factorsOf(clique([3]), entries, { kernel }).inertia()).toEqual({
        positive: 2,
        negative: 1,
        zero: 0,
      });
    }
  });

  test("a chain with no support has one zero eigenvalue, and moves as a whole", () => {
    const factors = factorsOf(grid([30]), springChain([0, ...Array(29).fill(1)]), { kernel });
    expect(factors.inertia()).toEqual({ positive: 29, negative: 0, zero: 1 });
    const x = factors.solve(new Float64Array(30).fill(1, 29));
    expect(Math.abs(x[0])).toBeGreaterThan(1e12);
    expect(largest(x.map((value) => value / x[0] - 1))).toBeLessThan(1e-9);
  });

  test.each([
    ["one softens", (n) => (n === 17 ? -0.3 : 1 + n / 10)],
    ["every third softens", (n) => (n % 3 ? 2 : -5)],
    ["each cancels the next, so that the diagonal is zero", (n) => (n % 2 ? -3 : 3)],
    ["each nearly cancels the next", (n) => (n % 2 ? -3 : 3 + 1e-9)],
    ["all soften", () => -1],
  ])("springs in a row stretch by F/k, where %s", (_, springAt) => {
    const springs = listOf(80, springAt);
    const factors = factorsOf(grid([80]), springChain(springs), { kernel });
    // K = Bᵀ·diag(k)·B with B regular, so by Sylvester's law it has the springs' signs.
    const negative = springs.filter((k) => k < 0).length;
    expect(factors.inertia()).toEqual({ positive: 80 - negative, negative, zero: 0 });
    const x = factors.solve(new Float64Array(80).fill(1, 79));
    const errors = x.map((value, n) => (value - (x[n - 1] ?? 0)) * springs[n] - 1);
    expect(largest(errors)).toBeLessThan(1e-9);
  });
});

import { beforeEach, describe, expect, test } from "vitest";
import { patternOf } from "../../src/numeric/sparse/matrix.js";
import {
  backwardError,
  chosen,
  dominantEntries,
  entriesOn,
  errorOf,
  factorsOf,
  grid,
  KERNELS,
  largest,
  listOf,
  matrixOn,
  ODD_GRAPHS,
  orderOf,
  randomFrom,
  randomGraph,
  sameBits,
  skipIfMissing,
  times,
} from "./matrices.js";

/** A few hundred roundings. The dominant matrices are well conditioned, so it bounds their errors too. */
const ROUND_OFF = 1e-13;

test("a matrix gives back the entries put in, and multiplies as they do", () => {
  const source = randomFrom(1);
  for (let run = 0; run < 20; run++) {
    const graph = randomGraph(source, 30);
    const entries = entriesOn(graph, () => source.whole(1, 9));
    const matrix = matrixOn(patternOf(graph), entries);
    const visited = [];
    matrix.forEach((...entry) => visited.push(entry));
    expect(visited.map(String).sort()).toEqual(entries.map(String).sort());
    expect(entries.filter(([i, j, value]) => matrix.get(i, j) !== value)).toEqual([]);
    const x = new Float64Array(matrix.order).map(() => source.whole(-9, 9));
    expect(matrix.times(x)).toEqual(times(entries, x));
  }
});

test("an entry outside the pattern is refused", () => {
  expect(() => matrixOn(patternOf(grid([3])), [[0, 2, 1]])).toThrow("not coupled");
});

describe.each(KERNELS)("with the %s kernel", (kernel) => {
  beforeEach((context) => skipIfMissing(kernel, context));

  test.each(Object.keys(ODD_GRAPHS))("a chosen solution is recovered on %s", (name) => {
    const entries = dominantEntries(ODD_GRAPHS[name], randomFrom(2));
    const factors = factorsOf(ODD_GRAPHS[name], entries, { kernel });
    expect(errorOf(factors, entries)).toBeLessThan(ROUND_OFF);
    expect(factors.inertia()).toEqual({ positive: orderOf(entries), negative: 0, zero: 0 });
  });

  test("random matrices give their chosen solutions, small residuals and their inertia", () => {
    const source = randomFrom(3);
    for (let run = 0; run < 30; run++) {
      const graph = randomGraph(source, 80);
      const isNegative = (i) => run % 2 === 1 && i % 3 === 1;
      const entries = dominantEntries(graph, source, (i) => (isNegative(i) ? -1 : 1));
      const [factors, order] = [factorsOf(graph, entries, { kernel }), orderOf(entries)];
      expect(errorOf(factors, entries)).toBeLessThan(ROUND_OFF);
      const b = chosen(order, run);
      expect(backwardError(entries, factors.solve(b.slice()), b)).toBeLessThan(ROUND_OFF);
      const negative = listOf(order, isNegative).filter(Boolean).length;
      expect(factors.inertia()).toEqual({ positive: order - negative, negative, zero: 0 });
    }
  });

  test("a taut string under an even load hangs as a parabola", () => {
    const [n, graph] = [200, grid([200])];
    const entries = entriesOn(graph, (i, j) => (i === j ? 2 : -1));
    const x = factorsOf(graph, entries, { kernel }).solve(new Float64Array(n).fill(1));
    const errors = x.map((value, i) => value / (((i + 1) * (n - i)) / 2) - 1);
    // The condition number is less than n².
    expect(largest(errors)).toBeLessThan(n * n * Number.EPSILON);
  });

  test("the units of the equations do not matter", () => {
    const [source, graph] = [randomFrom(4), grid([6, 6], 6)];
    const units = listOf(216, () => 10 ** source.whole(-60, 60));
    const entries = dominantEntries(graph, source, (i) => (i % 5 ? 1 : -1));
    const scaled = entries.map(([i, j, value]) => [i, j, value * units[i] * units[j]]);
    const x = chosen(216);
    const b = times(entries, x).map((value, i) => value * units[i]);
    const found = factorsOf(graph, scaled, { kernel }).solve(b);
    expect(largest(found.map((value, i) => value * units[i] - x[i]))).toBeLessThan(ROUND_OFF);
  });

  test.each([
    ["definite", (graph) => dominantEntries(graph, randomFrom(5))],
    ["zero on its diagonal", (graph) => entriesOn(graph, (i, j) => Math.sin((j - i) * (j + 1)))],
  ])("loads solved together have the digits of each alone, if the matrix is %s", (_, entriesOf) => {
    const graph = grid([4, 4, 4], 3);
    const entries = entriesOf(graph);
    const factors = factorsOf(graph, entries, { kernel });
    const loads = listOf(120, (n) => chosen(192, n).fill(0, 0, n === 1 ? 192 : 0));
    const alone = loads.map((b) => factors.solve(b.slice()));
    expect(largest(alone.map((x, n) => backwardError(entries, x, loads[n])))).toBeLessThan(1e-11);
    // Around the kernels' tiles, and the 56 that are solved at once.
    for (const count of [0, 2, 7, 8, 9, 56, 57, 120]) {
      const together = factors.solveAll(loads.slice(0, count).map((b) => b.slice()));
      expect(together.map((x, n) => sameBits(x, alone[n]))).toEqual(Array(count).fill(true));
    }
  });

  test("refactorising leaves no trace of the matrix before", () => {
    const [source, graph] = [randomFrom(6), grid([4, 4, 3], 4)];
    const definite = dominantEntries(graph, source);
    const hollow = entriesOn(graph, (i, j) => (i === j ? 0 : source.signed()));
    const mixed = dominantEntries(graph, source, (i) => (i % 2 ? 1 : -1));
    const [zeros, broken] = [0, NaN].map((value) => entriesOn(graph, () => value));
    const factors = factorsOf(graph, definite, { kernel });
    for (const [before, entries] of [
      [definite, hollow],
      [hollow, definite],
      [zeros, mixed],
      [broken, definite],
    ]) {
      for (const one of [before, entries])
        factors.refactorise(matrixOn(factors.symbolic.pattern, one));
      const fresh = factorsOf(graph, entries, { kernel });
      expect(sameBits(factors.solve(chosen(192)), fresh.solve(chosen(192)))).toBe(true);
      expect(factors.inertia()).toEqual(fresh.inertia());
    }
  });
});

test("factors refuse a matrix of another pattern", () => {
  const factors = factorsOf(grid([4]), dominantEntries(grid([4]), randomFrom(7)));
  expect(() => factors.refactorise(matrixOn(patternOf(grid([2, 2])), []))).toThrow("pattern");
});

import { chooseKernel } from "../../src/numeric/kernels/choose.js";
import { nativeKernel } from "../../src/numeric/kernels/native.js";
import { LdlFactors } from "../../src/numeric/sparse/ldl.js";
import { patternOf, SymmetricMatrix } from "../../src/numeric/sparse/matrix.js";
import { analysePattern } from "../../src/numeric/sparse/symbolic.js";

export const KERNELS = ["plain", "wasm", "native"];

export function skipIfMissing(kernel, { skip }) {
  if (kernel === "native" && !nativeKernel())
    skip("the native kernel was not built here, or this processor lacks AVX2 and FMA");
}

export const listOf = (length, item) => Array.from({ length }, (_, i) => item(i));

/** Mulberry32. `random()` is in [0, 1), `signed()` in [−1, 1), and `whole` includes both ends. */
export function randomFrom(seed) {
  const random = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const whole = (min, max) => min + Math.floor(random() * (max - min + 1));
  return { random, whole, signed: () => 2 * random() - 1 };
}

export function graphOf(weights, edges) {
  const sets = weights.map(() => new Set());
  for (const [a, b] of edges.filter(([one, other]) => one !== other)) {
    sets[a].add(b);
    sets[b].add(a);
  }
  const start = new Int32Array(weights.length + 1);
  sets.forEach(({ size }, vertex) => (start[vertex + 1] = start[vertex] + size));
  const neighbours = Int32Array.from(sets.flatMap((set) => [...set].sort((a, b) => a - b)));
  return { start, neighbours, weights: Int32Array.from(weights) };
}

export const neighboursOf = ({ start, neighbours }, vertex) => [
  ...neighbours.subarray(start[vertex], start[vertex + 1]),
];

/** A grid in as many dimensions as it has sides. */
export function grid(sides, weight = 1) {
  const count = sides.reduce((all, side) => all * side);
  const edges = [];
  let step = 1;
  for (const side of sides) {
    for (let vertex = 0; vertex < count; vertex++)
      if (Math.floor(vertex / step) % side < side - 1) edges.push([vertex, vertex + step]);
    step *= side;
  }
  return graphOf(Array(count).fill(weight), edges);
}

export const clique = (weights) =>
  graphOf(
    weights,
    weights.flatMap((_, a) => listOf(a, (b) => [a, b])),
  );

export const star = (weights) =>
  graphOf(
    weights,
    weights.map((_, vertex) => [0, vertex]),
  );

export const ODD_GRAPHS = {
  "no vertices": graphOf([], []),
  "one vertex": graphOf([1], []),
  "no edges": graphOf(Array(100).fill(3), []),
  "two chains and some loose vertices": graphOf(
    listOf(170, (n) => 1 + (n % 6)),
    listOf(160, (n) => [n, n + 2]),
  ),
  "a chain": grid([400], 2),
  "a star": star(listOf(300, (n) => 6 - (n % 6))),
  "a clique wider than a panel": clique(listOf(70, (n) => 1 + (n % 6))),
  "a grid with a hub": graphOf(
    Array(401).fill(3),
    listOf(400, (n) => [
      [n, 400],
      [n, n % 20 < 19 ? n + 1 : n],
      [n, n < 380 ? n + 20 : n],
    ]).flat(),
  ),
};

/** Anything from scattered pieces to a well connected whole. */
export function randomGraph({ whole }, mostVertices, mostWeight = 6) {
  const count = whole(1, mostVertices);
  return graphOf(
    listOf(count, () => whole(1, mostWeight)),
    listOf(whole(0, 4 * count), () => [whole(0, count - 1), whole(0, count - 1)]),
  );
}

/** Each [row, column, value] of a graph's upper triangle. Tests multiply by these, not by the solver's matrix. */
export function entriesOn(graph, valueAt) {
  let order = 0;
  const equations = [...graph.weights].map((weight) => listOf(weight, () => order++));
  const entries = [];
  equations.forEach((rows, block) => {
    const columns = [block, ...neighboursOf(graph, block)].flatMap((other) => equations[other]);
    for (const row of rows) {
      for (const column of columns)
        if (row <= column) entries.push([row, column, valueAt(row, column)]);
    }
  });
  return entries;
}

/** Each diagonal exceeds the rest of its row by half, so by Gershgorin the inertia is that of the signs. */
export function dominantEntries(graph, { random, signed }, signAt = () => 1) {
  // Some entries of the pattern are exact zeros, as in a real stiffness matrix.
  const entries = entriesOn(graph, (i, j) => (i === j || random() < 0.3 ? 0 : signed()));
  const sums = rowSums(entries);
  return entries.map(([i, j, value]) => [i, j, i === j ? signAt(i) * (1.5 * sums[i] + 1) : value]);
}

export function orderOf(entries) {
  return entries.reduce((most, [, column]) => Math.max(most, column + 1), 0);
}

function rowSums(entries) {
  const sizes = entries.map(([i, j, value]) => [i, j, Math.abs(value)]);
  return times(sizes, new Float64Array(orderOf(entries)).fill(1));
}

export function times(entries, x) {
  const b = new Float64Array(x.length);
  for (const [i, j, value] of entries) {
    b[i] += value * x[j];
    if (i < j) b[j] += value * x[i];
  }
  return b;
}

export function matrixOn(pattern, entries) {
  const matrix = new SymmetricMatrix(pattern);
  for (const [i, j, value] of entries) matrix.add(i, j, value);
  return matrix;
}

export function factorsOf(graph, entries, { kernel, threads = 1 } = {}) {
  const pattern = patternOf(graph);
  const resources = { kernel: chooseKernel(kernel), threads };
  return new LdlFactors(matrixOn(pattern, entries), analysePattern(pattern), resources);
}

/** A vector with no symmetry, and entries up to one. */
export const chosen = (order, n = 0) => new Float64Array(order).map((_, i) => Math.cos(n + i * i));

/** NaN if any entry is, so that no comparison passes. */
export const largest = (vector) =>
  vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** How far the factors are from recovering a chosen x from A·x. */
export function errorOf(factors, entries) {
  const x = chosen(orderOf(entries));
  return largest(factors.solve(times(entries, x)).map((value, i) => value - x[i]));
}

/** The least relative change to A and b that makes x exact (Rigal and Gaches). */
export function backwardError(entries, x, b) {
  const residual = times(entries, x).map((value, i) => value - b[i]);
  return largest(residual) / (largest(rowSums(entries)) * largest(x) + largest(b) || 1);
}

export function sameBits(a, b) {
  const [these, those] = [a, b].map((one) =>
    Buffer.from(one.buffer, one.byteOffset, one.byteLength),
  );
  return these.equals(those);
}

/** Gives a count of the eigenvalues below any value, by Householder's reflections and Sturm's sequence. */
export function eigenvalueCounter(entries) {
  const n = orderOf(entries);
  const a = listOf(n, () => new Float64Array(n));
  for (const [i, j, value] of entries) a[i][j] = a[j][i] = value;
  const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
  for (let k = 0; k + 2 < n; k++) {
    const v = a[k].slice().fill(0, 0, k + 1);
    v[k + 1] += (v[k + 1] < 0 ? -1 : 1) * Math.hypot(...v);
    const length = Math.hypot(...v);
    if (length === 0) continue;
    const u = v.map((value) => value / length);
    const p = u.map((_, i) => dot(a[i], u));
    const along = dot(p, u);
    const w = p.map((value, i) => 2 * (value - along * u[i]));
    for (let i = k; i < n; i++) for (let j = k; j < n; j++) a[i][j] -= u[i] * w[j] + w[i] * u[j];
  }
  return (value) => {
    let count = 0;
    for (let i = 0, pivot; i < n; i++) {
      pivot = a[i][i] - value - (i > 0 ? a[i][i - 1] ** 2 / pivot : 0) || 1e-300;
      if (pivot < 0) count++;
    }
    return count;
  };
}

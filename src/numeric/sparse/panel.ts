import { symmetricEigenpairs } from "../dense.js";
import { MOST_WIDTH } from "../kernels/kernel.js";
import type { Workspace } from "./storage.js";

/** One panel of L in a heap. */
export interface Panel {
  at: number;
  column: number;
  width: number;
  height: number;
}

export function panelOf({ symbolic, values }: Workspace, panel: number): Panel {
  const column = symbolic.firstColumn[panel];
  return {
    at: values + symbolic.firstValue[panel],
    column,
    width: symbolic.firstColumn[panel + 1] - column,
    height: symbolic.heights[panel],
  };
}

/** Triangles of this many columns are worked here, and all else by the kernel. */
export const STRIP = 8;

/** A pivot that is lost in round-off becomes this, so solutions grow along a null space. */
export const NOISE = Number.EPSILON;

/** A pivot is raised until it causes no more growth than this. Refinement undoes the change. */
const MOST_GROWTH = 1e8;

/**
 * How much an entry y = l·d of a column can swell later entries, which began at about one. It is
 * about one at most in a definite matrix, however small the pivot d.
 */
function growthOf(l: number, y: number): number {
  return Math.min(Math.abs(l), Math.abs(l * y));
}

/** Making a lost pivot zero changes the matrix by NOISE·l², which up to this l is round-off. */
const MOST_NULL_ENTRY = 100;

/**
 * Whether a column stands for a zero eigenvalue: its pivot is lost, and so are its entries from row
 * `top` down. A lost pivot with a real coupling is one of a pair with opposite signs.
 */
export function isNullColumn(
  { numbers, pivots }: Workspace,
  { at, column, width, height }: Panel,
  j: number,
  top: number,
): boolean {
  if (numbers[pivots + column + j] !== NOISE) return false;
  for (let row = top; row < height; row++)
    if (Math.abs(numbers[at + row * width + j]) > MOST_NULL_ENTRY) return false;
  return true;
}

/** Finishes one strip of columns in a run of rows, whose earlier columns are done with. */
function divideStrip(
  { numbers, pivots }: Workspace,
  { at, column, width }: Panel,
  left: number,
  top: number,
  bottom: number,
): number {
  const [size, triangle, d] = [
    Math.min(STRIP, width - left),
    at + left * width + left,
    pivots + column + left,
  ];
  let growth = 0;
  for (let row = top; row < bottom; row++) {
    const own = at + row * width + left;
    const count = Math.min(size, row - left);
    const end = Math.min(size, count + 1);
    for (let j = 0; j < count; j++) {
      const y = numbers[own + j];
      const l = (numbers[own + j] = y / numbers[d + j]);
      if (Math.abs(l * y) > growth) growth = Math.max(growth, growthOf(l, y));
      for (let k = j + 1; k < end; k++) numbers[own + k] -= y * numbers[triangle + k * width + j];
    }
    if (count < size)
      numbers[d + count] = Math.abs(numbers[own + count]) < NOISE ? NOISE : numbers[own + count];
  }
  return growth;
}

/** A strip's triangle by rows, with the pivots on its diagonal. */
const T = new Float64Array(STRIP * STRIP);

/** The same for a whole strip's rows below its triangle, which is nearly all of the work. */
function divideBelow(
  { numbers, pivots }: Workspace,
  { at, column, width }: Panel,
  left: number,
  top: number,
  bottom: number,
): number {
  for (let i = 0; i < STRIP; i++) {
    for (let j = 0; j < i; j++) T[i * STRIP + j] = numbers[at + (left + i) * width + left + j];
    T[i * STRIP + i] = numbers[pivots + column + left + i];
  }
  const a = numbers.subarray(at + top * width + left, at + bottom * width);
  let growth = 0;
  // prettier-ignore
  for (let p = 0; p < a.length; p += width) {
    const y0 = a[p];
    const y1 = a[p + 1] - y0 * T[8];
    const y2 = a[p + 2] - y0 * T[16] - y1 * T[17];
    const y3 = a[p + 3] - y0 * T[24] - y1 * T[25] - y2 * T[26];
    const y4 = a[p + 4] - y0 * T[32] - y1 * T[33] - y2 * T[34] - y3 * T[35];
    const y5 = a[p + 5] - y0 * T[40] - y1 * T[41] - y2 * T[42] - y3 * T[43] - y4 * T[44];
    const y6 = a[p + 6] - y0 * T[48] - y1 * T[49] - y2 * T[50] - y3 * T[51] - y4 * T[52] - y5 * T[53];
    const y7 = a[p + 7] - y0 * T[56] - y1 * T[57] - y2 * T[58] - y3 * T[59] - y4 * T[60] - y5 * T[61] - y6 * T[62];
    const l0 = (a[p] = y0 / T[0]), l1 = (a[p + 1] = y1 / T[9]);
    const l2 = (a[p + 2] = y2 / T[18]), l3 = (a[p + 3] = y3 / T[27]);
    const l4 = (a[p + 4] = y4 / T[36]), l5 = (a[p + 5] = y5 / T[45]);
    const l6 = (a[p + 6] = y6 / T[54]), l7 = (a[p + 7] = y7 / T[63]);
    // No entry's growth is above this sum, and growth of a few times is of no account.
    const bound = Math.abs(l0 * y0) + Math.abs(l1 * y1) + Math.abs(l2 * y2) + Math.abs(l3 * y3) +
      Math.abs(l4 * y4) + Math.abs(l5 * y5) + Math.abs(l6 * y6) + Math.abs(l7 * y7);
    if (bound <= STRIP) continue;
    for (let j = 0; j < STRIP; j++) growth = Math.max(growth, growthOf(a[p + j], a[p + j] * T[9 * j]));
  }
  return growth;
}

/** Factorises a panel with its pivots in order, and returns the growth. */
export function factorInOrder(space: Workspace, panel: Panel): number {
  const { at, column, width, height } = panel;
  let growth = 0;
  // A run of rows stays in the cache through all the strips.
  for (let first = 0; first < height; first += MOST_WIDTH) {
    const bottom = Math.min(height, first + MOST_WIDTH);
    for (let left = 0; left < width; left += STRIP) {
      const top = Math.max(first, left);
      if (left > 0) {
        space.subtract({
          rows: bottom - top,
          columns: Math.min(STRIP, width - left),
          inner: left,
          a: at + top * width,
          aRow: width,
          aInner: 1,
          d: space.pivots + column,
          b: at + left * width,
          bInner: 1,
          bColumn: width,
          innerList: space.counting,
          c: at + top * width + left,
          cRow: width,
          rowList: space.counting,
          columnList: space.counting,
          lower: false,
          scratch: space.scratch,
        });
      }
      const below = left + STRIP > width ? bottom : Math.max(top, left + STRIP);
      growth = Math.max(growth, divideStrip(space, panel, left, top, below));
      if (below < bottom) growth = Math.max(growth, divideBelow(space, panel, left, below, bottom));
    }
  }
  return growth;
}

/**
 * Factorises a panel whose pivots in order are too small, and returns the growth. Its top square is
 * Q·Λ·Qᵀ: the eigenvalues become the pivots, and Qᵀ takes the place of the triangle.
 */
export function factorTurned(
  { numbers, pivots }: Workspace,
  { at, column, width, height }: Panel,
): number {
  const values = numbers.subarray(at, at + width * height);
  const square = values.slice(0, width * width);
  for (let i = 0; i < width; i++)
    for (let j = 0; j < i; j++) square[j * width + i] = square[i * width + j];
  const pairs = symmetricEigenpairs(square, width);
  pairs.forEach(({ vector }, j) => values.set(vector, j * width));
  const largest = new Float64Array(width);
  for (let own = width * width; own < values.length; own += width) {
    const row = values.slice(own, own + width);
    for (let j = 0; j < width; j++) {
      let sum = 0;
      for (let k = 0; k < width; k++) sum += values[j * width + k] * row[k];
      values[own + j] = sum;
      largest[j] = Math.max(largest[j], Math.abs(sum));
    }
  }
  let growth = 0;
  pairs.forEach(({ value }, j) => {
    const least = Math.max(NOISE, growthOf(largest[j], largest[j]) / MOST_GROWTH);
    const pivot = Math.abs(value) >= least ? value : value < -NOISE ? -least : least;
    numbers[pivots + column + j] = pivot;
    for (let own = width * width + j; own < values.length; own += width) values[own] /= pivot;
    growth = Math.max(growth, growthOf(largest[j] / pivot, largest[j]));
  });
  return growth;
}

// AssemblyScript: the product of src/numeric/kernels/kernel.ts, in tiles of 3 × 6.
// It has no memory of its own, so threads can share a heap.

const HIGH: usize = 3;
const WIDE: usize = 6;

function listed(list: usize, at: usize): usize {
  return load<i32>((list + at) << 2);
}

/** D·B in strips of WIDE columns, each by rows, and filled out with zeros. */
function pack(
  columns: usize,
  inner: usize,
  d: usize,
  b: usize,
  bInner: usize,
  bColumn: usize,
  innerList: usize,
  to: usize,
): void {
  for (let first: usize = 0; first < columns; first += WIDE) {
    const count = min(WIDE, columns - first);
    for (let k: usize = 0; k < inner; k++, to += WIDE << 3) {
      const from = b + listed(innerList, k) * bInner + first * bColumn;
      const scale = load<f64>((d + k) << 3);
      for (let j: usize = 0; j < WIDE; j++) {
        store<f64>(to + (j << 3), j < count ? scale * load<f64>((from + j * bColumn) << 3) : 0);
      }
    }
  }
}

function subtractAt(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) - value);
}

function subtractTwo(row: usize, list: usize, count: isize, sums: v128): void {
  if (count > 0) subtractAt((row + listed(list, 0)) << 3, f64x2.extract_lane(sums, 0));
  if (count > 1) subtractAt((row + listed(list, 1)) << 3, f64x2.extract_lane(sums, 1));
}

function subtractSix(
  row: usize,
  list: usize,
  count: usize,
  first: v128,
  second: v128,
  third: v128,
): void {
  if (count >= WIDE && listed(list, 5) - listed(list, 0) === 5) {
    const at = (row + listed(list, 0)) << 3;
    v128.store(at, f64x2.sub(v128.load(at), first));
    v128.store(at, f64x2.sub(v128.load(at, 16), second), 16);
    v128.store(at, f64x2.sub(v128.load(at, 32), third), 32);
  } else {
    subtractTwo(row, list, count, first);
    subtractTwo(row, list + 2, count - 2, second);
    subtractTwo(row, list + 4, count - 4, third);
  }
}

export function subtract(
  rows: usize,
  columns: usize,
  inner: usize,
  a: usize,
  aRow: usize,
  aInner: usize,
  d: usize,
  b: usize,
  bInner: usize,
  bColumn: usize,
  innerList: usize,
  c: usize,
  cRow: usize,
  rowList: usize,
  columnList: usize,
  lower: bool,
  scratch: usize,
): void {
  pack(columns, inner, d, b, bInner, bColumn, innerList, scratch << 3);
  const step = aInner << 3;
  for (let i: usize = 0; i < rows; i += HIGH) {
    // A last tile that is short of rows repeats one, and does not store it.
    const second = i + 1 < rows ? aRow << 3 : 0;
    const third = i + 2 < rows ? aRow << 4 : 0;
    let packed = scratch << 3;
    for (let j: usize = 0; j < columns && !(lower && j >= i + HIGH); j += WIDE) {
      // prettier-ignore
      let s00 = f64x2(0, 0), s01 = s00, s02 = s00, s10 = s00, s11 = s00, s12 = s00, s20 = s00, s21 = s00, s22 = s00;
      let at = (a + i * aRow) << 3;
      for (
        const end = packed + inner * (WIDE << 3);
        packed < end;
        packed += WIDE << 3, at += step
      ) {
        const b0 = v128.load(packed);
        const b1 = v128.load(packed, 16);
        const b2 = v128.load(packed, 32);
        let term = v128.load64_splat(at);
        s00 = f64x2.add(s00, f64x2.mul(term, b0));
        s01 = f64x2.add(s01, f64x2.mul(term, b1));
        s02 = f64x2.add(s02, f64x2.mul(term, b2));
        term = v128.load64_splat(at + second);
        s10 = f64x2.add(s10, f64x2.mul(term, b0));
        s11 = f64x2.add(s11, f64x2.mul(term, b1));
        s12 = f64x2.add(s12, f64x2.mul(term, b2));
        term = v128.load64_splat(at + third);
        s20 = f64x2.add(s20, f64x2.mul(term, b0));
        s21 = f64x2.add(s21, f64x2.mul(term, b1));
        s22 = f64x2.add(s22, f64x2.mul(term, b2));
      }
      const list = columnList + j;
      subtractSix(c + listed(rowList, i) * cRow, list, columns - j, s00, s01, s02);
      if (i + 1 < rows)
        subtractSix(c + listed(rowList, i + 1) * cRow, list, columns - j, s10, s11, s12);
      if (i + 2 < rows)
        subtractSix(c + listed(rowList, i + 2) * cRow, list, columns - j, s20, s21, s22);
    }
  }
}

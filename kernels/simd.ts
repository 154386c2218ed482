// AssemblyScript: the product of src/numeric/kernels/kernel.ts, in tiles of 4 × 4.
// With a larger tile V8 runs out of registers, and the speed halves.
// It has no memory of its own, so threads can share a heap.

const HIGH: usize = 4;
const WIDE: usize = 4;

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

function subtractFour(row: usize, list: usize, count: usize, left: v128, right: v128): void {
  if (count >= WIDE && listed(list, 3) - listed(list, 0) === 3) {
    const at = (row + listed(list, 0)) << 3;
    v128.store(at, f64x2.sub(v128.load(at), left));
    v128.store(at, f64x2.sub(v128.load(at, 16), right), 16);
  } else {
    subtractTwo(row, list, count, left);
    subtractTwo(row, list + 2, count - 2, right);
  }
}

/** A single column, as in solving for one load, would leave most of a tile idle. The sums are the same. */
function subtractColumn(
  rows: usize,
  inner: usize,
  a: usize,
  aRow: usize,
  step: usize,
  c: usize,
  cRow: usize,
  rowList: usize,
  first: usize,
): void {
  const end = first + inner * (WIDE << 3);
  for (let i: usize = 0; i < rows; i += 4) {
    const second = i + 1 < rows ? aRow * 8 : 0;
    const third = i + 2 < rows ? aRow * 16 : 0;
    const fourth = i + 3 < rows ? aRow * 24 : 0;
    // prettier-ignore
    let s0: f64 = 0, s1 = s0, s2 = s0, s3 = s0;
    for (
      let packed = first, at = (a + i * aRow) << 3;
      packed < end;
      packed += WIDE << 3, at += step
    ) {
      const b = load<f64>(packed);
      s0 += load<f64>(at) * b;
      s1 += load<f64>(at + second) * b;
      s2 += load<f64>(at + third) * b;
      s3 += load<f64>(at + fourth) * b;
    }
    subtractAt((c + listed(rowList, i) * cRow) << 3, s0);
    if (i + 1 < rows) subtractAt((c + listed(rowList, i + 1) * cRow) << 3, s1);
    if (i + 2 < rows) subtractAt((c + listed(rowList, i + 2) * cRow) << 3, s2);
    if (i + 3 < rows) subtractAt((c + listed(rowList, i + 3) * cRow) << 3, s3);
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
  if (columns === 1) {
    subtractColumn(
      rows,
      inner,
      a,
      aRow,
      step,
      c + listed(columnList, 0),
      cRow,
      rowList,
      scratch << 3,
    );
    return;
  }
  for (let i: usize = 0; i < rows; i += HIGH) {
    // A last tile that is short of rows repeats one, and does not store it.
    const second = i + 1 < rows ? aRow * 8 : 0;
    const third = i + 2 < rows ? aRow * 16 : 0;
    const fourth = i + 3 < rows ? aRow * 24 : 0;
    let packed = scratch << 3;
    for (let j: usize = 0; j < columns && !(lower && j >= i + HIGH); j += WIDE) {
      // prettier-ignore
      let s00 = f64x2(0, 0), s01 = s00, s10 = s00, s11 = s00, s20 = s00, s21 = s00, s30 = s00, s31 = s00;
      let at = (a + i * aRow) << 3;
      for (
        const end = packed + inner * (WIDE << 3);
        packed < end;
        packed += WIDE << 3, at += step
      ) {
        const left = v128.load(packed);
        const right = v128.load(packed, 16);
        let term = v128.load64_splat(at);
        s00 = f64x2.add(s00, f64x2.mul(term, left));
        s01 = f64x2.add(s01, f64x2.mul(term, right));
        term = v128.load64_splat(at + second);
        s10 = f64x2.add(s10, f64x2.mul(term, left));
        s11 = f64x2.add(s11, f64x2.mul(term, right));
        term = v128.load64_splat(at + third);
        s20 = f64x2.add(s20, f64x2.mul(term, left));
        s21 = f64x2.add(s21, f64x2.mul(term, right));
        term = v128.load64_splat(at + fourth);
        s30 = f64x2.add(s30, f64x2.mul(term, left));
        s31 = f64x2.add(s31, f64x2.mul(term, right));
      }
      const list = columnList + j;
      const count = columns - j;
      subtractFour(c + listed(rowList, i) * cRow, list, count, s00, s01);
      if (i + 1 < rows) subtractFour(c + listed(rowList, i + 1) * cRow, list, count, s10, s11);
      if (i + 2 < rows) subtractFour(c + listed(rowList, i + 2) * cRow, list, count, s20, s21);
      if (i + 3 < rows) subtractFour(c + listed(rowList, i + 3) * cRow, list, count, s30, s31);
    }
  }
}

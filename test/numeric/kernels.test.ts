import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { buildNativeKernel } from "../../scripts/kernels.mjs";
import { chooseKernel } from "../../src/numeric/kernels/choose.js";
import {
  bufferOf,
  integersOf,
  MOST_WIDTH,
  SCRATCH_SIZE,
} from "../../src/numeric/kernels/kernel.js";
import { nativeKernel } from "../../src/numeric/kernels/native.js";
import { scratchFolder } from "../support/files.js";
import { KERNELS, listOf, randomFrom, skipIfMissing } from "./matrices.js";

/** The ways in which the solver lays out a product. */
const LAYOUTS = {
  "an update of a panel": { bByColumns: true, scatter: true, lower: true },
  "a strip of a panel": { bByColumns: true },
  "a forward substitution": { scatter: true },
  "a backward substitution": { aByColumns: true, gather: true },
};

/** Around the tiles of 3 × 6 and 6 × 8, and the vectors of 2 and 4. */
const SIZES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 16, 17];

function benchFor(name) {
  const kernel = chooseKernel(name);
  const heap = kernel.allocate(8 * 400_000);
  const [numbers, integers] = [new Float64Array(bufferOf(heap)), integersOf(heap)];
  return { numbers, integers, subtract: kernel.open(heap) };
}

/** Puts a product's lists and numbers in the heap, at odd places and with gaps between rows. */
function place({ numbers, integers }, [rows, columns, inner], layout, { whole }, draw) {
  let end = 1;
  const list = (count, hasGaps) => {
    let item = -1;
    const items = listOf(count, () => (item += hasGaps && whole(0, 5) === 0 ? 3 : 1));
    integers.set(items, end);
    return [(end += count) - count, item + 1];
  };
  const [innerList, depth] = list(inner, layout.gather);
  const [rowList, height] = list(rows, layout.scatter);
  const [columnList, width] = list(columns, layout.scatter);
  const room = (count) => {
    for (let n = 0; n <= count; n++) numbers[end++] = draw();
    return end - count - 1;
  };
  const [aRow, aInner] = layout.aByColumns ? [1, rows + 1] : [inner + 1, 1];
  const [bInner, bColumn] = layout.bByColumns ? [1, depth + 1] : [columns + 1, 1];
  const [a, d, b] = [(rows + 1) * (inner + 1), inner, (depth + 1) * (columns + 1)].map(room);
  const [cRow, c] = [width + 1, room((height + 1) * (width + 1))];
  const [lists, lower] = [{ innerList, rowList, columnList }, layout.lower ?? false];
  const steps = { aRow, aInner, bInner, bColumn, cRow };
  return { rows, columns, inner, a, d, b, c, ...steps, ...lists, lower, scratch: end };
}

const entryOf = ({ integers }, p, i, j) =>
  p.c + integers[p.rowList + i] * p.cRow + integers[p.columnList + j];

/** Where the heap differs from the definition's. Small whole numbers make every sum exact. */
function wrongPlaces(bench, sizes, layout, source) {
  const { numbers, integers } = bench;
  const p = place(bench, sizes, layout, source, () => source.whole(-99, 99));
  const beyond = numbers
    .subarray(p.scratch + SCRATCH_SIZE)
    .subarray(0, 64)
    .fill(7);
  const expected = numbers.slice(0, p.scratch);
  bench.subtract(p);
  for (let i = 0; i < p.rows; i++) {
    for (let j = 0; j < p.columns; j++) {
      const at = entryOf(bench, p, i, j);
      if (p.lower && j > i && numbers[at] === expected[at]) continue;
      for (let k = 0; k < p.inner; k++) {
        const b = expected[p.b + integers[p.innerList + k] * p.bInner + j * p.bColumn];
        expected[at] -= expected[p.a + i * p.aRow + k * p.aInner] * expected[p.d + k] * b;
      }
    }
  }
  const wrong = beyond.every((value) => value === 7) ? [] : [`${sizes}: beyond the scratch`];
  const at = expected.findIndex((value, n) => value !== numbers[n]);
  return at < 0 ? wrong : [...wrong, `${sizes}: at ${at}, where C starts at ${p.c}`];
}

describe.each(KERNELS)("the %s kernel", (name) => {
  beforeEach((context) => skipIfMissing(name, context));

  test.each(Object.keys(LAYOUTS))("does %s as a triple loop does, and nothing else", (layout) => {
    const [bench, source] = [benchFor(name), randomFrom(1)];
    const shapes = [
      ...SIZES.flatMap((rows) =>
        SIZES.flatMap((columns) => [0, 1, 2, 7].map((inner) => [rows, columns, inner])),
      ),
      [7, MOST_WIDTH, MOST_WIDTH],
      [MOST_WIDTH + 5, MOST_WIDTH - 1, 9],
    ];
    expect(shapes.flatMap((sizes) => wrongPlaces(bench, sizes, LAYOUTS[layout], source))).toEqual(
      [],
    );
  });

  test("keeps every digit, and rounds an entry alike wherever in a product it lies", () => {
    const [bench, source] = [benchFor(name), randomFrom(2)];
    const { numbers } = bench;
    const p = place(bench, [13, 19, 37], {}, source, source.signed);
    const before = numbers.slice(0, p.scratch);
    bench.subtract(p);
    for (let i = 0; i < p.rows; i++) {
      for (let j = 0; j < p.columns; j++) {
        const at = entryOf(bench, p, i, j);
        const [together, a, b] = [numbers[at], p.a + i * p.aRow, p.b + j];
        let [sum, size] = [before[at], Math.abs(before[at])];
        for (let k = 0; k < p.inner; k++) {
          const term = before[a + k] * before[p.d + k] * before[b + k * p.bInner];
          [sum, size] = [sum - term, size + Math.abs(term)];
        }
        // The bound on an inner product's round-off, once for the kernel and once for this loop.
        expect(Math.abs(together - sum)).toBeLessThan((p.inner + 2) * Number.EPSILON * size);
        numbers[at] = before[at];
        const lists = { rowList: p.rowList + i, columnList: p.columnList + j };
        bench.subtract({ ...p, ...lists, rows: 1, columns: 1, a, b });
        expect(numbers[at]).toBe(together);
      }
    }
  });

  test("is not spoilt by what an earlier product left in the scratch", () => {
    const bench = benchFor(name);
    bench.numbers.fill(NaN, 1000);
    bench.numbers.fill(0, 0, 1000);
    expect(wrongPlaces(bench, [13, 21, 23], { scatter: true }, randomFrom(3))).toEqual([]);
  });
});

test("the native kernel is chosen where there is one, and WebAssembly elsewhere", () => {
  expect(chooseKernel().name).toBe(nativeKernel() ? "native" : "wasm");
  expect(["plain", "wasm"].map((name) => chooseKernel(name).name)).toEqual(["plain", "wasm"]);
});

describe("building the native kernel gives a reason, and does not throw,", () => {
  // Where no kernel could be built anyway, that is the reason given.
  const reasonLike = (text) => new RegExp(`${text}|is for x86-64|headers are not installed`);

  test("with no compiler", () => {
    const folder = scratchFolder();
    const output = join(folder, "avx2.node");
    expect(buildNativeKernel(output, join(folder, "absent"))).toMatch(
      reasonLike("no C compiler named .*absent"),
    );
    expect(existsSync(output)).toBe(false);
  });

  test.each([
    ["fails", "echo out of order >&2; exit 1", 0o755, "failed: out of order"],
    ["crashes", "kill -KILL $$", 0o755, "failed"],
    ["cannot be run", "exit 0", 0o644, "no C compiler"],
  ])("with a compiler that %s", (_, script, mode, reason) => {
    const folder = scratchFolder();
    const [output, compiler] = [join(folder, "avx2.node"), join(folder, "cc")];
    writeFileSync(compiler, `#!/bin/sh\n${script}\n`, { mode });
    expect(buildNativeKernel(output, compiler)).toMatch(reasonLike(reason));
    expect(existsSync(output)).toBe(false);
  });
});

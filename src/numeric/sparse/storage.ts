import { chooseKernel } from "../kernels/choose.js";
import {
  bufferOf,
  type Heap,
  integersOf,
  type Kernel,
  type KernelName,
  MOST_WIDTH,
  SCRATCH_SIZE,
  type Subtract,
} from "../kernels/kernel.js";
import { upTo } from "../ordering/graph.js";
import type { Symbolic } from "./symbolic.js";

/** Where things are in a factorisation's heap. The panels' rows are its first integers. */
export interface Layout {
  /** Among the integers: 0, 1, 2 and so on, and then a list for each thread, all of `tallest` entries. */
  counting: number;
  tallest: number;
  /** The rest are among the numbers. */
  ones: number;
  pivots: number;
  values: number;
  /** Each thread has a kernel's scratch, and then room for `loadsAtOnce` right-hand sides. */
  spaces: number;
  spaceSize: number;
  loadsAtOnce: number;
  bytes: number;
}

/** A factorisation, in a form that can be sent to another thread. */
export interface Storage extends Layout {
  symbolic: Symbolic;
  kernel: KernelName;
  heap: Heap;
}

/** More loads than this at once gain no speed. A large model takes fewer, to save memory. */
const MOST_LOADS = 56;
const NUMBERS_FOR_LOADS = 2 ** 23;

export function layOut(
  { rows, heights, equations, firstValue }: Symbolic,
  threads: number,
): Layout {
  const aligned = (count: number): number => 8 * Math.ceil(count / 8);
  const tallest = heights.reduce((most, height) => Math.max(most, height), MOST_WIDTH);
  const ones = aligned((rows.length + (1 + threads) * tallest) / 2);
  const pivots = ones + MOST_WIDTH;
  const values = aligned(pivots + equations.length);
  const spaces = aligned(values + firstValue[heights.length]);
  const loadsAtOnce = Math.min(MOST_LOADS, aligned(NUMBERS_FOR_LOADS / equations.length));
  const spaceSize = SCRATCH_SIZE + loadsAtOnce * equations.length;
  const bytes = 8 * (spaces + threads * spaceSize);
  return {
    counting: rows.length,
    tallest,
    ones,
    pivots,
    values,
    spaces,
    spaceSize,
    loadsAtOnce,
    bytes,
  };
}

export function allocate(symbolic: Symbolic, layout: Layout, kernel: Kernel): Storage {
  const heap = kernel.allocate(layout.bytes);
  integersOf(heap).set(symbolic.rows);
  integersOf(heap).set(upTo(layout.tallest), layout.counting);
  new Float64Array(bufferOf(heap)).fill(1, layout.ones, layout.pivots);
  return { ...layout, symbolic, kernel: kernel.name, heap };
}

/** One thread's view of a factorisation. */
export interface Workspace extends Storage {
  numbers: Float64Array;
  integers: Int32Array;
  subtract: Subtract;
  scratch: number;
  list: number;
}

export function openWorkspace(storage: Storage, thread: number): Workspace {
  const { heap } = storage;
  return {
    ...storage,
    numbers: new Float64Array(bufferOf(heap)),
    integers: integersOf(heap),
    subtract: chooseKernel(storage.kernel).open(heap),
    scratch: storage.spaces + thread * storage.spaceSize,
    list: storage.counting + (1 + thread) * storage.tallest,
  };
}

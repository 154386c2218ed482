export type KernelName = "native" | "wasm" | "plain";

/** No product has more columns or inner terms than this, so that B stays in the cache. */
export const MOST_WIDTH = 192;

/** How many numbers a kernel may overwrite at `scratch`. */
export const SCRATCH_SIZE = MOST_WIDTH * MOST_WIDTH + 8;

/**
 * C −= A·D·B, the one dense operation of the solver:
 *
 *     c[rowList[i]·cRow + columnList[j]] −= Σₖ a[i·aRow + k·aInner] · d[k] · b[innerList[k]·bInner + j·bColumn]
 *
 * Matrices are given by where they start among a heap's numbers, and lists among its integers.
 * `columnList` ascends.
 */
export interface Product {
  rows: number;
  columns: number;
  inner: number;
  a: number;
  aRow: number;
  aInner: number;
  d: number;
  b: number;
  bInner: number;
  bColumn: number;
  innerList: number;
  c: number;
  cRow: number;
  rowList: number;
  columnList: number;
  /** Whether entries with j > i are of no use, so that the kernel may leave them out. */
  lower: boolean;
  scratch: number;
}

/** Memory that can be sent to another thread. */
export type Heap = WebAssembly.Memory | ArrayBufferLike;

export type Subtract = (product: Product) => void;

export interface Kernel {
  name: KernelName;
  /** The size of the largest heap, in bytes. */
  capacity: number;
  /** A heap of zeros. */
  allocate(bytes: number): Heap;
  /** Each entry's terms are summed in the same way wherever in a product it lies. */
  open(heap: Heap): Subtract;
}

export function bufferOf(heap: Heap): ArrayBufferLike {
  return "buffer" in heap ? heap.buffer : heap;
}

/** The integers are at the start of a heap, and no more than this view holds. */
export function integersOf(heap: Heap): Int32Array {
  const buffer = bufferOf(heap);
  return new Int32Array(buffer, 0, Math.min(buffer.byteLength / 4, 2 ** 31));
}

import type { Kernel } from "./kernel.js";
import { SIMD_MODULE } from "./simd.generated.js";

const PAGE = 2 ** 16;

let compiled: WebAssembly.Module | undefined;

/** kernels/simd.ts, which runs wherever WebAssembly does. Its addresses have 32 bits. */
export const WASM: Kernel = {
  name: "wasm",
  capacity: 2 ** 32,
  allocate(bytes) {
    const pages = Math.ceil(bytes / PAGE);
    return new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
  },
  open(heap) {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(SIMD_MODULE), (letter) => letter.charCodeAt(0)),
    );
    const { exports } = new WebAssembly.Instance(compiled, {
      env: { memory: heap as WebAssembly.Memory },
    });
    const subtract = exports.subtract as (...fields: (number | boolean)[]) => void;
    // prettier-ignore
    return (p) => subtract(
      p.rows, p.columns, p.inner, p.a, p.aRow, p.aInner, p.d, p.b, p.bInner, p.bColumn, p.innerList,
      p.c, p.cRow, p.rowList, p.columnList, p.lower, p.scratch,
    );
  },
};

import { builtFile, NODE } from "../host.js";
import { bufferOf, type Kernel } from "./kernel.js";
import { PLAIN } from "./plain.js";

/** It exports nothing on a processor without AVX2 and FMA. */
interface Addon {
  subtract(heap: Float64Array, fields: Float64Array): void;
  preferHugePages(heap: Float64Array): void;
}

function loadAddon(): Addon | undefined {
  const module: { exports: Partial<Addon> } = { exports: {} };
  try {
    NODE?.dlopen(module, builtFile("kernels/avx2.node"));
  } catch {
    // It was not built, or was built for another system.
  }
  return module.exports.subtract && (module.exports as Addon);
}

function kernelOf(addon: Addon): Kernel {
  return {
    name: "native",
    capacity: PLAIN.capacity,
    allocate(bytes) {
      const heap = PLAIN.allocate(bytes);
      addon.preferHugePages(new Float64Array(bufferOf(heap)));
      return heap;
    },
    open(heap) {
      const [numbers, fields] = [new Float64Array(bufferOf(heap)), new Float64Array(17)];
      // prettier-ignore
      return (p) => {
        fields[0] = p.rows; fields[1] = p.columns; fields[2] = p.inner;
        fields[3] = p.a; fields[4] = p.aRow; fields[5] = p.aInner; fields[6] = p.d;
        fields[7] = p.b; fields[8] = p.bInner; fields[9] = p.bColumn; fields[10] = p.innerList;
        fields[11] = p.c; fields[12] = p.cRow; fields[13] = p.rowList; fields[14] = p.columnList;
        fields[15] = Number(p.lower); fields[16] = p.scratch;
        addon.subtract(numbers, fields);
      };
    },
  };
}

let loaded: { kernel?: Kernel } | undefined;

/** kernels/avx2.c, where it was built and the processor can run it. */
export function nativeKernel(): Kernel | undefined {
  if (!loaded) {
    const addon = loadAddon();
    loaded = { kernel: addon && kernelOf(addon) };
  }
  return loaded.kernel;
}

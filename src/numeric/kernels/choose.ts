import type { Kernel, KernelName } from "./kernel.js";
import { nativeKernel } from "./native.js";
import { PLAIN } from "./plain.js";
import { WASM } from "./wasm.js";

/** The kernel of that name, or else the fastest that there is. */
export function chooseKernel(name?: KernelName): Kernel {
  if (name === "plain" || name === "wasm") return name === "wasm" ? WASM : PLAIN;
  const kernel = nativeKernel() ?? (name ? undefined : WASM);
  if (kernel) return kernel;
  throw new Error("the native kernel was not built here, or this processor lacks AVX2 and FMA");
}

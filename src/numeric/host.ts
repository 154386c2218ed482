/** Node's process. In a browser there is none, and the solver has one thread and WebAssembly. */
export const NODE = (
  globalThis as { process?: Partial<NodeJS.Process> }
).process?.getBuiltinModule?.("node:process");

/** The path of a file of this folder's build, whether the source or the build is running. */
export function builtFile(path: string): string {
  const folder = import.meta.url.endsWith(".ts") ? "../../dist/src/numeric/" : "./";
  return (
    NODE?.getBuiltinModule("node:url").fileURLToPath(new URL(folder + path, import.meta.url)) ??
    path
  );
}

export function processorCount(): number {
  return NODE?.getBuiltinModule("node:os").availableParallelism() ?? 1;
}

/** In bytes: the machine's, or the container's if that is less. */
export function memorySize(): number {
  return NODE
    ? Math.min(NODE.getBuiltinModule("node:os").totalmem(), NODE.constrainedMemory() || Infinity)
    : Infinity;
}

/** The most that JavaScript's own objects may take, in bytes. Typed arrays lie outside it. */
export function heapSize(): number {
  return NODE?.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit ?? Infinity;
}

/** Less than this is not worth a collection of its own. */
const LEAST_RELEASED = 100e6;

/** Frees what was just let go of. V8 does not count shared memory, and would be in no hurry. */
export function release(bytes: number): void {
  if (!NODE || bytes < LEAST_RELEASED) return;
  NODE.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  (NODE.getBuiltinModule("node:vm").runInNewContext("gc") as () => void)();
}

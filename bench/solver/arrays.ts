/** Arrays pass between the processes as bare files, in the machine's own byte order. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export function writeArrays(
  folder: string,
  arrays: Record<string, Int32Array | Float64Array>,
): void {
  for (const [name, array] of Object.entries(arrays)) writeFileSync(join(folder, name), array);
}

function bytesOf(folder: string, name: string): ArrayBuffer {
  return new Uint8Array(readFileSync(join(folder, name))).buffer;
}

export function readIntegers(folder: string, name: string): Int32Array {
  return new Int32Array(bytesOf(folder, name));
}

export function readNumbers(folder: string, name: string): Float64Array {
  return new Float64Array(bytesOf(folder, name));
}

import { heapSize } from "../numeric/host.js";
import { AnalysisError } from "./analysis-error.js";

export { release } from "../numeric/host.js";

export function inGigabytes(bytes: number): string {
  return `${Number((bytes / 1e9).toPrecision(3)).toLocaleString("en", { maximumSignificantDigits: 3 })} GB`;
}

export function requireMemory(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const cause = `its ${what} need about ${inGigabytes(bytes)} of memory, and there is ${inGigabytes(limit)}`;
  throw new AnalysisError("TOO_LARGE", `the model is too large: ${cause}`);
}

/** Running out of heap would end the process, with no error to catch. */
export function requireHeap(what: string, bytes: number): void {
  if (bytes <= heapSize()) return;
  const cause = `its ${what} need about ${inGigabytes(bytes)} of Node's heap, which is limited to ${inGigabytes(heapSize())}`;
  throw new AnalysisError(
    "TOO_LARGE",
    `the model is too large: ${cause}; see --max-old-space-size`,
  );
}

import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

export function beside(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** What a program prints. Throws, with its complaint, if it fails. */
export function outputOf(program: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    ...options,
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  const cause = error?.message ?? `${signal ?? `status ${status}`}\n${stdout}${stderr}`;
  throw new Error(`${basename(program)} failed: ${cause.trim()}`);
}

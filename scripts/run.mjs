import { spawnSync } from "node:child_process";

/** Returns what a program prints, or ends this process with its output if it fails. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  if (result.status === 0) return result.stdout;
  console.error(result.error?.message ?? `${result.stdout}${result.stderr}`);
  process.exit(result.status ?? 1);
}

export function runNode(args, env = {}) {
  return run(process.execPath, args, { env: { ...process.env, ...env } });
}

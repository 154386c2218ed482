import { type Command, InvalidArgumentError, Option } from "commander";
import type { SolverOptions } from "../../src/engine/system/factoriser.js";
import type { KernelName } from "../../src/numeric/kernels/kernel.js";
import { nativeKernel } from "../../src/numeric/kernels/native.js";

const KERNELS: readonly KernelName[] = ["native", "wasm", "plain"];
const MOST_THREADS = 256;
const BYTES_IN = { mb: 1e6, gb: 1e9, tb: 1e12, mib: 2 ** 20, gib: 2 ** 30, tib: 2 ** 40 };

function kernelArgument(text: string): KernelName {
  const name = KERNELS.find((one) => one === text.toLowerCase());
  if (!name) throw new InvalidArgumentError(`It must be one of ${KERNELS.join(", ")}.`);
  if (name !== "native" || nativeKernel()) return name;
  throw new InvalidArgumentError(
    "The native kernel was not built here, or this processor lacks AVX2 and FMA.",
  );
}

function threadsArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_THREADS) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_THREADS}.`);
}

function sizeArgument(text: string): number {
  const match = /^(\d+(?:\.\d+)?) ?([mgt]i?b)$/.exec(text.toLowerCase());
  const bytes = match && Math.round(Number(match[1]) * BYTES_IN[match[2] as keyof typeof BYTES_IN]);
  if (bytes && Number.isSafeInteger(bytes)) return bytes;
  throw new InvalidArgumentError(
    "It must be a size above zero with its unit, such as 8GB or 512MiB.",
  );
}

/** An empty variable counts as not set, which is how Compose passes one that is missing. */
function option(
  flags: string,
  variable: string,
  description: string,
  parse: (text: string) => unknown,
): Option {
  const isEmpty = process.env[variable]?.trim() === "";
  const one = new Option(flags, description).argParser((text) => parse(text.trim()));
  return isEmpty ? one : one.env(variable);
}

/** Adds the flags that parse to SolverOptions. A flag comes before its variable. */
export function withSolverOptions(command: Command): Command {
  const options = [
    option(
      "--kernel <name>",
      "GUSSET_KERNEL",
      "native, wasm or plain; the fastest that there is, if left out",
      kernelArgument,
    ),
    option(
      "--threads <n>",
      "GUSSET_THREADS",
      "the most for one solve; the processors, up to 16, if left out",
      threadsArgument,
    ),
    option(
      "--memory-limit <size>",
      "GUSSET_MEMORY_LIMIT",
      "such as 8GB; the machine's or the container's, if left out",
      sizeArgument,
    ),
  ];
  for (const one of options) command.addOption(one);
  return command;
}

/** Those alone, from among a command's options. */
export function solverOptionsIn({ kernel, threads, memoryLimit }: SolverOptions): SolverOptions {
  return { kernel, threads, memoryLimit };
}

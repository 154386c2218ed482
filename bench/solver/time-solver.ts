/** Gusset's counterpart of cholmod.c. Usage: time-solver.ts <problem's folder> <kernel> <threads> */
import type { KernelName } from "../../src/numeric/kernels/kernel.js";
import { readIntegers, readNumbers, writeArrays } from "./arrays.js";
import { timed, type Timing } from "./timing.js";

type Numeric = typeof import("../../src/numeric/kernels/choose.js") &
  typeof import("../../src/numeric/sparse/ldl.js") &
  typeof import("../../src/numeric/sparse/matrix.js") &
  typeof import("../../src/numeric/sparse/symbolic.js");

/** The build is what users run, and has the types of its source. */
async function built(path: string): Promise<Numeric> {
  return (await import(new URL(`../../dist/src/numeric/${path}`, import.meta.url).href)) as Numeric;
}

const { chooseKernel } = await built("kernels/choose.js");
const { LdlFactors } = await built("sparse/ldl.js");
const { patternOf, SymmetricMatrix } = await built("sparse/matrix.js");
const { analysePattern } = await built("sparse/symbolic.js");

const [folder, kernel, threads] = process.argv.slice(2);
const resources = { kernel: chooseKernel(kernel as KernelName), threads: Number(threads) };
const [start, neighbours, weights] = ["start", "neighbours", "weights"].map((name) =>
  readIntegers(folder, name),
);
const matrix = new SymmetricMatrix(patternOf({ start, neighbours, weights }));
matrix.values.set(readNumbers(folder, "values"));
const [solution, solutions] = [readNumbers(folder, "load"), readNumbers(folder, "loads")];
const vectors = Array.from({ length: solutions.length / matrix.order }, (_, n) =>
  solutions.subarray(n * matrix.order, (n + 1) * matrix.order),
);

const [symbolic, order] = timed(() => analysePattern(matrix.pattern));
const [factors, factor] = timed(() => new LdlFactors(matrix, symbolic, resources));
const [, solve] = timed(() => factors.solve(solution));
const [, many] = timed(() => vectors.length > 0 && factors.solveAll(vectors));

writeArrays(folder, { solution, solutions });
const { flops, method } = symbolic;
console.log(JSON.stringify({ order, factor, solve, many, flops, method } satisfies Timing));

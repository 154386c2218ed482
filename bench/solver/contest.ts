/** Both solvers on one matrix, by turns and each time in a fresh process, with their answers checked. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import type { KernelName } from "../../src/numeric/kernels/kernel.js";
import { readNumbers } from "./arrays.js";
import { beside, outputOf } from "./child.js";
import type { Cholmod } from "./cholmod.js";
import { MODELS } from "./models.js";
import { type Form, FORMS, type Problem, writeProblem } from "./problem.js";
import type { Timing } from "./timing.js";

export type ModelName = keyof typeof MODELS;

export interface Conditions {
  folder: string;
  threads: number;
  repeats: number;
  kernels: readonly KernelName[];
  cholmod?: Cholmod;
}

export interface Contest {
  equations: number;
  /** Gusset's by its kernel, and CHOLMOD's by the form of its matrix. */
  runs: Map<KernelName | Form, Timing[]>;
  /** The most that a solution differs from the first, as a share of its largest movement. */
  difference: number;
}

export const MANY_LOADS = 100;

/** In metres, from an assembly and a solver that share no code with Gusset. */
const ROOF_DRIFTS: Partial<Record<ModelName, number>> = { S: 0.1670443261, L: 0.6553118473 };
const DRIFT_TOLERANCE = 1e-9;
const GREATEST_DIFFERENCE = 1e-7;

function timeGusset({ folder }: Problem, kernel: KernelName, threads: number): Timing {
  const args = ["--import", "tsx", beside("time-solver.ts"), folder, kernel, String(threads)];
  return JSON.parse(outputOf(process.execPath, args)) as Timing;
}

/** Removes the file, so that one solver's answer cannot pass for the next one's. */
function take({ folder }: Problem, name: string): Float64Array {
  const numbers = readNumbers(folder, name);
  rmSync(join(folder, name));
  return numbers;
}

function differenceOf(a: Float64Array, b: Float64Array): number {
  let [most, largest] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    most = Math.max(most, Math.abs(a[i] - b[i]));
    largest = Math.max(largest, Math.abs(a[i]));
  }
  return most / largest;
}

export function holdContest(name: ModelName, conditions: Conditions): Contest {
  const { folder, threads, repeats, kernels, cholmod } = conditions;
  const [drift, many] = [ROOF_DRIFTS[name], name === "L" ? MANY_LOADS : 0];
  const problem = writeProblem(folder, MODELS[name](), drift ? [0] : [0, 1, 2], many);
  const solvers = new Map<KernelName | Form, () => Timing>();
  // The slower kernel has a target only on the regular frames.
  for (const kernel of drift ? kernels : kernels.slice(0, 1))
    solvers.set(kernel, () => timeGusset(problem, kernel, threads));
  if (cholmod) for (const form of FORMS) solvers.set(form, () => cholmod.time(problem, form));

  const runs: Contest["runs"] = new Map();
  let first: Float64Array[] | undefined;
  let difference = 0;
  for (let turn = 0; turn < repeats; turn++) {
    for (const [solver, time] of solvers) {
      runs.set(solver, [...(runs.get(solver) ?? []), time()]);
      const answers = ["solution", ...(many ? ["solutions"] : [])].map((one) => take(problem, one));
      first ??= answers;
      difference = Math.max(difference, ...first.map((one, n) => differenceOf(one, answers[n])));
      if (!(difference <= GREATEST_DIFFERENCE))
        throw new Error(`on ${name}, the solutions differ by ${difference} (${solver})`);
      const roof = answers[0][problem.roof];
      if (drift && !(Math.abs(roof - drift) <= DRIFT_TOLERANCE))
        throw new Error(`the roof of ${name} drifts ${roof} (${solver}), and should ${drift}`);
    }
  }
  rmSync(problem.folder, { recursive: true });
  return { equations: problem.equations, runs, difference };
}

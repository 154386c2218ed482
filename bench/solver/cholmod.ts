/** Builds cholmod.c, and finds the settings under which it is fastest on this machine. */
import { join } from "node:path";
import { beside, outputOf } from "./child.js";
import { regularFrame } from "./models.js";
import { type Form, type Problem, writeProblem } from "./problem.js";
import { best, type Timing } from "./timing.js";

interface CholmodTiming extends Timing {
  version: string;
  blas: string;
  core: string;
  threads: number;
}

export interface Cholmod {
  description: string;
  time(problem: Problem, form: Form): Timing;
}

type Settings = Record<string, string | undefined>;

/** OpenBLAS's own choice, which is a slow one on a processor newer than itself, and the fast ones. */
const CORES = [undefined, "Haswell", "Zen", "SkylakeX", "Cooperlake"];
const TRIALS = 3;

function run(program: string, { folder }: Problem, form: Form, settings: Settings): CholmodTiming {
  const options = { cwd: folder, env: { ...process.env, ...settings } };
  return JSON.parse(outputOf(program, [form], options)) as CholmodTiming;
}

function fastest(
  program: string,
  problem: Problem,
  candidates: readonly Settings[],
): { settings: Settings; timing: CholmodTiming } {
  const turns = Array.from({ length: TRIALS }, () => candidates).flat();
  const runs = turns.flatMap((settings) => {
    try {
      return { settings, timing: run(program, problem, "blocks", settings) };
    } catch (error) {
      // The processor lacks that kernel's instructions.
      if ((error as Error).message.includes("SIGILL")) return [];
      throw error;
    }
  });
  return best(runs, ({ timing }) => timing.factor);
}

/** Returns the reason instead, if it cannot be built. */
export function prepareCholmod(folder: string, threads: number): Cholmod | string {
  const program = join(folder, "cholmod");
  const libraries = ["-I/usr/include/suitesparse", "-lcholmod", "-lopenblas"];
  try {
    outputOf(process.env.CC ?? "cc", ["-O2", "-o", program, beside("cholmod.c"), ...libraries]);
  } catch (error) {
    return `It needs a C compiler, libsuitesparse-dev and libopenblas-dev. ${(error as Error).message}`;
  }
  const trial = writeProblem(folder, regularFrame(13, 26), [0]);
  // CHOLMOD asks OpenMP for four threads whatever the machine, and idle ones spin against OpenBLAS's.
  const calm = {
    OPENBLAS_NUM_THREADS: String(threads),
    OMP_THREAD_LIMIT: "1",
    OMP_WAIT_POLICY: "passive",
  };
  const cores = CORES.map((core) => ({ ...calm, OPENBLAS_CORETYPE: core }));
  const core = fastest(program, trial, cores).settings;
  const { settings, timing } = fastest(program, trial, [
    core,
    { ...core, OMP_THREAD_LIMIT: String(threads) },
  ]);
  const blas = timing.blas.split(" ").slice(0, 2).join(" ");
  return {
    description:
      `CHOLMOD ${timing.version}, supernodal, with the better of AMD and METIS; ${blas} with its ` +
      `${timing.core} kernel on ${timing.threads} threads; OpenMP limited to ${settings.OMP_THREAD_LIMIT}.`,
    time: (problem, form) => run(program, problem, form, settings),
  };
}

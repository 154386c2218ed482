import { linearStatic, type StaticSolution } from "../engine/analyses/linear-static.js";
import { solveTogether } from "../engine/analyses/together.js";
import { AnalysisError } from "../engine/analysis-error.js";
import type { CaseLoads } from "../engine/loads/loading.js";
import type { CaseResult } from "../engine/results/results.js";
import { ModelError } from "../model/diagnostics.js";
import type { ModelIndex } from "../model/model-index.js";
import type { Entity } from "../model/model.js";
import { Blockers } from "./blockers.js";
import type { Structure, Workbench } from "./workbench.js";

export type Outcome = Pick<CaseResult, "steps" | "warnings" | "equilibriumError">;

type LoadCase = Entity<"loadCases">;

/** Eight loads cost the solver hardly more than one. Each holds a state for every element, though. */
const [MOST_TOGETHER, MOST_STATES] = [8, 500_000];

function scalesOf(loads: readonly Entity<"caseLoads">[]): Map<string, number> {
  const scales = new Map<string, number>();
  for (const { pattern, scale } of loads) scales.set(pattern, (scales.get(pattern) ?? 0) + scale);
  return scales;
}

/** The error as a value. Any other kind is a fault of the program, and is thrown. */
function orFailure<T>(work: () => T): T | AnalysisError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ModelError) return new AnalysisError("INVALID_MODEL", error.message);
    if (error instanceof AnalysisError) return error;
    throw error;
  }
}

function orThrow<T>(value: T | AnalysisError): T {
  if (value instanceof AnalysisError) throw value;
  return value;
}

/** Solves load cases on one mesh and one factorisation, made when a case first needs them. */
export class CaseSolver {
  private prepared?: Structure | AnalysisError;
  private readonly steps = new Map<LoadCase, CaseLoads[] | AnalysisError>();
  private readonly unsolved: Set<CaseLoads>;
  private readonly solved = new Map<CaseLoads, StaticSolution | AnalysisError>();

  /** The cases are in the order in which they will be asked for. */
  constructor(
    private readonly index: ModelIndex,
    loadCases: readonly LoadCase[],
    private readonly workbench: Workbench,
  ) {
    const blockers = new Blockers(index);
    for (const loadCase of loadCases)
      this.steps.set(
        loadCase,
        orFailure(() => this.stepsOf(loadCase, blockers)),
      );
    this.unsolved = new Set(
      [...this.steps.values()].flatMap((steps) => (Array.isArray(steps) ? steps : [])),
    );
  }

  /** Undefined if no case needed it, or if it cannot be solved. */
  get structure(): Structure | undefined {
    return this.prepared instanceof AnalysisError ? undefined : this.prepared;
  }

  solve(loadCase: LoadCase): Outcome {
    const steps = orThrow(this.steps.get(loadCase) ?? []);
    const structure = orThrow(
      (this.prepared ??= orFailure(() => this.workbench.prepare(this.index))),
    );
    const solutions = steps.map((step) => this.solutionOf(step, structure));
    const warnings = new Set([
      ...solutions.flatMap((one) => one.warnings),
      ...structure.system.mesh.warnings,
      ...structure.recovery.warnings,
    ]);
    if (steps.every(({ scales, accelerations }) => scales.size + accelerations.length === 0))
      warnings.add("it applies no load pattern, so its results are zero");
    return {
      steps: solutions.map(({ tables }, n) =>
        loadCase.type === "MULTISTEP_STATIC" ? { type: "STEP", number: n + 1, tables } : { tables },
      ),
      equilibriumError: Math.max(...solutions.map((one) => one.equilibriumError)),
      warnings: [...warnings],
    };
  }

  private stepsOf(loadCase: LoadCase, blockers: Blockers): CaseLoads[] {
    const { caseLoads, caseAccelerations } = this.index.model;
    const loads = caseLoads.filter((load) => load.loadCase === loadCase.id);
    const accelerations = caseAccelerations.filter((one) => one.loadCase === loadCase.id);
    blockers.requireNone(loadCase, scalesOf(loads), accelerations.length > 0);
    const count = Math.max(1, ...loads.map(({ step = 1 }) => step));
    return Array.from({ length: count }, (_, n) => ({
      scales: scalesOf(loads.filter(({ step = n + 1 }) => step === n + 1)),
      accelerations,
    }));
  }

  /** Solves the steps that come next along with it. */
  private solutionOf(step: CaseLoads, { system, recovery }: Structure): StaticSolution {
    const known = this.solved.get(step);
    if (known) return orThrow(known);
    const room = Math.min(MOST_TOGETHER, Math.ceil(MOST_STATES / system.mesh.elements.length));
    const waiting = [...this.unsolved];
    const batch = waiting.slice(waiting.indexOf(step)).slice(0, room);
    const solutions = solveTogether(
      system,
      batch.map((loads) => linearStatic(system, recovery, loads)),
    );
    batch.forEach((loads, n) => {
      this.solved.set(loads, solutions[n]);
      this.unsolved.delete(loads);
    });
    return orThrow(solutions[0]);
  }
}

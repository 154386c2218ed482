import { AnalysisError } from "../engine/analysis-error.js";
import { combine } from "../engine/results/combine.js";

import {
  type CaseResult,
  emptyLayout,
  type ObjectLabel,
  type ResultLayout,
  type SolverReport,
} from "../engine/results/results.js";
import type { SolverOptions } from "../engine/system/factoriser.js";
import { type Diagnostic, throwIfErrors } from "../model/diagnostics.js";
import { groupBy, ModelIndex } from "../model/model-index.js";
import type { Entity, Model } from "../model/model.js";
import { validateModel } from "../model/validation/validate.js";
import { CaseSolver, type Outcome } from "./case-solver.js";
import { type Plan, planRun } from "./plan.js";
import { Workbench } from "./workbench.js";

/** Raised whenever a change to the engine can change a result. Runs record it. */
export const ENGINE_VERSION = "4";

export interface AnalysisOptions extends SolverOptions {
  /** Names of cases and combinations. With none, all that is marked to run is run. */
  cases?: readonly string[];
  /** Called before each case, with the share that is done. */
  onProgress?: (fraction: number, caseName: string) => void;
}

export interface Analysis {
  layout: ResultLayout;
  cases: CaseResult[];
  /** The model's warnings. */
  diagnostics: Diagnostic[];
  /** Absent if no equations were solved. */
  solver?: SolverReport;
}

function attempt(
  { id, name }: ObjectLabel,
  kind: CaseResult["kind"],
  solve: () => Outcome,
): CaseResult {
  try {
    return { id, name, kind, ...solve() };
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    const failure = { code: error.code, message: error.message };
    return { id, name, kind, failure, steps: [], warnings: [] };
  }
}

/** The result of a case or combination that another needs. If it failed, so does the other. */
function needed(
  results: ReadonlyMap<string | undefined, CaseResult>,
  id: string | undefined,
): CaseResult {
  const source = results.get(id);
  if (!source) throw new Error(`${id} was not run before what needs it`);
  if (!source.failure) return source;
  throw new AnalysisError(
    "DEPENDENCY",
    `it needs ${source.name}, which failed: ${source.failure.message}`,
  );
}

function combineTerms(
  combination: Entity<"combinations">,
  terms: readonly Entity<"combinationTerms">[],
  results: ReadonlyMap<string | undefined, CaseResult>,
): Outcome {
  if (terms.length === 0) throw new AnalysisError("INVALID_CASE", "it has no terms");
  const sources = terms.map(({ loadCase, subCombination, scale }) => ({
    ...needed(results, loadCase ?? subCombination),
    scale,
  }));
  const equilibriumError = Math.max(...sources.map((source) => source.equilibriumError ?? 0));
  return { steps: combine(combination.type, sources), equilibriumError, warnings: [] };
}

/** A valid model, and what is to be run of it. */
export interface Job {
  index: ModelIndex;
  plan: Plan;
  diagnostics: Diagnostic[];
}

/** `diagnostics` spare a model that has just been validated from being validated again. */
export function prepareJob(
  model: Model,
  cases: readonly string[],
  diagnostics = validateModel(model),
): Job {
  throwIfErrors(diagnostics);
  const index = new ModelIndex(model);
  return { index, plan: planRun(index, cases), diagnostics };
}

/**
 * Runs a model's cases. An invalid model or an unknown case name throws a ModelError; a case that
 * cannot be solved is returned with its `failure`, and the others still run.
 */
export function analyse(model: Model, options: AnalysisOptions = {}): Analysis {
  return solveJob(
    prepareJob(model, options.cases ?? []),
    new Workbench(options),
    options.onProgress,
  );
}

export function solveJob(
  { index, plan, diagnostics }: Job,
  workbench: Workbench,
  onProgress?: AnalysisOptions["onProgress"],
): Analysis {
  const solver = new CaseSolver(index, plan.loadCases, workbench);
  const results = new Map<string, CaseResult>();
  const run = (label: ObjectLabel, kind: CaseResult["kind"], solve: () => Outcome): void => {
    onProgress?.(results.size / (plan.loadCases.length + plan.combinations.length), label.name);
    results.set(label.id, attempt(label, kind, solve));
  };
  for (const loadCase of plan.loadCases) {
    run(loadCase, "LOAD_CASE", () => {
      // Every case so far is linear, and so ends with the stiffness that it began with.
      if (loadCase.initialCase !== undefined) needed(results, loadCase.initialCase);
      return solver.solve(loadCase);
    });
  }
  const terms = groupBy(index.model.combinationTerms, (term) => term.combination);
  for (const combination of plan.combinations) {
    run(combination, "COMBINATION", () =>
      combineTerms(combination, terms.get(combination.id) ?? [], results),
    );
  }
  const { structure } = solver;
  return {
    layout: structure?.recovery.layout ?? emptyLayout(),
    cases: [...results.values()],
    diagnostics,
    solver: structure && workbench.report,
  };
}

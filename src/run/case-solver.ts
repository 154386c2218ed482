import { solveLinearStatic } from "../engine/analyses/linear-static.js";
import { AnalysisError } from "../engine/analysis-error.js";
import { type Mesh, meshModel } from "../engine/mesh/mesh.js";
import { Recovery } from "../engine/results/recovery.js";
import type { CaseResult } from "../engine/results/results.js";
import { StiffnessSystem } from "../engine/system/stiffness-system.js";
import { ModelError } from "../model/diagnostics.js";
import type { ModelIndex } from "../model/model-index.js";
import type { Entity } from "../model/model.js";
import { Blockers } from "./blockers.js";

export type Outcome = Pick<CaseResult, "steps" | "warnings" | "equilibriumError">;

function scalesOf(loads: readonly Entity<"caseLoads">[]): Map<string, number> {
  const scales = new Map<string, number>();
  for (const { pattern, scale } of loads) scales.set(pattern, (scales.get(pattern) ?? 0) + scale);
  return scales;
}

/** Solves load cases on one mesh and one factorisation, made when a case first needs them. */
export class CaseSolver {
  mesh?: Mesh;
  private prepared?: { system: StiffnessSystem; recovery: Recovery } | AnalysisError;
  private readonly blockers: Blockers;

  constructor(private readonly index: ModelIndex) {
    this.blockers = new Blockers(index);
  }

  solve(loadCase: Entity<"loadCases">): Outcome {
    const { caseLoads, caseAccelerations } = this.index.model;
    const loads = caseLoads.filter((load) => load.loadCase === loadCase.id);
    const accelerations = caseAccelerations.filter((one) => one.loadCase === loadCase.id);
    this.blockers.requireNone(loadCase, scalesOf(loads), accelerations.length > 0);
    const { system, recovery } = this.prepare();
    const count = Math.max(1, ...loads.map(({ step = 1 }) => step));
    const solutions = Array.from({ length: count }, (_, n) => {
      const scales = scalesOf(loads.filter(({ step = n + 1 }) => step === n + 1));
      return solveLinearStatic(system, recovery, { scales, accelerations });
    });
    const warnings = new Set([
      ...solutions.flatMap((one) => one.warnings),
      ...system.mesh.warnings,
      ...recovery.warnings,
    ]);
    if (loads.length + accelerations.length === 0)
      warnings.add("it applies no load pattern, so its results are zero");
    return {
      steps: solutions.map(({ tables }, n) =>
        loadCase.type === "MULTISTEP_STATIC" ? { type: "STEP", number: n + 1, tables } : { tables },
      ),
      equilibriumError: Math.max(...solutions.map((one) => one.equilibriumError)),
      warnings: [...warnings],
    };
  }

  private prepare(): { system: StiffnessSystem; recovery: Recovery } {
    try {
      if (!this.prepared) {
        this.mesh = meshModel(this.index.model);
        this.prepared = {
          system: new StiffnessSystem(this.mesh),
          recovery: new Recovery(this.mesh),
        };
      }
    } catch (error) {
      if (error instanceof ModelError)
        this.prepared = new AnalysisError("INVALID_MODEL", error.message);
      else if (error instanceof AnalysisError) this.prepared = error;
      else throw error;
    }
    if (this.prepared instanceof AnalysisError) throw this.prepared;
    return this.prepared;
  }
}

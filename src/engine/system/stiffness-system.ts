import type { Elimination } from "../../numeric/elimination.js";
import { analysePattern, LdlFactors, type Symbolic } from "../../numeric/ldl.js";
import type { SymmetricMatrix } from "../../numeric/sparse-matrix.js";
import type { Mesh } from "../mesh/mesh.js";
import { assembleStiffness, toEquations, toNodal } from "./assembly.js";
import { type Equations, numberEquations } from "./dofs.js";
import { holdNullDirections, type NullDirection } from "./null-directions.js";
import { requireStable } from "./stability.js";

/** The factorised initial stiffness of a stable mesh. An unstable one throws an AnalysisError. */
export class StiffnessSystem {
  readonly equations: Equations;
  readonly ties: Elimination;
  readonly matrix: SymmetricMatrix;
  readonly symbolic: Symbolic;
  readonly factors: LdlFactors;
  readonly nullDirections: NullDirection[];

  constructor(readonly mesh: Mesh) {
    const { equations, ties, matrix } = numberEquations(mesh);
    this.ties = ties;
    this.equations = equations;
    this.matrix = matrix;
    this.nullDirections = holdNullDirections(equations, assembleStiffness(mesh, this), matrix);
    this.symbolic = analysePattern(matrix);
    this.factors = new LdlFactors(matrix, this.symbolic);
    requireStable(this);
  }

  /** The displacements under nodal forces, with every support at rest. */
  solve(forces: Float64Array): Float64Array {
    const { equations, matrix, factors } = this;
    return toNodal(
      this,
      factors.solve(toEquations(equations, matrix.order, this.condensed(forces))),
    );
  }

  /** Nodal forces, with those on tied places passed to the places that they follow. */
  condensed(forces: Float64Array): Float64Array {
    const passed = forces.slice();
    this.ties.condense(passed);
    return passed;
  }
}

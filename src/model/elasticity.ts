import { definiteness, matrixOf } from "../numeric/dense.js";
import { choiceList, DOF } from "./entities/choices.js";
import type { Entity, Material } from "./model.js";
import { shearModulusOf } from "./sections/properties.js";

type State = Entity<"materialStates">;

/** A material's elastic and thermal constants, in the order 11, 22, 33, 12, 13, 23. */
export interface Constants {
  /** E1, E2, E3, G12, G13, G23. */
  moduli: number[];
  /** Poisson's ratios, as a 6 × 6 matrix of which the part above the diagonal is used. */
  ratios: number[];
  expansion: number[];
}

export function constantsOf(given: Material | State): Constants {
  const [e, g, alpha] = [given.elasticModulus, shearModulusOf(given), given.thermalExpansion];
  const named = given as unknown as Record<string, number | undefined>;
  const ratio = (i: number, j: number): number =>
    i < j ? (named[`u${i + 1}${j + 1}`] ?? given.poissonRatio) : 0;
  return {
    moduli: [e, given.e2 ?? e, given.e3 ?? e, g, given.g13 ?? g, given.g23 ?? g],
    ratios: [...matrixOf(6, 6, ratio)],
    expansion: [alpha, given.a2 ?? alpha, given.a3 ?? alpha, given.a12, given.a13, given.a23],
  };
}

/** Each constant is linear between the two nearest states, and stays beyond the first and the last. */
export function constantsAt(
  material: Material,
  states: readonly State[],
  temperature: number,
): Constants {
  const sorted = states.toSorted((a, b) => a.temperature - b.temperature);
  const below = sorted.findLast((state) => state.temperature <= temperature);
  const above = sorted.find((state) => state.temperature > temperature);
  if (!below || !above) return constantsOf(below ?? above ?? material);
  const share = (temperature - below.temperature) / (above.temperature - below.temperature);
  const [low, high] = [constantsOf(below), constantsOf(above)];
  const mixed = (part: keyof Constants): number[] =>
    low[part].map((value, i) => value + share * (high[part][i] - value));
  return { moduli: mixed("moduli"), ratios: mixed("ratios"), expansion: mixed("expansion") };
}

/** Strain per stress: Sii = 1/Ei, and Sij = −νij/Ej for i < j. */
export function complianceOf({ moduli, ratios }: Constants): Float64Array {
  return matrixOf(6, 6, (row, column) => {
    const [i, j] = [Math.min(row, column), Math.max(row, column)];
    return (i === j ? 1 : -ratios[i * 6 + j]) / moduli[j];
  });
}

/** The symmetric 6 × 6 matrix of a joint spring or a link property. */
export function stiffnessMatrix(terms: Entity<"jointSprings" | "linkProperties">): Float64Array {
  const names = choiceList(DOF).map((dof) => dof.toLowerCase());
  const named = terms as unknown as Record<string, number>;
  return matrixOf(
    6,
    6,
    (i, j) => named[i === j ? names[i] : names[Math.min(i, j)] + names[Math.max(i, j)]],
  );
}

export function stiffnessProblem(
  terms: Entity<"jointSprings" | "linkProperties">,
): string | undefined {
  const matrix = stiffnessMatrix(terms);
  const isCoupled = matrix.some((value, at) => value !== 0 && at % 7 !== 0);
  if (!isCoupled || definiteness(matrix, 6) > -1e-9) return undefined;
  return "has coupling terms too large for its direct ones, so some movement would have a negative stiffness";
}

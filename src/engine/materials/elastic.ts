import { complianceOf, type Constants } from "../../model/elasticity.js";
import {
  definiteness,
  invert,
  matrixOf,
  multiply,
  product,
  transposed,
} from "../../numeric/dense.js";
import type { Axes } from "../../numeric/vector3.js";

/** A material in an element's axes, in the order 11, 22, 33, 12, 13, 23. */
export interface Elasticity {
  moduli: Float64Array;
  expansion: readonly number[];
}

/** Only a solid uses the coupling of shear and stretch. In a thin body σ33 is zero. */
export type StressState = "SOLID" | "ORTHOTROPIC" | "THIN";

const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** Takes engineering strains to the axes whose cosines with the present ones are given. */
function strainRotation(cosine: (to: number, from: number) => number): Float64Array {
  return matrixOf(6, 6, (row, column) => {
    const [[i, j], [k, l]] = [PAIRS[row], PAIRS[column]];
    return (cosine(i, k) * cosine(j, l) + cosine(i, l) * cosine(j, k)) / (i === j ? 2 : 1);
  });
}

/** `axes` are the material's, in the element's. Undefined if some strain would take no energy. */
export function elasticity(
  constants: Constants,
  axes: Axes,
  state: StressState,
): Elasticity | undefined {
  const full = complianceOf(constants);
  const counts = (i: number): boolean => constants.moduli[i] > 0 && !(state === "THIN" && i === 2);
  const couples = (i: number, j: number): boolean =>
    counts(i) && counts(j) && (i === j || state === "SOLID" || Math.max(i, j) < 3);
  const compliance = matrixOf(6, 6, (i, j) => (couples(i, j) ? full[i * 6 + j] : Number(i === j)));
  if (definiteness(compliance, 6) < 1e-9) return undefined;
  const own = invert(compliance, 6).map((value, at) => (counts(at % 6) ? value : 0));
  const rotation = strainRotation((to, from) => axes[to][from]);
  const expansion = constants.expansion.map((value, i) => (state === "SOLID" || i < 3 ? value : 0));
  return {
    moduli: product(transposed(rotation, 6), product(own, rotation, 6), 6),
    expansion: [
      ...multiply(
        strainRotation((to, from) => axes[from][to]),
        expansion,
      ),
    ],
  };
}

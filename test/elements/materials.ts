import { invert, matrixOf } from "../../src/numeric/dense.js";
import { dot, fromAxes, GLOBAL_AXES, inAxes } from "../../src/numeric/vector3.js";
import { rotated } from "../support/structures.js";

export const ISOTROPIC = {
  name: "M",
  elasticModulus: 2e4,
  poissonRatio: 0.3,
  thermalExpansion: 1e-5,
  unitWeight: 24,
  unitMass: 2.5,
};

/** It expands evenly, as a ring must if heat is to leave it free of stress. */
export const RING = {
  ...ISOTROPIC,
  symmetry: "ORTHOTROPIC",
  ...{ e2: 1.1e4, e3: 0.7e4, shearModulus: 5e3, g13: 3e3, g23: 4e3 },
  ...{ poissonRatio: 0.2, u13: 0.1, u23: 0.15 },
};

export const ORTHOTROPIC = { ...RING, a2: 2e-5, a3: 3e-5 };

export const ANISOTROPIC = {
  ...ORTHOTROPIC,
  symmetry: "ANISOTROPIC",
  ...{ u14: 0.03, u24: -0.04, u34: 0.05, u15: 0.02, u25: 0.035, u35: -0.025 },
  ...{ u45: 0.06, u16: -0.015, u26: 0.045, u36: 0.01, u46: -0.05, u56: 0.07 },
  ...{ a12: 4e-6, a13: -6e-6, a23: 8e-6 },
};

/** Components run 11, 22, 33, 12, 13, 23. */
export const ALL = [0, 1, 2, 3, 4, 5];
export const IN_PLANE = [0, 1, 3];

/** Turns about Z, the new Y and the new X are turns about the fixed X, Y and Z. */
export function axesAfter([a, b = 0, c = 0]) {
  const turn = (vector, degrees, axis) =>
    rotated(vector, GLOBAL_AXES[axis], (degrees * Math.PI) / 180);
  return GLOBAL_AXES.map((axis) => [c, b, a].reduce(turn, axis));
}

/** The tensor times a vector. Engineering strains have a `shear` of ½. */
export function times([xx, yy, zz, xy, xz, yz], vector, shear = 1) {
  const rows = [
    [xx, shear * xy, shear * xz],
    [shear * xy, yy, shear * yz],
    [shear * xz, shear * yz, zz],
  ];
  return fromAxes(rows, vector);
}

function tensorIn([a, b, c], tensor, shear = 1) {
  const term = (u, v) => dot(u, times(tensor, v, shear));
  const mixed = [term(a, b), term(a, c), term(b, c)];
  return [term(a, a), term(b, b), term(c, c), ...mixed.map((value) => value / shear)];
}

function strainFromMaterialAxes(angles, strain) {
  const axes = axesAfter(angles);
  const back = GLOBAL_AXES.map((axis) => inAxes(axes, axis));
  return tensorIn(back, strain, 0.5);
}

/** Hooke's law, by turning the tensors. It shares no step with the engine's turned moduli. */
export function strainUnder({ material, angles }, stress) {
  const { elasticModulus: e, poissonRatio, e2 = e, e3 = e } = material;
  const { shearModulus: g = e / (2 + 2 * poissonRatio), g13 = g, g23 = g } = material;
  const moduli = [e, e2, e3, g, g13, g23];
  const compliance = (i, j) =>
    (i === j ? 1 : -(material[`u${i + 1}${j + 1}`] ?? (j < 3 ? poissonRatio : 0))) / moduli[j];
  const own = tensorIn(axesAfter(angles), stress);
  const strain = ALL.map((i) =>
    own.reduce((sum, value, j) => sum + value * compliance(Math.min(i, j), Math.max(i, j)), 0),
  );
  return strainFromMaterialAxes(angles, strain);
}

export function expansionOf({ material, angles }) {
  const { thermalExpansion: a, a2 = a, a3 = a, a12 = 0, a13 = 0, a23 = 0 } = material;
  return strainFromMaterialAxes(angles, [a, a2, a3, a12, a13, a23]);
}

/** The 6 × 6 moduli where only the stresses `active` differ from zero. */
export function moduliOf(kind, active) {
  const columns = ALL.map((j) =>
    strainUnder(
      kind,
      ALL.map((i) => Number(i === j)),
    ),
  );
  const counts = (i, j) => active.includes(i) && active.includes(j);
  const inverse = invert(
    matrixOf(6, 6, (i, j) => (counts(i, j) ? columns[j][i] : Number(i === j))),
    6,
  );
  return matrixOf(6, 6, (i, j) => (counts(i, j) ? inverse[6 * i + j] : 0));
}

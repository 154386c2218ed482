/**
 * Exact solutions of elasticity and plate theory. A field gives, at a point of the mid-surface, the
 * six movements, the stresses, and a plate's moments and shears.
 */
import {
  invert,
  matrixOf,
  multiply,
  product,
  solveSmall,
  transposed,
} from "../../src/numeric/dense.js";
import { added, cross, dot, scaled } from "../../src/numeric/vector3.js";
import { FIXED } from "../support/structures.js";
import { THICKNESS } from "./kinds.js";
import { ALL, IN_PLANE, moduliOf, times } from "./materials.js";
import { isSolid, keyed, notHeldBy, onJoint } from "./specimens.js";

export const NONE = [0, 0, 0, 0, 0, 0];
const by = (values, factor) => Array.from(values, (value) => value * factor);

export const activeStresses = (kind) => (isSolid(kind) || kind.slice ? ALL : IN_PLANE);

/** A field's stresses, as the columns of the kind's table. */
export function columnsOf(kind, { stress = NONE, moment = NONE, shear = [0, 0] }) {
  if (kind.table !== "shellForces")
    return keyed(["S11", "S22", "S33", "S12", "S13", "S23"], stress);
  return keyed(
    ["F11", "F22", "F12", "M11", "M22", "M12", "V13", "V23"],
    [...IN_PLANE.map((k) => THICKNESS * stress[k]), ...IN_PLANE.map((k) => moment[k]), ...shear],
  );
}

/** From a joint to the mid-surface. */
export const armAt = (kind, position) => [0, 0, kind.offset?.(position) ?? 0];

export function jointMovement(kind, field, { position }) {
  const { movement } = field(position);
  const rotation = movement.slice(3, 6);
  const all = [...added(movement, cross(rotation, armAt(kind, position)), -1), ...rotation];
  return all.map((value, dof) => (kind.dofs.includes(FIXED[dof]) ? value : 0));
}

/** Restraints, and the ground displacements that make the restrained joints follow a field. */
export function following(kind, field, points, supports) {
  const moved = points.flatMap((point) => {
    const [dofs, movement] = [supports(point), jointMovement(kind, field, point)];
    return dofs.length > 0
      ? onJoint(
          point,
          dofs,
          dofs.map((dof) => movement[FIXED.indexOf(dof)]),
        )
      : [];
  });
  return {
    held: (point) => [...new Set([...notHeldBy(kind), ...supports(point)])],
    groundDisplacements: moved,
  };
}

/** The movements of uniform strain and curvature, with a rigid spin about Z. */
export function uniformMovement(kind, strain, curvature, spin, position) {
  const slope = times(curvature, position, 0.5);
  // A slice cannot tilt, so its shear out of the plane comes from U3 alone.
  const lift = kind.slice ? (strain[4] * position[0] + strain[5] * position[1]) / 2 : 0;
  const spun = added(times(strain, position, 0.5), cross([0, 0, spin], position));
  return [...added(spun, [0, 0, lift + dot(slope, position) / 2]), slope[1], -slope[0], spin];
}

/** The engineering strains of the movement a·f(k·x), per f′, as a 6 × 3 matrix on a. */
const strainsOfWave = ([x, y, z]) =>
  Float64Array.of(x, 0, 0, 0, y, 0, 0, 0, z, y, x, 0, z, 0, x, 0, z, y);

/** Lᵀ·C·L, with 1 in place of a zero on the diagonal. */
function acoustic(moduli, wave) {
  const strains = strainsOfWave(wave);
  const matrix = product(transposed(strains, 6), product(moduli, strains, 6), 6);
  return matrix.map((value, at) => (at === 8 && value === 0 ? 1 : value));
}

/**
 * A body under the pore pressure sin θ and a plate under the pressure sin θ, with θ = k·x + 0.4.
 * For any material the answer is a wave too, whose amplitudes solve three equations.
 */
export function wave(kind) {
  const k = [1.1, 0.7, isSolid(kind) ? 0.9 : 0];
  const phase = (position) => dot(k, position) + 0.4;
  const [strains, moduli] = [strainsOfWave(k), moduliOf(kind, activeStresses(kind))];
  const u = by(solveSmall(acoustic(moduli, k), k), kind.stretches ? -1 : 0);
  const stress = multiply(moduli, multiply(strains, u));

  // V = A·ψ, k·V = p, and k·w − ψ is the shear strain of V.
  const bending = moduli.map((value) => (value * THICKNESS ** 3) / 12);
  const inShear = moduliOf(kind, [4, 5]).map((value) => (5 / 6) * THICKNESS * value);
  const slip = invert(
    matrixOf(3, 3, (i, j) => (i < 2 && j < 2 ? inShear[6 * i + j + 28] : Number(i === j))),
    3,
  );
  const a = acoustic(bending, k);
  const soft = product(slip, a, 3).map(
    (value, at) => (kind.thickPlate ? value : 0) + Number(at % 4 === 0),
  );
  const perW = solveSmall(soft, k);
  const w = kind.bends ? 1 / dot(k, multiply(a, perW)) : 0;
  const slope = by(perW, w);
  const moment = multiply(bending, multiply(strains, slope));
  const shear = product(moment, strains, moment.length).slice(0, 2);

  const field = (position) => {
    const [sin, cos] = [Math.sin(phase(position)), Math.cos(phase(position))];
    const rotation = [cos * slope[1], -cos * slope[0], (-sin * cross(k, u)[2]) / 2];
    return {
      movement: [...added(scaled(u, cos), [0, 0, w * sin]), ...rotation],
      ...{ stress: by(stress, -sin), moment: by(moment, -sin), shear: by(shear, cos) },
    };
  };
  return { field, pressure: (position) => Math.sin(phase(position)) };
}

/** Lamé's cylinder with Lekhnitskii's power for an orthotropic ring, twisted as by 1/r as well. */
export function ring(kind) {
  const moduli = moduliOf(kind, ALL);
  const c = (i, j) => moduli[6 * i + j];
  const unsheared = (i) => c(i, i) - c(i, 3) ** 2 / c(3, 3);
  const power = -Math.sqrt(unsheared(2) / unsheared(0));
  const slide = -(c(3, 0) * power + c(3, 2)) / c(3, 3);
  const field = ([r]) => {
    const hoop = r ** (power - 1);
    return {
      movement: [r * hoop, (slide * r * hoop) / power, 1 / r, 0, 0, 0],
      stress: [...multiply(moduli, [power * hoop, 0, hoop, slide * hoop, -2 / r ** 2, 0])],
    };
  };
  return { field };
}

import { amount, type Field, listOf, optional, quantity, reference } from "../fields.js";
import type { Dimension } from "../units.js";

export const pattern = reference("loadPatterns", "The pattern that the load belongs to.");

export const inSystem = {
  coordinateSystem: optional(
    reference("coordinateSystems", "Whose X, Y and Z are meant; the global one if left out."),
  ),
};

export const byJointPattern = {
  jointPattern: optional(
    reference("jointPatterns", "Scales the load by its values at the object's joints."),
  ),
};

export const oriented = {
  orientation: optional(
    reference("orientations", "Sets the local axes in place of the default, before any angle."),
  ),
};

export const threeAngles = {
  angleA: amount("degrees", "First turn of the local axes, about axis 3."),
  angleB: amount("degrees", "Second turn, about the new axis 2."),
  angleC: amount("degrees", "Third turn, about the new axis 1."),
};

export const movements = {
  u1: amount("length", "Translation along 1."),
  u2: amount("length", "Translation along 2."),
  u3: amount("length", "Translation along 3."),
  r1: amount("radians", "Rotation about 1."),
  r2: amount("radians", "Rotation about 2."),
  r3: amount("radians", "Rotation about 3."),
};

export const gravityMultipliers = {
  ...inSystem,
  x: amount("ratio", "Times the weight along X."),
  y: amount("ratio", "Times the weight along Y."),
  z: amount("ratio", "Times the weight along Z; −1 is self-weight."),
};

export const temperatures = {
  materialTemperature: amount("temperature", "At which a material with states is read."),
  materialTemperaturePattern: optional(
    reference("jointPatterns", "Scales it by the mean of its values at the object's joints."),
  ),
  referenceTemperature: amount("temperature", "At which the object is free of stress."),
  referenceTemperaturePattern: optional(
    reference("jointPatterns", "Scales it by its values at the object's joints."),
  ),
};

export function modifier(what: string): Field<number> {
  return quantity("ratio", `Multiplies ${what}.`, { default: 1, min: 0 });
}

export function triple(dimension: Dimension, doc: string): Field<readonly number[] | undefined> {
  return optional(listOf(quantity(dimension, doc), { least: 3, most: 3 }));
}

/** The most stations or parts that an object may have along one direction. */
export const MAX_DIVISIONS = 10_000;

function coupling(dimension: Dimension, first: string, second: string): Field<number> {
  return amount(dimension, `Couples ${first} and ${second}.`);
}

/** The upper triangle of a symmetric 6 × 6 stiffness. */
export const stiffnessTerms = {
  u1: amount("force/length", "Stiffness along 1.", { min: 0 }),
  u2: amount("force/length", "Stiffness along 2.", { min: 0 }),
  u3: amount("force/length", "Stiffness along 3.", { min: 0 }),
  r1: amount("force·length/radian", "Stiffness about 1.", { min: 0 }),
  r2: amount("force·length/radian", "Stiffness about 2.", { min: 0 }),
  r3: amount("force·length/radian", "Stiffness about 3.", { min: 0 }),
  u1u2: coupling("force/length", "U1", "U2"),
  u1u3: coupling("force/length", "U1", "U3"),
  u1r1: coupling("force/radian", "U1", "R1"),
  u1r2: coupling("force/radian", "U1", "R2"),
  u1r3: coupling("force/radian", "U1", "R3"),
  u2u3: coupling("force/length", "U2", "U3"),
  u2r1: coupling("force/radian", "U2", "R1"),
  u2r2: coupling("force/radian", "U2", "R2"),
  u2r3: coupling("force/radian", "U2", "R3"),
  u3r1: coupling("force/radian", "U3", "R1"),
  u3r2: coupling("force/radian", "U3", "R2"),
  u3r3: coupling("force/radian", "U3", "R3"),
  r1r2: coupling("force·length/radian", "R1", "R2"),
  r1r3: coupling("force·length/radian", "R1", "R3"),
  r2r3: coupling("force·length/radian", "R2", "R3"),
};

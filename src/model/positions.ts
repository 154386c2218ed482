import type { Vector3 } from "../numeric/vector3.js";
import { type CoordinateForm, fixedSystem, fromGlobalPoint, toGlobalPoint } from "./coordinates.js";
import { choices } from "./entities/choices.js";
import {
  choice,
  type Fields,
  listOf,
  optional,
  quantity,
  reference,
  type Values,
} from "./fields.js";
import { type Entity, fieldsOf } from "./model.js";
import { fromSI, toSI, type Units } from "./units.js";
import { showValue, valueProblem, withDefaults } from "./values.js";

/** A coordinate system by id or name, the global one if left out, in one of its forms. */
export interface CoordinateChoice {
  coordinateSystem?: string | null;
  form?: CoordinateForm | null;
}

/** Another way to give a joint's place. Only the global x, y and z that it comes to are stored. */
export interface Position extends CoordinateChoice {
  coordinates: readonly number[];
}

const FORM = choices("CoordinateForm", "What the three coordinates of a point are.", {
  RECTANGULAR: "X, Y and Z.",
  CYLINDRICAL: "The radius from the Z axis, the angle about Z from X in degrees, and Z.",
  SPHERICAL:
    "The radius from the origin, the angle about Z from X, and the angle from Z, in degrees.",
});

export const POSITION = {
  noun: "position",
  doc: "A joint's place in any coordinate system, in place of x, y and z. Only the global place is kept, so the joint does not follow a later change to the system.",
  fields: {
    coordinateSystem: optional(reference("coordinateSystems", "The global one, if left out.")),
    form: choice(FORM, "What the coordinates are.", "RECTANGULAR"),
    coordinates: listOf(quantity("ratio", "Lengths, and angles in degrees."), {
      least: 3,
      most: 3,
    }),
  } satisfies Fields,
};

/** Which of the coordinates are lengths. */
const LENGTHS = { RECTANGULAR: [0, 1, 2], CYLINDRICAL: [0, 2], SPHERICAL: [0] };

function converted(
  form: CoordinateForm,
  values: readonly number[],
  by: (length: number) => number,
): Vector3 {
  const [a, b, c] = values.map((one, i) => (LENGTHS[form].includes(i) ? by(one) : one));
  return [a, b, c];
}

function fieldProblem(fields: Fields, values: Values): string | undefined {
  const causes = Object.keys(fields).flatMap((name) => {
    const cause = valueProblem(fields[name], values[name] ?? undefined);
    return cause ? `${name} ${cause}` : [];
  });
  return causes.at(0);
}

/** Why the `position` among these values of a joint cannot be used, if it cannot. */
export function positionProblem({ position, ...others }: Values): string | undefined {
  const clash = ["x", "y", "z"].find((name) => others[name] !== undefined);
  if (clash) return `position cannot be given together with ${clash}`;
  if (typeof position !== "object" || position === null || Array.isArray(position))
    return `position must be an object with coordinates, not ${showValue(position)}`;
  const stray = Object.keys(position).find((name) => !Object.hasOwn(POSITION.fields, name));
  if (stray) return `position has no field ${showValue(stray)}`;
  const cause = fieldProblem(POSITION.fields, position as Values);
  if (cause) return `position: ${cause}`;
  const { form, coordinates } = position as Position;
  const isNegative = (form ?? "RECTANGULAR") !== "RECTANGULAR" && coordinates[0] < 0;
  return isNegative ? "position: the radius must be at least 0" : undefined;
}

/** Why a coordinate system with these values cannot place anything, if it cannot. */
export function systemProblem(system: Values | undefined): string | undefined {
  const cause = system && fieldProblem(fieldsOf("coordinateSystems"), system);
  return cause && `the coordinate system is not valid: ${cause}`;
}

function systemOf(values: Values | undefined): ReturnType<typeof fixedSystem> {
  return fixedSystem(
    values && (withDefaults(fieldsOf("coordinateSystems"), values) as Entity<"coordinateSystems">),
  );
}

/** The global place. With `units`, the position is in those while the system and the answer are in SI. */
export function placeOf(
  { form: given, coordinates }: Position,
  system: Values | undefined,
  units?: Units,
): Record<"x" | "y" | "z", number> {
  const form = given ?? "RECTANGULAR";
  const local = converted(form, coordinates, (one) => (units ? toSI(one, "length", units) : one));
  const [x, y, z] = toGlobalPoint(systemOf(system), form, local);
  return { x, y, z };
}

/** The coordinates, in `units`, of a global point. The point and the system are in SI. */
export function coordinatesOf(
  point: Vector3,
  system: Values | undefined,
  given: CoordinateChoice["form"],
  units: Units,
): Vector3 {
  const form = given ?? "RECTANGULAR";
  const local = fromGlobalPoint(systemOf(system), form, point);
  return converted(form, local, (one) => fromSI(one, "length", units));
}

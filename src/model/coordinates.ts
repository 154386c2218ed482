import { added, type Axes, GLOBAL_AXES, inAxes, turned, type Vector3 } from "../numeric/vector3.js";
import type { Entity } from "./model.js";

export interface FixedSystem {
  origin: Vector3;
  axes: Axes;
}

/** (x, y, z); (radius, angle about Z, z); or (radius, angle about Z, angle from Z). In degrees. */
export type CoordinateForm = "RECTANGULAR" | "CYLINDRICAL" | "SPHERICAL";

type Placement = Pick<
  Entity<"coordinateSystems">,
  "x" | "y" | "z" | "aboutZ" | "aboutY" | "aboutX"
>;

/** The global system, if none is given. */
export function fixedSystem(system: Placement | undefined): FixedSystem {
  if (!system) return { origin: [0, 0, 0], axes: GLOBAL_AXES };
  const { x, y, z, aboutZ, aboutY, aboutX } = system;
  return {
    origin: [x, y, z],
    axes: turned(turned(turned(GLOBAL_AXES, 2, aboutZ), 1, aboutY), 0, aboutX),
  };
}

/** By way of `turned`, which is exact at quarter turns. */
function cosSin(degrees: number): Vector3 {
  return turned(GLOBAL_AXES, 2, degrees)[0];
}

function rectangular(form: CoordinateForm, coordinates: Vector3): Vector3 {
  if (form === "RECTANGULAR") return coordinates;
  const [radius, angle, last] = coordinates;
  const [cos, sin] = cosSin(angle);
  if (form === "CYLINDRICAL") return [radius * cos, radius * sin, last];
  const [up, out] = cosSin(last);
  return [radius * out * cos, radius * out * sin, radius * up];
}

export function toGlobalPoint(
  { origin, axes }: FixedSystem,
  form: CoordinateForm,
  coordinates: Vector3,
): Vector3 {
  const local = rectangular(form, coordinates);
  return axes.reduce((point, axis, i) => added(point, axis, local[i]), origin);
}

/** From above −180° to 180°. Adding zero turns −0, which would give −180°, into 0. */
function angleOf(sin: number, cos: number): number {
  return (Math.atan2(sin + 0, cos + 0) * 180) / Math.PI;
}

/** An angle that the point leaves open, as on the Z axis, is zero. */
export function fromGlobalPoint(
  { origin, axes }: FixedSystem,
  form: CoordinateForm,
  point: Vector3,
): Vector3 {
  const [x, y, z] = inAxes(axes, added(point, origin, -1));
  if (form === "RECTANGULAR") return [x, y, z];
  const [radius, angle] = [Math.hypot(x, y), angleOf(y, x)];
  if (form === "CYLINDRICAL") return [radius, angle, z];
  return [Math.hypot(radius, z), angle, angleOf(radius, z)];
}

import { added, type Axes, cross, ORIGIN, scaled, type Vector3 } from "../../numeric/vector3.js";
import { StrainElement } from "./strain-element.js";

/** The movement along a direction of a point that a rigid arm ties to a node, per nodal movement. */
export function armRow(direction: Vector3, arm: Vector3): number[] {
  return [...direction, ...cross(arm, direction)];
}

/** Springs between a node and the ground, with a 6 × 6 stiffness in the given axes. */
export function groundSpring(node: number, axes: Axes, stiffness: Float64Array): StrainElement {
  const strains = [
    ...axes.map((axis) => [...axis, ...ORIGIN]),
    ...axes.map((axis) => [...ORIGIN, ...axis]),
  ];
  const set = {
    strains: strains.map((row) => Float64Array.from(row)),
    moduli: stiffness,
    weight: 1,
  };
  return new StrainElement({ nodes: [node], sets: [set], rotates: true, grounded: true });
}

/** A spring to the ground along one line. */
export function lineSpring(node: number, direction: Vector3, stiffness: number): StrainElement {
  const set = {
    strains: [Float64Array.from(direction)],
    moduli: Float64Array.of(stiffness),
    weight: 1,
  };
  return new StrainElement({ nodes: [node], sets: [set], rotates: false, grounded: true });
}

/**
 * A link's six deformations per movement of its ends, or of end J alone. Each shear spring lies at
 * its distance from end J, on rigid arms from both. R2 is signed like a frame's M2.
 */
export function linkDeformations(
  axes: Axes,
  ends: readonly Vector3[],
  shearDistances: readonly [number, number],
): Float64Array[] {
  const last = ends.length - 1;
  const row = (ofEnd: (end: Vector3, sign: number) => number[]): Float64Array =>
    Float64Array.from(ends.flatMap((end, n) => ofEnd(end, n === last ? 1 : -1)));
  const translations = [0, ...shearDistances].map((distance, axis) =>
    row((end, sign) =>
      armRow(scaled(axes[axis], sign), added(added(ends[last], end, -1), axes[0], -distance)),
    ),
  );
  const rotations = [1, -1, 1].map((sense, axis) =>
    row((_, sign) => [...ORIGIN, ...scaled(axes[axis], sense * sign)]),
  );
  return [...translations, ...rotations];
}

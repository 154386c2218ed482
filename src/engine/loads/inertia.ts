import { systemOf } from "../../model/axes.js";
import type { Entity } from "../../model/model.js";
import { addScaled } from "../../numeric/dense.js";
import {
  added,
  type Axes,
  cross,
  fromAxes,
  toGlobal,
  toLocal,
  type Vector3,
} from "../../numeric/vector3.js";
import type { SymmetryAxis } from "../elements/continuum/solid.js";
import { atNode, type Element } from "../elements/element.js";
import type { Mesh } from "../mesh/mesh.js";
import { componentAxes } from "../mesh/springs.js";
import { axialPart } from "./body-loads.js";

/** Mass that differs by direction: three masses and three moments of inertia in some axes. */
function pointMasses(mesh: Mesh): { node: number; axes: Axes; values: number[] }[] {
  const ofJoints = mesh.index.model.jointMasses.map((mass) => {
    const node = mesh.nodeOf(mass.joint);
    return {
      node,
      axes: componentAxes(mesh, mass, node),
      values: [mass.u1, mass.u2, mass.u3, mass.r1, mass.r2, mass.r3],
    };
  });
  const ofLinks = mesh.links.all.flatMap(({ link, property, element, axes }) => {
    const values = [0, 0, 0, property.inertia1, property.inertia2, property.inertia3].map(
      (value) => (link.factor * value) / 2,
    );
    return element.nodes.map((node) => ({ node, axes, values }));
  });
  return [...ofJoints, ...ofLinks];
}

/** Adds −M·a to global nodal forces, where a is a rigid acceleration of the whole structure. */
export function addInertiaForces(
  mesh: Mesh,
  given: Entity<"caseAccelerations">,
  forces: Float64Array,
): void {
  const { origin, axes } = systemOf(mesh.index, given.coordinateSystem);
  const [linear, angular] = [
    fromAxes(axes, [given.x, given.y, given.z]),
    fromAxes(axes, [given.rx, given.ry, given.rz]),
  ];
  const at = (point: Vector3): Vector3 => added(linear, cross(angular, added(point, origin, -1)));
  const around = (axis: SymmetryAxis, point: Vector3): Vector3 =>
    added(
      axialPart(axis, at(axis.origin)),
      cross(axialPart(axis, angular), added(point, axis.origin, -1)),
    );
  const rings = new Map<Element, SymmetryAxis | undefined>(
    mesh.areas.all.flatMap(({ pieces, axis }) =>
      pieces.map(({ element }) => [element, axis] as const),
    ),
  );
  for (const element of mesh.elements) {
    const axis = rings.get(element);
    element.nodes.forEach((node, n) => {
      const { position } = mesh.nodes[node];
      addScaled(
        atNode(forces, node).subarray(0, 3),
        axis ? around(axis, position) : at(position),
        -element.masses[n],
      );
    });
  }
  for (const mass of pointMasses(mesh)) {
    const own = toLocal(
      mass.axes,
      Float64Array.of(...at(mesh.nodes[mass.node].position), ...angular),
    );
    addScaled(
      atNode(forces, mass.node),
      toGlobal(
        mass.axes,
        own.map((value, dof) => value * mass.values[dof]),
      ),
      -1,
    );
  }
}

import { addScaled } from "../../numeric/dense.js";
import { added, cross, type Vector3, vectorAt } from "../../numeric/vector3.js";
import { type ElementState, NODE_DOFS } from "../elements/element.js";
import type { Mesh } from "../mesh/mesh.js";
import { addToNodes, inGlobalAxes } from "../system/assembly.js";
import { describeDofs, leverArm } from "../system/dofs.js";

/** The largest entry of a nodal vector of forces, with moments taken over the model's size. */
export function largestForce(mesh: Mesh, forces: Float64Array): number {
  let most = 0;
  for (let place = 0; place < forces.length; place++)
    most = Math.max(most, Math.abs(forces[place]) / leverArm(mesh, place));
  return most;
}

/** The joints and directions at which a nodal vector of forces is near its largest. */
export function worstPlaces(mesh: Mesh, forces: Float64Array): string {
  const least = largestForce(mesh, forces) / 2;
  return describeDofs(
    mesh,
    [...forces.keys()].filter((place) => Math.abs(forces[place]) / leverArm(mesh, place) >= least),
  );
}

/** The sum of nodal forces in joint axes, as global forces and moments about a point. */
export function resultant(mesh: Mesh, forces: Float64Array, about: Vector3): Float64Array {
  return globalResultant(mesh, inGlobalAxes(mesh, forces), about);
}

function globalResultant(mesh: Mesh, forces: Float64Array, about: Vector3): Float64Array {
  const sum = new Float64Array(NODE_DOFS);
  mesh.nodes.forEach(({ position }, node) => {
    const at = node * NODE_DOFS;
    const moment = cross(added(position, about, -1), vectorAt(forces, at));
    for (let dof = 0; dof < NODE_DOFS; dof++) sum[dof] += forces[at + dof];
    for (let axis = 0; axis < 3; axis++) sum[3 + axis] += moment[axis];
  });
  return sum;
}

/**
 * How far the loads are from balancing the support forces over the whole structure, and the size
 * of what is summed. Span loads count as applied, not through the elements' end forces.
 */
export function overallImbalance(
  mesh: Mesh,
  states: readonly ElementState[],
  jointForces: Float64Array,
  supportForces: Float64Array,
): { imbalance: number; total: number } {
  const loads = jointForces.slice();
  for (const state of states) {
    // The rest of a ring or a prism holds a slice too, so its forces stand in for its loads.
    const { nodes, slice } = state.element;
    const own = slice ? state.resistingForce() : state.appliedLoads();
    if (own) addToNodes(loads, nodes, own, slice ? -1 : 1);
  }
  const total = loads.reduce((sum, f, place) => sum + Math.abs(f) / leverArm(mesh, place), 0);
  const all = addScaled(loads, inGlobalAxes(mesh, supportForces));
  return { imbalance: largestForce(mesh, globalResultant(mesh, all, mesh.centre)), total };
}

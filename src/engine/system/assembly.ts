import { addScaled } from "../../numeric/dense.js";

import { GLOBAL_AXES, toGlobal, toLocal } from "../../numeric/vector3.js";
import { atNode, type Element, type ElementState, NODE_DOFS } from "../elements/element.js";
import type { Mesh } from "../mesh/mesh.js";
import { type Equations, type Numbering, placesOf } from "./dofs.js";

/** Elements work in the global axes; nodal vectors and equations are in each joint's own. */

function turnNodes(mesh: Mesh, vector: Float64Array, turn: typeof toLocal): Float64Array {
  const result = vector.slice();
  mesh.nodes.forEach(({ axes }, node) => {
    if (axes !== GLOBAL_AXES) turn(axes, atNode(result, node));
  });
  return result;
}

export function inJointAxes(mesh: Mesh, global: Float64Array): Float64Array {
  return turnNodes(mesh, global, toLocal);
}

export function inGlobalAxes(mesh: Mesh, local: Float64Array): Float64Array {
  return turnNodes(mesh, local, toGlobal);
}

/** T·K·Tᵀ, as two passes that each turn the rows and transpose. */
function stiffnessInJointAxes(mesh: Mesh, element: Element): Float64Array {
  let matrix = element.stiffness();
  if (element.nodes.every((node) => mesh.nodes[node].axes === GLOBAL_AXES)) return matrix;
  const size = element.nodes.length * NODE_DOFS;
  for (let pass = 0; pass < 2; pass++) {
    const rows = matrix;
    for (let row = 0; row < size; row++) {
      element.nodes.forEach((node, n) => {
        toLocal(mesh.nodes[node].axes, atNode(rows.subarray(row * size), n));
      });
    }
    matrix = rows.map((_, at) => rows[(at % size) * size + Math.floor(at / size)]);
  }
  return matrix;
}

/**
 * Fills the matrix with Tᵀ·K·T, where T takes the unknowns to all places. Returns the stiffness that
 * bears on each place before any of it cancels, held places included.
 */
export function assembleStiffness(
  mesh: Mesh,
  { equations, ties, matrix }: Numbering,
): Float64Array {
  const scales = new Float64Array(equations.length);
  for (const element of mesh.elements) {
    const stiffness = stiffnessInJointAxes(mesh, element);
    const size = element.nodes.length * NODE_DOFS;
    const terms: { at: number; equation: number; factor: number }[] = [];
    element.nodes.flatMap(placesOf).forEach((own, at) => {
      for (const [place, factor] of ties.dependent.get(own) ?? [[own, 1]]) {
        scales[place] += factor ** 2 * stiffness[at * size + at];
        if (equations[place] >= 0) terms.push({ at, equation: equations[place], factor });
      }
    });
    for (const row of terms) {
      for (const column of terms) {
        const value = stiffness[row.at * size + column.at];
        if (value !== 0 && row.equation <= column.equation)
          matrix.add(row.equation, column.equation, row.factor * column.factor * value);
      }
    }
  }
  return scales;
}

export function moveElements(
  mesh: Mesh,
  states: readonly ElementState[],
  increment: Float64Array,
): void {
  const global = inGlobalAxes(mesh, increment);
  for (const state of states) {
    const { nodes } = state.element;
    const own = new Float64Array(nodes.length * NODE_DOFS);
    nodes.forEach((node, n) => own.set(atNode(global, node), n * NODE_DOFS));
    state.move(own);
  }
}

export function resistingForces(mesh: Mesh, states: readonly ElementState[]): Float64Array {
  const sum = new Float64Array(mesh.nodes.length * NODE_DOFS);
  for (const state of states) {
    const forces = state.resistingForce();
    state.element.nodes.forEach((node, n) => addScaled(atNode(sum, node), atNode(forces, n)));
  }
  return inJointAxes(mesh, sum);
}

/** The entries of a nodal vector that belong to equations, in the equations' order. */
export function toEquations(
  equations: Equations,
  count: number,
  nodal: Float64Array,
): Float64Array {
  const vector = new Float64Array(count);
  equations.forEach((equation, place) => {
    if (equation >= 0) vector[equation] = nodal[place];
  });
  return vector;
}

/** Movements of the unknowns, as a nodal vector with the tied places following. */
export function toNodal({ equations, ties }: Numbering, vector: Float64Array): Float64Array {
  const nodal = Float64Array.from(equations, (equation) => (equation >= 0 ? vector[equation] : 0));
  ties.complete(nodal);
  return nodal;
}

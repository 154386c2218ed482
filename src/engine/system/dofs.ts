import { choiceList, DOF } from "../../model/entities/choices.js";
import { listSome } from "../../model/model-index.js";
import { Elimination } from "../../numeric/elimination.js";
import { minimumDegreeOrder } from "../../numeric/minimum-degree.js";
import { SymmetricMatrix } from "../../numeric/sparse-matrix.js";
import { AnalysisError } from "../analysis-error.js";
import { NODE_DOFS } from "../elements/element.js";
import type { Mesh } from "../mesh/mesh.js";
import { describeNode, type Node } from "../mesh/nodes.js";

/** Marks, in place of an equation's number. */
export const RESTRAINED = -1;
export const UNAVAILABLE = -2;
/** It follows others through a tie. */
export const TIED = -3;
/** A rotation that no element and no tie has to do with, as at a solid's corner. */
export const IDLE = -4;

/** The equation of each node's local degrees of freedom, or one of the marks. */
export type Equations = Int32Array;

const DOF_NAMES = choiceList(DOF);
const JOINTS_LISTED = 12;

function isAvailable(node: Node, dof: number, available: readonly boolean[]): boolean {
  const first = dof < 3 ? 0 : 3;
  const share = node.axes[dof % 3].reduce(
    (sum, along, axis) => sum + (available[first + axis] ? along ** 2 : 0),
    0,
  );
  if (Math.min(share, 1 - share) > 1e-12) {
    const cause = `its local axes put ${DOF_NAMES[dof]} partly in a direction that is not available`;
    throw new AnalysisError("INVALID_CASE", `${describeNode(node)}: ${cause}`);
  }
  return share > 0.5;
}

export function nodeAt(place: number): number {
  return Math.floor(place / NODE_DOFS);
}

export function placesOf(node: number): number[] {
  return DOF_NAMES.map((_, dof) => node * NODE_DOFS + dof);
}

/** Zero where there is an unknown. */
function markPlaces(mesh: Mesh): Equations {
  const turning = new Set(mesh.elements.flatMap(({ nodes, rotates }) => (rotates ? nodes : [])));
  for (const { terms } of mesh.ties) {
    for (const place of terms.keys()) if (place % NODE_DOFS >= 3) turning.add(nodeAt(place));
  }
  return new Int32Array(mesh.nodes.length * NODE_DOFS).map((_, place) => {
    const [node, dof] = [mesh.nodes[nodeAt(place)], place % NODE_DOFS];
    if (!isAvailable(node, dof, mesh.available)) return UNAVAILABLE;
    if (node.restrained[dof]) return RESTRAINED;
    return dof >= 3 && !turning.has(nodeAt(place)) ? IDLE : 0;
  });
}

/** Eliminates one unknown for each tie, and marks it. Directions that are not available drop out. */
function eliminateTies(mesh: Mesh, marks: Equations): Elimination {
  const ties = new Elimination(
    mesh.ties.map(({ terms, follower }) => ({
      terms: new Map([...terms].filter(([place]) => marks[place] !== UNAVAILABLE)),
      prefers: (place) => nodeAt(place) === follower,
    })),
    { isFree: (place) => marks[place] === 0, scale: (place) => leverArm(mesh, place) },
  );
  for (const place of ties.dependent.keys()) marks[place] = TIED;
  return ties;
}

/** Two nodes are neighbours if one element moves with unknowns of both. */
function nodeGraph(mesh: Mesh, marks: Equations, ties: Elimination): number[][] {
  const movers = mesh.nodes.map((_, node) => {
    const places = placesOf(node).flatMap((place) => [
      ...(ties.dependent.get(place)?.keys() ?? [place]),
    ]);
    return [...new Set(places.filter((place) => marks[place] === 0).map(nodeAt))];
  });
  const neighbours = mesh.nodes.map(() => new Set<number>());
  for (const { nodes } of mesh.elements) {
    const free = nodes.flatMap((node) => movers[node]);
    for (const a of free) for (const b of free) if (a !== b) neighbours[a].add(b);
  }
  return neighbours.map((others) => [...others].sort((a, b) => a - b));
}

export interface Numbering {
  equations: Equations;
  ties: Elimination;
  matrix: SymmetricMatrix;
}

/** Numbers the equations node by node in a fill-reducing order, and lays out their matrix. */
export function numberEquations(mesh: Mesh): Numbering {
  const marks = markPlaces(mesh);
  const ties = eliminateTies(mesh, marks);
  const neighbours = nodeGraph(mesh, marks, ties);
  const order = minimumDegreeOrder(neighbours);
  const equations = new Int32Array(mesh.nodes.length * NODE_DOFS);
  const blockOf = new Int32Array(order.length);
  const blockStart = new Int32Array(order.length + 1);
  let count = 0;
  order.forEach((node, block) => {
    for (const place of placesOf(node)) equations[place] = marks[place] || count++;
    blockOf[node] = block;
    blockStart[block + 1] = count;
  });
  const blockGraph = order.map((node) => neighbours[node].map((other) => blockOf[other]));
  return { equations, ties, matrix: SymmetricMatrix.ofBlocks(blockStart, blockGraph) };
}

/** "joint 2 (U1, R2), joint 3 (U1)", for places in a nodal vector. */
export function describeDofs(mesh: Mesh, places: Iterable<number>): string {
  const byNode = new Map<number, string[]>();
  for (const place of [...new Set(places)].sort((a, b) => a - b)) {
    const node = nodeAt(place);
    byNode.set(node, [...(byNode.get(node) ?? []), DOF_NAMES[place % NODE_DOFS]]);
  }
  const joints = [...byNode].map(
    ([node, dofs]) => `${describeNode(mesh.nodes[node])} (${dofs.join(", ")})`,
  );
  return listSome(joints, JOINTS_LISTED);
}

/** Turns a rotation into a comparable length, and a moment into a comparable force by division. */
export function leverArm(mesh: Mesh, place: number): number {
  return place % NODE_DOFS < 3 ? 1 : mesh.size;
}

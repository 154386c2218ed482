import type { Form } from "../../numeric/elimination.js";
import { toLocal } from "../../numeric/vector3.js";
import { NODE_DOFS } from "../elements/element.js";
import type { Node } from "./nodes.js";

/** One exact equation between movements: Σ term·u is zero, or for a link its deformation load. */
export interface Tie {
  /** By place in a nodal vector, in the joints' own axes. */
  terms: Form;
  /** The node that had best follow the others. */
  follower: number;
  /** What asks for it, in words. */
  source: string;
}

/** From rows in the global axes, one for each node. The first node is the follower. */
export function tie(
  nodes: readonly Node[],
  source: string,
  rows: readonly [node: number, row: ArrayLike<number>][],
): Tie {
  const terms: Form = new Map();
  for (const [node, row] of rows) {
    toLocal(nodes[node].axes, Float64Array.from(row)).forEach((value, dof) => {
      const place = node * NODE_DOFS + dof;
      if (value !== 0) terms.set(place, (terms.get(place) ?? 0) + value);
    });
  }
  return { terms, follower: rows[0][0], source };
}

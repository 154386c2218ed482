import { type Graph, inverseOf, upTo } from "./graph.js";

/** What eliminating a graph in some order comes to. The lists are by place in that order. */
export interface EliminationTree {
  /** Every subtree is one run of it, which ends at the subtree's root. */
  order: Int32Array;
  /** −1 for a root. */
  parents: Int32Array;
  /** The rows of L in a vertex's columns, its own included. */
  heights: Int32Array;
  flops: number;
}

/** Liu's algorithm. */
function parentsIn({ start, neighbours }: Graph, order: Int32Array): Int32Array {
  const places = inverseOf(order);
  const [parents, ancestors] = [0, 1].map(() => new Int32Array(order.length).fill(-1));
  for (let k = 0; k < order.length; k++) {
    for (let p = start[order[k]], end = start[order[k] + 1]; p < end; p++) {
      for (let at = places[neighbours[p]]; at >= 0 && at < k;) {
        const next = ancestors[at];
        ancestors[at] = k;
        if (next < 0) parents[at] = k;
        at = next;
      }
    }
  }
  return parents;
}

/** The new place of each vertex of a tree, when each directly follows its descendants. */
function postorder(parents: Int32Array): Int32Array {
  const count = parents.length;
  const [sizes, places, free] = [
    new Int32Array(count).fill(1),
    new Int32Array(count),
    new Int32Array(count),
  ];
  for (let k = 0; k < count; k++) if (parents[k] >= 0) sizes[parents[k]] += sizes[k];
  for (let k = count - 1, top = count; k >= 0; k--) {
    const end = parents[k] < 0 ? (top -= sizes[k]) : (free[parents[k]] -= sizes[k]);
    places[k] = free[k] = end + sizes[k] - 1;
  }
  return places;
}

/**
 * Gilbert, Ng and Peyton's counts. A row of L is the union of the paths up from the row's entries
 * in A, so its weight is added at each entry and taken off where two paths meet, and above the row.
 */
function heightsIn(
  { start, neighbours, weights }: Graph,
  order: Int32Array,
  parents: Int32Array,
): Int32Array {
  const [count, places] = [order.length, inverseOf(order)];
  const [heights, previous, tops] = [
    new Int32Array(count),
    new Int32Array(count).fill(-1),
    upTo(count),
  ];
  const enter = (row: number, column: number): void => {
    const weight = weights[order[row]];
    let meeting = previous[row];
    previous[row] = column;
    heights[column] += weight;
    if (meeting < 0) return;
    while (tops[meeting] !== meeting) meeting = tops[meeting] = tops[tops[meeting]];
    heights[meeting] -= weight;
  };
  for (let k = 0; k < count; k++) {
    enter(k, k);
    for (let p = start[order[k]], end = start[order[k] + 1]; p < end; p++) {
      if (places[neighbours[p]] > k) enter(places[neighbours[p]], k);
    }
    if (parents[k] < 0) continue;
    tops[k] = parents[k];
    heights[parents[k]] += heights[k] - weights[order[k]];
  }
  return heights;
}

export function eliminationTree(graph: Graph, given: Int32Array): EliminationTree {
  const first = parentsIn(graph, given);
  const places = postorder(first);
  const [order, parents] = [new Int32Array(given.length), new Int32Array(given.length)];
  for (let k = 0; k < given.length; k++) {
    order[places[k]] = given[k];
    parents[places[k]] = first[k] < 0 ? -1 : places[first[k]];
  }
  const heights = heightsIn(graph, order, parents);
  let flops = 0;
  for (let k = 0; k < order.length; k++) {
    for (let column = 0; column < graph.weights[order[k]]; column++)
      flops += (heights[k] - column) ** 2;
  }
  return { order, parents, heights, flops };
}

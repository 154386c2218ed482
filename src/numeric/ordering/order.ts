import { type EliminationTree, eliminationTree } from "./elimination-tree.js";
import { type Graph, subgraph, upTo } from "./graph.js";
import { minimumDegreeOrder } from "./minimum-degree.js";
import { nestedDissectionOrder } from "./nested-dissection.js";

export interface Ordering extends EliminationTree {
  method: "minimum degree" | "nested dissection";
}

/** Dissecting takes about as long, for each vertex, as this much of a factorisation. */
const FLOPS_TO_DISSECT = 1e6;

/** The cheaper of the two orders. A hub, such as a large rigid floor's, goes last in both. */
export function cheapestOrder(graph: Graph): Ordering {
  const all = upTo(graph.weights.length);
  const isHub = (vertex: number): boolean =>
    graph.start[vertex + 1] - graph.start[vertex] > 16 + 10 * Math.sqrt(all.length);
  const [hubs, others] = [all.filter(isHub), all.filter((vertex) => !isHub(vertex))];
  const rest = hubs.length > 0 ? subgraph(graph, others, new Int32Array(all.length)) : graph;
  const by = (method: Ordering["method"], order: number[]): Ordering => {
    const whole = all.map((k) => (k < order.length ? others[order[k]] : hubs[k - order.length]));
    return { method, ...eliminationTree(graph, whole) };
  };
  const quick = by("minimum degree", minimumDegreeOrder(rest));
  if (quick.flops <= FLOPS_TO_DISSECT * all.length) return quick;
  const dissected = by("nested dissection", nestedDissectionOrder(rest));
  return dissected.flops < quick.flops ? dissected : quick;
}

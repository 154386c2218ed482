import { Bisector } from "./bisection.js";
import { type Graph, spread, subgraph, upTo } from "./graph.js";
import { minimumDegreeOrder } from "./minimum-degree.js";
import { SEPARATOR } from "./refinement.js";

/** A part of so few vertices is left to minimum degree. */
const SMALL = 60;

/** The vertices of each connected piece. */
function piecesOf(graph: Graph): Int32Array[] {
  const count = graph.weights.length;
  const [levels, queue] = [new Int32Array(count).fill(-1), new Int32Array(count)];
  const pieces: Int32Array[] = [];
  for (let root = 0, first = 0; first < count; root++) {
    if (levels[root] < 0)
      pieces.push(queue.subarray(first, (first = spread(graph, root, levels, queue, first))));
  }
  return pieces;
}

/** An elimination order in which each separator comes after the two parts that it separates. */
export function nestedDissectionOrder(graph: Graph): number[] {
  const count = graph.weights.length;
  const [bisector, slots, held] = [
    new Bisector(count),
    new Int32Array(count),
    new Uint8Array(count),
  ];
  const separators: number[] = [];
  const parts = [upTo(count)];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= SMALL) continue;
    const [vertices, own] = [part, subgraph(graph, part, slots)];
    const pieces = piecesOf(own);
    if (pieces.length > 1) {
      for (const piece of pieces) parts.push(piece.map((vertex) => vertices[vertex]));
      continue;
    }
    const { sides, cost } = bisector.bisect(own);
    if (!sides.includes(0) || !sides.includes(1) || !cost) continue;
    const halves: number[][] = [[], []];
    for (let k = vertices.length - 1; k >= 0; k--) {
      if (sides[k] === SEPARATOR) separators.push(vertices[k]);
      else halves[sides[k]].push(vertices[k]);
    }
    for (const half of halves) parts.push(Int32Array.from(half).reverse());
  }
  for (const vertex of separators) held[vertex] = 1;
  return minimumDegreeOrder(graph, held).concat(separators.reverse());
}

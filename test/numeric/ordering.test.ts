import { describe, expect, test } from "vitest";
import { eliminationTree } from "../../src/numeric/ordering/elimination-tree.js";
import { graphOfCliques } from "../../src/numeric/ordering/graph.js";
import { minimumDegreeOrder } from "../../src/numeric/ordering/minimum-degree.js";
import { nestedDissectionOrder } from "../../src/numeric/ordering/nested-dissection.js";
import { cheapestOrder } from "../../src/numeric/ordering/order.js";
import { patternOf } from "../../src/numeric/sparse/matrix.js";
import { analysePattern } from "../../src/numeric/sparse/symbolic.js";
import {
  clique,
  graphOf,
  grid,
  listOf,
  neighboursOf,
  ODD_GRAPHS,
  randomFrom,
  randomGraph,
  star,
} from "./matrices.js";

const ORDERS = {
  "minimum degree": minimumDegreeOrder,
  "nested dissection": nestedDissectionOrder,
  "the cheapest order": (graph) => [...cheapestOrder(graph).order],
};

const source = randomFrom(1);
const GRAPHS = [...Object.values(ODD_GRAPHS), ...listOf(40, () => randomGraph(source, 250))];

const ascending = (values) => [...values].sort((a, b) => a - b);
const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Elimination on sets: for each place in the order, the later places that have rows in its columns. */
function eliminate(graph, order) {
  const placeOf = new Map([...order].map((vertex, k) => [vertex, k]));
  const later = [...order].map((vertex, k) => {
    const places = neighboursOf(graph, vertex).map((other) => placeOf.get(other));
    return new Set(places.filter((place) => place > k));
  });
  return later.map((set) => {
    const [next, ...rest] = ascending(set);
    for (const place of rest) later[next].add(place);
    return next === undefined ? [] : [next, ...rest];
  });
}

function costOf(graph, order) {
  const [below, weightAt] = [eliminate(graph, order), (k) => graph.weights[order[k]]];
  const heights = below.map((places, k) => weightAt(k) + total(places.map(weightAt)));
  const columns = heights.flatMap((height, k) => listOf(weightAt(k), (n) => height - n));
  return {
    heights,
    parents: below.map(([next = -1]) => next),
    couplings: total(below.map(({ length }) => length)),
    flops: total(columns.map((height) => height ** 2)),
  };
}

describe.each(Object.entries(ORDERS))("%s", (_, orderOf) => {
  test("is a permutation of any graph, the same every time, and leaves the graph alone", () => {
    for (const graph of GRAPHS) {
      const copy = structuredClone(graph);
      const order = orderOf(graph);
      expect(ascending(order)).toEqual([...graph.weights.keys()]);
      expect(orderOf(graph)).toEqual(order);
      expect(JSON.stringify(graph)).toBe(JSON.stringify(copy));
    }
  });

  test("gives a star and a clique no fill", () => {
    for (const graph of [star(Array(500).fill(6)), clique(Array(70).fill(3))])
      expect(costOf(graph, orderOf(graph)).couplings).toBe(graph.neighbours.length / 2);
  });

  test("fills a square grid less than George's 31/8 n log₂ √n, and half the band", () => {
    const [side, graph] = [60, grid([60, 60])];
    const { couplings } = costOf(graph, orderOf(graph));
    expect(couplings).toBeLessThan((31 / 8) * side ** 2 * Math.log2(side));
    expect(couplings).toBeLessThan(side ** 3 / 2);
  });
});

test("minimum degree gives a chain and a tree no fill", () => {
  const branches = listOf(199, (i) => [i + 1, Math.floor(i / 3)]);
  for (const tree of [grid([200]), graphOf(Array(200).fill(1), branches)])
    expect(costOf(tree, minimumDegreeOrder(tree)).couplings).toBe(199);
});

test("the tree, the column counts and the work are those of an elimination on sets", () => {
  const { random } = randomFrom(2);
  for (const graph of GRAPHS) {
    const keys = [...graph.weights].map(() => random());
    const shuffled = Int32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
    for (const tree of [cheapestOrder(graph), eliminationTree(graph, shuffled)]) {
      const { heights, parents, flops } = costOf(graph, tree.order);
      expect([[...tree.heights], [...tree.parents], tree.flops]).toEqual([heights, parents, flops]);
    }
    // Putting an order in postorder changes no fill.
    expect(eliminationTree(graph, shuffled).flops).toBe(costOf(graph, shuffled).flops);
  }
});

test("the panels have room for every entry of the factor", () => {
  for (const graph of GRAPHS) {
    const symbolic = analysePattern(patternOf(graph));
    const { blocks, blockPlaces, firstBlock, firstRow, rows, heights } = symbolic;
    const below = eliminate(graph, blocks);
    const missing = [];
    heights.forEach((height, panel) => {
      const held = new Set(rows.subarray(firstRow[panel], firstRow[panel] + height));
      for (let k = firstBlock[panel]; k < firstBlock[panel + 1]; k++) {
        for (const block of [k, ...below[k]].map((place) => blocks[place])) {
          const places = listOf(graph.weights[block], (n) => blockPlaces[block] + n);
          missing.push(...places.filter((place) => !held.has(place)));
        }
      }
    });
    expect(missing).toEqual([]);
    expect(ascending(symbolic.equations)).toEqual(listOf(total(graph.weights), (n) => n));
  }
});

describe("the cheaper order is chosen", () => {
  // Heavy vertices make the factorisation costly enough for both orders to be tried.
  test.each([
    ["a cube", grid([12, 12, 12], 12), "nested dissection"],
    ["a chain", grid([300], 60), "minimum degree"],
  ])("for %s", (_, graph, method) => {
    const costs = [minimumDegreeOrder, nestedDissectionOrder].map(
      (orderOf) => costOf(graph, orderOf(graph)).flops,
    );
    const chosen = cheapestOrder(graph);
    expect(chosen.method).toBe(method);
    expect(costOf(graph, chosen.order).flops).toBe(Math.min(...costs));
    expect(Math.min(...costs)).toBeLessThan(Math.max(...costs));
  });

  test("for random graphs", () => {
    const random = randomFrom(3);
    for (let run = 0; run < 15; run++) {
      const { start, neighbours, weights } = randomGraph(random, 300);
      const graph = { start, neighbours, weights: weights.map((weight) => 90 + weight) };
      const costs = [minimumDegreeOrder, nestedDissectionOrder].map(
        (orderOf) => costOf(graph, orderOf(graph)).flops,
      );
      expect(costOf(graph, cheapestOrder(graph).order).flops).toBe(Math.min(...costs));
    }
  });
});

test("the graph of some elements joins the joints that share one", () => {
  const { whole } = randomFrom(4);
  const weights = listOf(40, () => whole(1, 6));
  const elements = listOf(30, () => listOf(whole(0, 8), () => whole(0, 39)));
  const start = Int32Array.from(listOf(31, (n) => elements.slice(0, n).flat().length));
  const pairs = elements.flatMap((joints) => joints.flatMap((a) => joints.map((b) => [a, b])));
  expect(
    graphOfCliques({ start, items: Int32Array.from(elements.flat()) }, Int32Array.from(weights)),
  ).toEqual(graphOf(weights, pairs));
});

import { coarsen, randomSource } from "./coarsening.js";
import { type Graph, spread, sum } from "./graph.js";
import { type Bisection, costOf, Refiner, SEPARATOR } from "./refinement.js";

/** Coarsening stops at this many vertices, and separators are then grown from a few of them. */
const [COARSEST, ROOTS] = [80, 3];

/** Graphs with more vertices than these get one and two multilevel tries. */
const [MIDDLING, LARGE] = [150, 2000];

function cheaper(a: Bisection, b: Bisection): Bisection {
  return b.cost < a.cost ? b : a;
}

/** Finds small separators in connected graphs of up to `count` vertices. */
export class Bisector {
  private readonly refiner: Refiner;
  private readonly random = randomSource();
  private readonly levels: Int32Array;
  private readonly queue: Int32Array;

  constructor(count: number) {
    this.refiner = new Refiner(count);
    [this.levels, this.queue] = [new Int32Array(count), new Int32Array(count)];
  }

  /**
   * Level sets find the slanting cuts that are least in a frame of beams and columns. Coarsening
   * finds the cuts of meshes, and of anything irregular.
   */
  bisect(graph: Graph): Bisection {
    let best = this.byLevels(graph, this.farthest(graph, this.farthest(graph, 0)));
    const count = graph.weights.length;
    const tries = count > LARGE ? 2 : count > MIDDLING ? 1 : 0;
    for (let k = 0; k < tries; k++) best = cheaper(best, this.byCoarsening(graph));
    return best;
  }

  private farthest(graph: Graph, root: number): number {
    const levels = this.levels.fill(-1, 0, graph.weights.length);
    return this.queue[spread(graph, root, levels, this.queue) - 1];
  }

  /** The best of the sets of vertices that are equally far from a root, refined. */
  private byLevels(graph: Graph, root: number): Bisection {
    const { levels } = this;
    const count = graph.weights.length;
    const totals = new Int32Array(levels[this.farthest(graph, root)] + 1);
    for (let vertex = 0; vertex < count; vertex++) totals[levels[vertex]] += graph.weights[vertex];
    let [chosen, least, before, after] = [0, Infinity, 0, sum(totals)];
    totals.forEach((weight, level) => {
      after -= weight;
      const cost = costOf(before, after, weight);
      if (cost < least) [chosen, least] = [level, cost];
      before += weight;
    });
    const sides = new Uint8Array(count);
    for (let vertex = 0; vertex < count; vertex++) {
      sides[vertex] = levels[vertex] === chosen ? SEPARATOR : levels[vertex] < chosen ? 0 : 1;
    }
    return this.refiner.refine(graph, sides);
  }

  private byCoarsening(graph: Graph): Bisection {
    const count = graph.weights.length;
    const coarse =
      count > COARSEST && coarsen(graph, (3 * sum(graph.weights)) / COARSEST, this.random);
    if (!coarse || coarse.weights.length > 0.9 * count) {
      const roots = Array.from({ length: ROOTS }, () => Math.floor(this.random() * count));
      return roots.map((root) => this.byLevels(graph, root)).reduce(cheaper);
    }
    const [rough, sides] = [this.byCoarsening(coarse).sides, new Uint8Array(count)];
    for (let vertex = 0; vertex < count; vertex++) sides[vertex] = rough[coarse.owners[vertex]];
    return this.refiner.refine(graph, sides);
  }
}

import { GainQueue } from "./gain-queue.js";
import type { Graph } from "./graph.js";

/** The side of a vertex is 0, 1 or this. No edge joins side 0 to side 1. */
export const SEPARATOR = 2;

export interface Bisection {
  sides: Uint8Array;
  cost: number;
}

const MOST_PASSES = 12;
const MOST_FRUITLESS_MOVES = 300;

/** The separator's weight, made dearer as the sides differ. */
export function costOf(first: number, second: number, separator: number): number {
  return (
    (separator * (first + second + separator) * (first + second)) / (4 * first * second + 1e-9) ||
    Infinity
  );
}

/** Fiduccia and Mattheyses's moves, for a separator of vertices. Its arrays serve graph after graph. */
export class Refiner {
  private readonly queue: GainQueue;
  /** The vertices that a pass has moved: out of the separator, or as ~vertex into it. */
  private readonly moves: Int32Array;
  private readonly totals = new Float64Array(3);

  constructor(count: number) {
    this.queue = new GainQueue(count);
    this.moves = new Int32Array(2 * count);
  }

  /** Improves the sides in place. */
  refine(graph: Graph, sides: Uint8Array): Bisection {
    const totals = this.totals.fill(0);
    for (let vertex = 0; vertex < sides.length; vertex++)
      totals[sides[vertex]] += graph.weights[vertex];
    let cost = costOf(totals[0], totals[1], totals[SEPARATOR]);
    const lighter = totals[0] < totals[1] ? 0 : 1;
    for (let pass = 0, idle = 0; pass < MOST_PASSES && idle < 2; pass++) {
      const after = this.grow(graph, sides, (lighter + pass) % 2, cost);
      idle = after < cost ? 0 : idle + 1;
      cost = after;
    }
    return { sides, cost };
  }

  private enqueue(
    { start, neighbours, weights }: Graph,
    sides: Uint8Array,
    vertex: number,
    from: number,
  ): void {
    let gain = weights[vertex];
    for (let p = start[vertex], end = start[vertex + 1]; p < end; p++) {
      if (sides[neighbours[p]] === from) gain -= weights[neighbours[p]];
    }
    this.queue.insert(vertex, gain);
  }

  /** Pushes the separator away from one side, through worse places too, and keeps the best. */
  private grow(graph: Graph, sides: Uint8Array, to: number, cost: number): number {
    const { start, neighbours, weights } = graph;
    const { queue, moves, totals } = this;
    const from = 1 - to;
    queue.size = 0;
    for (let vertex = 0; vertex < sides.length; vertex++) {
      if (sides[vertex] === SEPARATOR) this.enqueue(graph, sides, vertex, from);
    }
    const patience = Math.min(2 * queue.size, MOST_FRUITLESS_MOVES);
    let best = cost;
    let kept = 0;
    let count = 0;
    for (
      let fruitless = 0;
      queue.size > 0 && fruitless < patience && totals[from] > 0;
      fruitless++
    ) {
      const vertex = queue.takeBest();
      this.move(graph, sides, vertex, to);
      moves[count++] = vertex;
      for (let p = start[vertex], end = start[vertex + 1]; p < end; p++) {
        const pulled = neighbours[p];
        if (sides[pulled] !== from) continue;
        this.move(graph, sides, pulled, SEPARATOR);
        moves[count++] = ~pulled;
        let gain = weights[pulled];
        for (let q = start[pulled], last = start[pulled + 1]; q < last; q++) {
          const other = neighbours[q];
          if (sides[other] === from) gain -= weights[other];
          else if (sides[other] === SEPARATOR) queue.raise(other, weights[pulled]);
        }
        queue.insert(pulled, gain);
      }
      const now = costOf(totals[0], totals[1], totals[SEPARATOR]);
      if (now >= best) continue;
      best = now;
      kept = count;
      fruitless = -1;
    }
    while (count > kept) {
      const move = moves[--count];
      this.move(graph, sides, move < 0 ? ~move : move, move < 0 ? from : SEPARATOR);
    }
    return best;
  }

  private move({ weights }: Graph, sides: Uint8Array, vertex: number, side: number): void {
    this.totals[sides[vertex]] -= weights[vertex];
    this.totals[side] += weights[vertex];
    sides[vertex] = side;
  }
}

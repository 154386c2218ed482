import type { Graph } from "../ordering/graph.js";
import { sameValues, sharedCopy, sharedIntegers, sharedNumbers } from "../shared-arrays.js";

/**
 * Where the entries of a symmetric matrix are kept. Each vertex of the graph is a block of equations,
 * such as a joint's, and is fully coupled with itself and with its neighbours. A coupling is kept by
 * rows, with the earlier block's equations as the rows; of a block's own, only the upper triangle.
 */
export interface Pattern extends Graph {
  firstEquation: Int32Array;
  blockOf: Int32Array;
  /** Where each block's coupling with itself starts, and then where the values end. */
  ownAt: Int32Array;
  /** Likewise for each entry of `neighbours`. */
  couplingAt: Int32Array;
}

/** The graph's neighbours must be in ascending order. */
export function patternOf({ start, neighbours, weights }: Graph): Pattern {
  const count = weights.length;
  const [firstEquation, ownAt] = [sharedIntegers(count + 1), sharedIntegers(count + 1)];
  const [couplingAt, mirror] = [sharedIntegers(start[count]), start.slice()];
  for (let block = 0; block < count; block++) {
    firstEquation[block + 1] = firstEquation[block] + weights[block];
    let at = ownAt[block] + weights[block] ** 2;
    for (let p = mirror[block]; p < start[block + 1]; p++) {
      couplingAt[p] = couplingAt[mirror[neighbours[p]]++] = at;
      at += weights[block] * weights[neighbours[p]];
    }
    ownAt[block + 1] = at;
  }
  const blockOf = sharedIntegers(firstEquation[count]);
  for (let block = 0; block < count; block++)
    blockOf.fill(block, firstEquation[block], firstEquation[block + 1]);
  return {
    start: sharedCopy(start),
    neighbours: sharedCopy(neighbours),
    weights: sharedCopy(weights),
    firstEquation,
    blockOf,
    ownAt,
    couplingAt,
  };
}

export function sameGraph(a: Graph, b: Graph): boolean {
  return (["weights", "start", "neighbours"] as const).every((part) =>
    sameValues(a[part], b[part]),
  );
}

export class SymmetricMatrix {
  readonly order: number;
  readonly values: Float64Array;

  constructor(readonly pattern: Pattern) {
    this.order = pattern.blockOf.length;
    this.values = sharedNumbers(pattern.ownAt[pattern.weights.length]);
  }

  /** Where the coupling of two blocks starts in `values`. */
  blockAt(first: number, second: number): number {
    const { start, neighbours, ownAt, couplingAt } = this.pattern;
    if (first === second) return ownAt[first];
    let low = start[first];
    let high = start[first + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (neighbours[middle] === second) return couplingAt[middle];
      if (neighbours[middle] < second) low = middle + 1;
      else high = middle;
    }
    throw new Error(`blocks ${first} and ${second} are not coupled in the pattern`);
  }

  private find(row: number, column: number): number {
    const { blockOf, firstEquation, weights } = this.pattern;
    const first = blockOf[row];
    const second = blockOf[column];
    return (
      this.blockAt(first, second) +
      (row - firstEquation[first]) * weights[second] +
      column -
      firstEquation[second]
    );
  }

  /** Adds to an entry of the pattern, with row ≤ column. */
  add(row: number, column: number, value: number): void {
    this.values[this.find(row, column)] += value;
  }

  get(row: number, column: number): number {
    return this.values[this.find(row, column)];
  }

  diagonal(): Float64Array {
    const diagonal = new Float64Array(this.order);
    for (let i = 0; i < this.order; i++) diagonal[i] = this.get(i, i);
    return diagonal;
  }

  /** Visits every entry of the pattern that has row ≤ column. */
  forEach(visit: (row: number, column: number, value: number) => void): void {
    const { values } = this;
    const { start, neighbours, firstEquation, weights } = this.pattern;
    for (let block = 0, at = 0; block < weights.length; block++) {
      for (let p = start[block] - 1; p < start[block + 1]; p++) {
        const other = p < start[block] ? block : neighbours[p];
        if (other < block) continue;
        for (let row = firstEquation[block]; row < firstEquation[block + 1]; row++) {
          for (
            let column = firstEquation[other];
            column < firstEquation[other + 1];
            column++, at++
          ) {
            if (row <= column) visit(row, column, values[at]);
          }
        }
      }
    }
  }

  times(x: Float64Array): Float64Array {
    const y = new Float64Array(this.order);
    this.forEach((row, column, value) => {
      y[row] += value * x[column];
      if (row < column) y[column] += value * x[row];
    });
    return y;
  }

  /** A + share·diag(A) */
  shifted(share: number): SymmetricMatrix {
    const matrix = new SymmetricMatrix(this.pattern);
    matrix.values.set(this.values);
    this.diagonal().forEach((value, i) => matrix.add(i, i, share * value));
    return matrix;
  }
}

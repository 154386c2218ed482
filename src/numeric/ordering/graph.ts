/** The neighbours of v are those from `start[v]` up to `start[v + 1]`. It is not among them. */
export interface Graph {
  start: Int32Array;
  neighbours: Int32Array;
  /** How many equations each vertex stands for. */
  weights: Int32Array;
}

/** Lists that lie end to end, as the neighbours of a graph do. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export function sum(values: Int32Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function upTo(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}

/** The place of each vertex in an order. */
export function inverseOf(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) places[order[k]] = k;
  return places;
}

/** For each of `count` values, the lists that hold it, in ascending order. */
export function transposedLists({ start, items }: Lists, count: number): Lists {
  const first = new Int32Array(count + 1);
  for (let p = 0; p < start[start.length - 1]; p++) first[items[p] + 1]++;
  for (let value = 0; value < count; value++) first[value + 1] += first[value];
  const [holders, next] = [new Int32Array(first[count]), first.slice()];
  for (let list = 0; list + 1 < start.length; list++) {
    for (let p = start[list]; p < start[list + 1]; p++) holders[next[items[p]]++] = list;
  }
  return { start: first, items: holders };
}

/** Two vertices are neighbours if one clique holds both. Neighbours come in ascending order. */
export function graphOfCliques(cliques: Lists, weights: Int32Array): Graph {
  const count = weights.length;
  const holders = transposedLists(cliques, count);
  const [start, seenBy] = [new Int32Array(count + 1), new Int32Array(count).fill(-1)];
  const items: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) {
    seenBy[vertex] = vertex;
    for (let h = holders.start[vertex]; h < holders.start[vertex + 1]; h++) {
      const clique = holders.items[h];
      for (let p = cliques.start[clique]; p < cliques.start[clique + 1]; p++) {
        const other = cliques.items[p];
        if (seenBy[other] === vertex) continue;
        seenBy[other] = vertex;
        items.push(other);
      }
    }
    start[vertex + 1] = items.length;
  }
  // The graph is its own transpose, and transposing sorts.
  const sorted = transposedLists({ start, items: Int32Array.from(items) }, count);
  return { start, neighbours: sorted.items, weights };
}

/** The graph among some vertices, numbered as they are listed. `slots` is all zeros, before and after. */
export function subgraph(graph: Graph, vertices: Int32Array, slots: Int32Array): Graph {
  const count = vertices.length;
  const [start, weights] = [new Int32Array(count + 1), new Int32Array(count)];
  let most = 0;
  for (let k = 0; k < count; k++) {
    const vertex = vertices[k];
    slots[vertex] = k + 1;
    weights[k] = graph.weights[vertex];
    most += graph.start[vertex + 1] - graph.start[vertex];
  }
  const neighbours = new Int32Array(most);
  for (let k = 0, size = 0; k < count; k++) {
    for (let p = graph.start[vertices[k]], end = graph.start[vertices[k] + 1]; p < end; p++) {
      const slot = slots[graph.neighbours[p]];
      if (slot > 0) neighbours[size++] = slot - 1;
    }
    start[k + 1] = size;
  }
  for (let k = 0; k < count; k++) slots[vertices[k]] = 0;
  return { start, neighbours, weights };
}

/**
 * Searches breadth first from a root among the vertices whose level is −1. It gives them their
 * levels, lists them in `queue` from `first` on, and returns where that list ends.
 */
export function spread(
  { start, neighbours }: Graph,
  root: number,
  levels: Int32Array,
  queue: Int32Array,
  first = 0,
): number {
  let end = first;
  queue[end++] = root;
  levels[root] = 0;
  for (let head = first; head < end; head++) {
    const vertex = queue[head];
    for (let p = start[vertex], last = start[vertex + 1]; p < last; p++) {
      const other = neighbours[p];
      if (levels[other] >= 0) continue;
      levels[other] = levels[vertex] + 1;
      queue[end++] = other;
    }
  }
  return end;
}

import type { EliminationTree } from "../ordering/elimination-tree.js";
import { type Graph, inverseOf, type Lists } from "../ordering/graph.js";

/** The share of a supernode that may be zeros. A narrow one costs more in handling than in sums. */
function zerosAllowed(width: number): number {
  return width <= 16 ? 0.5 : width <= 48 ? 0.15 : 0.03;
}

/** Where each supernode starts in the order: a run of vertices whose columns of L have nearly the same rows. */
export function supernodeStarts(
  { weights }: Graph,
  { order, parents, heights }: EliminationTree,
): number[] {
  const starts: number[] = [];
  let [width, zeros] = [0, 0];
  for (let first = 0, end = 1; first < order.length; first = end++) {
    let own = weights[order[first]];
    while (end < order.length && parents[end - 1] === end && heights[end] + own === heights[first])
      own += weights[order[end++]];
    const isParent = first > 0 && parents[first - 1] === first;
    const below = isParent ? heights[first - 1] - weights[order[first - 1]] : 0;
    const [joined, padding] = [width + own, zeros + width * (heights[first] - below)];
    const entries = joined * (width + heights[first] - (joined - 1) / 2);
    const joins = isParent && padding <= zerosAllowed(joined) * entries;
    if (!joins) starts.push(first);
    [width, zeros] = joins ? [joined, padding] : [own, 0];
  }
  return [...starts, order.length];
}

/** For each supernode, the places in the order of the later vertices that have rows in it, ascending. */
export function rowsBelow(
  { start, neighbours }: Graph,
  { order, parents }: EliminationTree,
  starts: readonly number[],
): Lists {
  const [count, places] = [starts.length - 1, inverseOf(order)];
  const [first, seenBy] = [new Int32Array(count + 1), new Int32Array(order.length).fill(-1)];
  const [items, found]: [number[], Int32Array] = [[], new Int32Array(order.length)];
  // The supernodes whose parents are still to come. The order is a postorder, so this is a stack.
  const waiting: number[] = [];
  for (let own = 0; own < count; own++) {
    const end = starts[own + 1];
    let size = 0;
    const add = (place: number): void => {
      if (place < end || seenBy[place] === own) return;
      seenBy[place] = own;
      found[size++] = place;
    };
    for (let k = starts[own]; k < end; k++) {
      for (let p = start[order[k]]; p < start[order[k] + 1]; p++) add(places[neighbours[p]]);
    }
    while (waiting.length > 0 && items[first[waiting[waiting.length - 1]]] < end) {
      const child = waiting.pop() as number;
      for (let p = first[child]; p < first[child + 1]; p++) add(items[p]);
    }
    found.subarray(0, size).sort();
    for (let k = 0; k < size; k++) items.push(found[k]);
    first[own + 1] = items.length;
    if (parents[end - 1] >= 0) waiting.push(own);
  }
  return { start: first, items: Int32Array.from(items) };
}

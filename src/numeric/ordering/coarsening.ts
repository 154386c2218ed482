import { type Graph, upTo } from "./graph.js";

export interface Coarse extends Graph {
  /** How many of the original edges each edge stands for. */
  strengths: Int32Array;
  /** The coarse vertex of each vertex of the finer graph. */
  owners: Int32Array;
}

/** Numbers in [0, 1) that are the same on every run. */
export function randomSource(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Pairs each vertex with the free neighbour that it is most strongly joined to, or with itself. */
function mates(
  { start, neighbours, weights }: Graph,
  strengths: Int32Array | undefined,
  heaviest: number,
  random: () => number,
): Int32Array {
  const count = weights.length;
  const [mate, turns] = [new Int32Array(count).fill(-1), upTo(count)];
  for (let k = 0; k < count; k++) {
    const pick = k + Math.floor(random() * (count - k));
    const vertex = turns[pick];
    turns[pick] = turns[k];
    if (mate[vertex] >= 0) continue;
    let best = vertex;
    let strongest = 0;
    for (let p = start[vertex], end = start[vertex + 1]; p < end; p++) {
      const other = neighbours[p];
      if (mate[other] >= 0 || weights[vertex] + weights[other] > heaviest) continue;
      const strength = strengths ? strengths[p] / weights[other] : 1;
      if (strength <= strongest) continue;
      strongest = strength;
      best = other;
    }
    mate[vertex] = best;
    mate[best] = vertex;
  }
  return mate;
}

/** A graph of about half as many vertices, none of them heavier than `heaviest`. */
export function coarsen(
  fine: Graph & Partial<Coarse>,
  heaviest: number,
  random: () => number,
): Coarse {
  const mate = mates(fine, fine.strengths, heaviest, random);
  const owners = new Int32Array(mate.length);
  let count = 0;
  for (let vertex = 0; vertex < mate.length; vertex++) {
    owners[vertex] = mate[vertex] < vertex ? owners[mate[vertex]] : count++;
  }
  const [start, weights, slots] = [
    new Int32Array(count + 1),
    new Int32Array(count),
    new Int32Array(count).fill(-1),
  ];
  const [neighbours, strengths] = [0, 1].map(() => new Int32Array(fine.start[mate.length]));
  for (let first = 0, size = 0; first < mate.length; first++) {
    if (mate[first] < first) continue;
    const owner = owners[first];
    for (let vertex = first; ; vertex = mate[first]) {
      weights[owner] += fine.weights[vertex];
      for (let p = fine.start[vertex], end = fine.start[vertex + 1]; p < end; p++) {
        const other = owners[fine.neighbours[p]];
        if (other === owner) continue;
        if (slots[other] < start[owner]) neighbours[(slots[other] = size++)] = other;
        strengths[slots[other]] += fine.strengths ? fine.strengths[p] : 1;
      }
      if (vertex === mate[first]) break;
    }
    start[owner + 1] = size;
  }
  return { start, neighbours, weights, strengths, owners };
}

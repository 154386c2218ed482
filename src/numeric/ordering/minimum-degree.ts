import { DegreeLists } from "./degree-lists.js";
import { type Graph, sum, upTo } from "./graph.js";

/**
 * The graph during elimination. An eliminated vertex becomes a clique of its neighbours, so no list
 * ever grows; vertices with the same neighbours are merged and leave together.
 */
class QuotientGraph {
  readonly order: number[] = [];
  readonly lists: DegreeLists;
  private readonly start: Int32Array;
  /** A vertex's list holds its cliques, and then its other neighbours. */
  private readonly links: Int32Array;
  private readonly cliqueCount: Int32Array;
  private readonly linkCount: Int32Array;
  /** Zero once a vertex is merged or eliminated. */
  private readonly weights: Int32Array;
  /** The vertices that leave together, as rings. */
  private readonly twin: Int32Array;
  /** A clique has its pivot's number, and a weight of zero once another has absorbed it. */
  private readonly cliqueWeight: Int32Array;
  private readonly memberStart: Int32Array;
  private readonly memberEnd: Int32Array;
  private readonly members: number[] = [];
  /** The last pivot that reached each vertex or clique. */
  private readonly reachedBy: Int32Array;
  /** The weight of a clique's members, or of a vertex's neighbours, outside the newest clique. */
  private readonly outside: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly hashes: Int32Array;
  private readonly listedBy: Int32Array;
  private stamp = 0;
  private remaining: number;

  constructor(
    { start, neighbours, weights }: Graph,
    private readonly held: Uint8Array,
  ) {
    const count = weights.length;
    const zeros = (): Int32Array => new Int32Array(count);
    [this.start, this.links, this.weights] = [start, neighbours.slice(), weights.slice()];
    [this.cliqueCount, this.linkCount, this.cliqueWeight] = [zeros(), zeros(), zeros()];
    [this.memberStart, this.memberEnd, this.outside] = [zeros(), zeros(), zeros()];
    [this.hashNext, this.hashes, this.listedBy] = [zeros(), zeros(), zeros()];
    [this.reachedBy, this.hashHead, this.twin] = [zeros().fill(-1), zeros().fill(-1), upTo(count)];
    this.remaining = sum(weights);
    this.lists = new DegreeLists(count, this.remaining);
    for (let vertex = 0; vertex < count; vertex++) {
      let degree = 0;
      for (let p = start[vertex]; p < start[vertex + 1]; p++) degree += weights[neighbours[p]];
      this.linkCount[vertex] = start[vertex + 1] - start[vertex];
      if (!held[vertex]) this.lists.insert(vertex, degree);
    }
  }

  eliminateNext(): void {
    const { members, weights, lists, held } = this;
    const pivot = lists.takeLeast();
    const first = members.length;
    this.leave(pivot);
    this.gatherAround(pivot);
    for (let m = first; m < members.length; m++) this.discount(members[m], pivot);
    for (let m = first; m < members.length; m++) this.prune(members[m], pivot);
    let [end, weight] = [first, 0];
    for (let m = first; m < members.length; m++) this.mergeAlike(this.hashes[members[m]]);
    for (let m = first; m < members.length; m++) {
      weight += weights[members[m]];
      if (weights[members[m]] > 0) members[end++] = members[m];
    }
    members.length = end;
    for (let m = first; m < end; m++) {
      const vertex = members[m];
      if (held[vertex]) continue;
      // Amestoy, Davis and Duff's bound: cliques may overlap outside the new one.
      const bound = weight + Math.min(this.outside[vertex], lists.degree[vertex]);
      lists.insert(vertex, Math.min(bound, this.remaining) - weights[vertex]);
    }
    this.memberStart[pivot] = first;
    this.memberEnd[pivot] = end;
    this.cliqueWeight[pivot] = weight;
  }

  private leave(vertex: number): void {
    let one = vertex;
    do this.order.push(one);
    while ((one = this.twin[one]) !== vertex);
    this.remaining -= this.weights[vertex];
    this.weights[vertex] = 0;
  }

  /** Lists the pivot's living neighbours. Its cliques are absorbed, since the new one covers them. */
  private gatherAround(pivot: number): void {
    const { links, members, cliqueWeight } = this;
    const first = this.start[pivot];
    for (let k = 0; k < this.linkCount[pivot]; k++) {
      const link = links[first + k];
      if (k >= this.cliqueCount[pivot]) this.reach(link, pivot);
      else if (cliqueWeight[link] > 0) {
        cliqueWeight[link] = 0;
        for (let m = this.memberStart[link]; m < this.memberEnd[link]; m++)
          this.reach(members[m], pivot);
      }
    }
  }

  private reach(vertex: number, pivot: number): void {
    if (this.weights[vertex] === 0 || this.reachedBy[vertex] === pivot) return;
    this.reachedBy[vertex] = pivot;
    this.members.push(vertex);
    if (!this.held[vertex]) this.lists.remove(vertex);
  }

  /** Takes a member of the new clique off the outside weight of each of its other cliques. */
  private discount(vertex: number, pivot: number): void {
    const { links, outside, reachedBy } = this;
    for (let p = this.start[vertex], end = p + this.cliqueCount[vertex]; p < end; p++) {
      const clique = links[p];
      if (reachedBy[clique] !== pivot) outside[clique] = this.cliqueWeight[clique];
      reachedBy[clique] = pivot;
      outside[clique] -= this.weights[vertex];
    }
  }

  /** Puts the new clique in place of all that it covers, and files the vertex by a hash of its list. */
  private prune(vertex: number, pivot: number): void {
    const { links, outside, weights } = this;
    const first = this.start[vertex];
    const split = first + this.cliqueCount[vertex];
    let end = first;
    let degree = 0;
    let hash = 0;
    for (let p = first; p < split; p++) {
      const clique = links[p];
      if (outside[clique] <= 0) this.cliqueWeight[clique] = 0;
      else {
        degree += outside[clique];
        hash += links[end++] = clique;
      }
    }
    const cliques = end;
    for (let p = split, last = first + this.linkCount[vertex]; p < last; p++) {
      const other = links[p];
      if (weights[other] === 0 || this.reachedBy[other] === pivot) continue;
      degree += weights[other];
      hash += links[end++] = other;
    }
    links[end] = links[cliques];
    links[cliques] = pivot;
    this.cliqueCount[vertex] = cliques + 1 - first;
    this.linkCount[vertex] = end + 1 - first;
    outside[vertex] = Math.min(degree, this.remaining);
    if (this.held[vertex]) return;
    if (degree === 0) return this.leave(vertex);
    this.hashes[vertex] = hash %= weights.length;
    this.hashNext[vertex] = this.hashHead[hash];
    this.hashHead[hash] = vertex;
  }

  private mergeAlike(hash: number): void {
    const { hashNext, weights, links, start, linkCount, listedBy, twin } = this;
    for (let one = this.hashHead[hash]; one >= 0 && hashNext[one] >= 0; one = hashNext[one]) {
      if (weights[one] === 0) continue;
      const stamp = ++this.stamp;
      for (let k = 0; k < linkCount[one]; k++) listedBy[links[start[one] + k]] = stamp;
      for (let other = hashNext[one]; other >= 0; other = hashNext[other]) {
        let isAlike = weights[other] > 0 && linkCount[other] === linkCount[one];
        for (let k = 0; isAlike && k < linkCount[one]; k++)
          isAlike = listedBy[links[start[other] + k]] === stamp;
        if (!isAlike) continue;
        weights[one] += weights[other];
        weights[other] = 0;
        [twin[one], twin[other]] = [twin[other], twin[one]];
      }
    }
    this.hashHead[hash] = -1;
  }
}

/**
 * An elimination order by approximate minimum degree. The vertices marked in `held` count towards
 * their neighbours' degrees, but are left out of it.
 */
export function minimumDegreeOrder(
  graph: Graph,
  held = new Uint8Array(graph.weights.length),
): number[] {
  const quotient = new QuotientGraph(graph, held);
  while (quotient.lists.size > 0) quotient.eliminateNext();
  return quotient.order;
}

/** A heap of vertices, the greatest gain first. */
export class GainQueue {
  size = 0;
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private readonly gains: Int32Array;

  constructor(count: number) {
    [this.heap, this.places, this.gains] = [0, 1, 2].map(() => new Int32Array(count));
  }

  insert(vertex: number, gain: number): void {
    this.gains[vertex] = 0;
    this.places[vertex] = this.size++;
    this.raise(vertex, gain);
  }

  /** For a vertex that is in the heap. */
  raise(vertex: number, by: number): void {
    const { heap, places, gains } = this;
    const gain = (gains[vertex] += by);
    let at = places[vertex];
    while (at > 0 && gains[heap[(at - 1) >> 1]] < gain) {
      places[(heap[at] = heap[(at - 1) >> 1])] = at;
      at = (at - 1) >> 1;
    }
    places[(heap[at] = vertex)] = at;
  }

  takeBest(): number {
    const { heap, places, gains } = this;
    const best = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && gains[heap[child + 1]] > gains[heap[child]]) child++;
      if (gains[heap[child]] <= gains[last]) break;
      places[(heap[at] = heap[child])] = at;
      at = child;
    }
    places[(heap[at] = last)] = at;
    return best;
  }
}

/** Vertices filed by degree, in doubly linked lists. */
export class DegreeLists {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;
  size = 0;
  readonly degree: Int32Array;

  constructor(count: number, greatest: number) {
    this.head = new Int32Array(greatest + 1).fill(-1);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.degree = new Int32Array(count);
  }

  insert(vertex: number, degree: number): void {
    const first = this.head[degree];
    this.degree[vertex] = degree;
    this.next[vertex] = first;
    this.previous[vertex] = -1;
    if (first >= 0) this.previous[first] = vertex;
    this.head[degree] = vertex;
    this.least = Math.min(this.least, degree);
    this.size++;
  }

  remove(vertex: number): void {
    const before = this.previous[vertex];
    const after = this.next[vertex];
    if (before >= 0) this.next[before] = after;
    else this.head[this.degree[vertex]] = after;
    if (after >= 0) this.previous[after] = before;
    this.size--;
  }

  takeLeast(): number {
    while (this.head[this.least] < 0) this.least++;
    const vertex = this.head[this.least];
    this.remove(vertex);
    return vertex;
  }
}

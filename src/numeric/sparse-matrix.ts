/** The upper triangle of a symmetric matrix, by columns; each column ends with its diagonal. */
export class SymmetricMatrix {
  readonly values: Float64Array;

  constructor(
    readonly order: number,
    readonly columnStart: Int32Array,
    readonly rows: Int32Array,
  ) {
    this.values = new Float64Array(rows.length);
  }

  /**
   * The pattern in which block b holds the equations from blockStart[b] up to blockStart[b + 1]
   * and is fully coupled with itself and with its neighbours.
   */
  static ofBlocks(blockStart: Int32Array, neighbours: readonly number[][]): SymmetricMatrix {
    const order = blockStart[neighbours.length];
    const columnStart = new Int32Array(order + 1);
    const rowsAbove = neighbours.map((others, block) => {
      const above: number[] = [];
      for (const other of others.filter((one) => one < block).sort((a, b) => a - b)) {
        for (let row = blockStart[other]; row < blockStart[other + 1]; row++) above.push(row);
      }
      for (let column = blockStart[block]; column < blockStart[block + 1]; column++) {
        above.push(column);
        columnStart[column + 1] = columnStart[column] + above.length;
      }
      return Int32Array.from(above);
    });
    const rows = new Int32Array(columnStart[order]);
    rowsAbove.forEach((above, block) => {
      for (let column = blockStart[block]; column < blockStart[block + 1]; column++) {
        const count = columnStart[column + 1] - columnStart[column];
        rows.set(above.subarray(0, count), columnStart[column]);
      }
    });
    return new SymmetricMatrix(order, columnStart, rows);
  }

  /** Adds to an entry of the pattern, with row ≤ column. */
  add(row: number, column: number, value: number): void {
    this.values[this.find(row, column)] += value;
  }

  get(row: number, column: number): number {
    return this.values[this.find(row, column)];
  }

  private find(row: number, column: number): number {
    let low = this.columnStart[column];
    let high = this.columnStart[column + 1] - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.rows[middle] < row) low = middle + 1;
      else high = middle;
    }
    if (this.rows[low] !== row) throw new Error(`(${row}, ${column}) is outside the pattern`);
    return low;
  }

  diagonal(): Float64Array {
    return new Float64Array(this.order).map((_, j) => this.values[this.columnStart[j + 1] - 1]);
  }
}

/**
 * Arrays that a hot loop uses again and again, since making a typed array costs more than the sums
 * in it. One holds whatever its last user left, and is good until the next call for its length.
 */
export class Scratch {
  private readonly arrays: (Float64Array | undefined)[] = [];

  of(length: number): Float64Array {
    return (this.arrays[length] ??= new Float64Array(length));
  }
}

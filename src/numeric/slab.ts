const SLAB_LENGTH = 4096;

/**
 * Cuts small arrays from large ones, since an array with memory of its own is slow to make and to
 * collect. A slab lasts as long as any array in it, so those of one slab should have like lives.
 */
export class Slab {
  private buffer = new ArrayBuffer(0);
  private used = SLAB_LENGTH;

  zeros(length: number): Float64Array {
    if (length === 0 || length > SLAB_LENGTH / 4) return new Float64Array(length);
    if (this.used + length > SLAB_LENGTH) {
      this.buffer = new ArrayBuffer(8 * SLAB_LENGTH);
      this.used = 0;
    }
    this.used += length;
    return new Float64Array(this.buffer, 8 * (this.used - length), length);
  }
}

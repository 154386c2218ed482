import { sharedNumbers } from "./shared-arrays.js";

const SLAB_LENGTH = 16_384;

/**
 * Cuts small arrays from large ones, since an array with memory of its own is slow to make and to
 * collect. A slab lasts as long as any array in it, so those of one slab should have like lives.
 *
 * Slabs are shared memory because V8 marks its whole heap for each 64 MB of any other kind, which
 * would make a mesh's time grow with the square of its size.
 */
export class Slab {
  private buffer: ArrayBufferLike = new ArrayBuffer(0);
  private used = SLAB_LENGTH;

  zeros(length: number): Float64Array {
    if (length === 0 || length > SLAB_LENGTH / 8) return new Float64Array(length);
    if (this.used + length > SLAB_LENGTH) {
      this.buffer = sharedNumbers(SLAB_LENGTH).buffer;
      this.used = 0;
    }
    this.used += length;
    return new Float64Array(this.buffer, 8 * (this.used - length), length);
  }
}

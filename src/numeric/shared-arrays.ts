/** A page that is not isolated from other origins has no shared memory, and no threads to need it. */
function sharedBuffer(bytes: number): ArrayBufferLike {
  return "SharedArrayBuffer" in globalThis ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** An array that another thread can be given without a copy. */
export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(sharedBuffer(4 * length));
}

export function sharedNumbers(length: number): Float64Array {
  return new Float64Array(sharedBuffer(8 * length));
}

export function sharedCopy(values: ArrayLike<number>): Int32Array {
  const copy = sharedIntegers(values.length);
  copy.set(values);
  return copy;
}

export function sameValues(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

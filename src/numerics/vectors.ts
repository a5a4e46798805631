/** y + c·z, in a new array unless one is given. */
export function addScaled(
  y: Float64Array,
  c: number,
  z: Float64Array,
  sum: Float64Array = new Float64Array(y.length),
): Float64Array {
  for (let i = 0; i < y.length; i++) sum[i] = y[i] + c * z[i];
  return sum;
}

export function minus(y: Float64Array, z: Float64Array): Float64Array {
  const difference = new Float64Array(y.length);
  for (let i = 0; i < y.length; i++) difference[i] = y[i] - z[i];
  return difference;
}

/** u − t·excess, and the largest |excess| or NaN, in one pass over a long mesh. */
export function corrected(u: Float64Array, excess: Float64Array, t: number): { u: Float64Array; step: number } {
  const next = { u: new Float64Array(u.length), step: 0 };
  const difference = next.u;
  for (let i = 0; i < u.length; i++) {
    const change = excess[i];
    difference[i] = u[i] - t * change;
    if (!(Math.abs(change) <= next.step)) next.step = Math.max(next.step, Math.abs(change));
  }
  return next;
}

/** NaN if any entry is. */
export function maxAbs(y: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < y.length; i++) {
    const size = Math.abs(y[i]);
    // Math.max would chain every entry to the one before; this branch is rarely taken or well predicted.
    if (!(size <= largest)) {
      if (Number.isNaN(size)) return NaN;
      largest = size;
    }
  }
  return largest;
}

/** NaN if any entry is. */
export function maxDistance(y: ArrayLike<number>, z: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < y.length; i++) largest = Math.max(largest, Math.abs(y[i] - z[i]));
  return largest;
}

/** The Euclidean norm. Its squares are scaled, so that they neither overflow nor vanish. */
export function euclidean(y: ArrayLike<number>): number {
  const largest = maxAbs(y);
  if (!(largest > 0 && largest < Infinity)) return largest;
  let squares = 0;
  for (let i = 0; i < y.length; i++) squares += (y[i] / largest) ** 2;
  return largest * Math.sqrt(squares);
}

export const last = <T>(items: ArrayLike<T>): T => items[items.length - 1];

/** A trajectory that failed is NaN at the end that it did not reach. */
export const spansTheMesh = (u: Float64Array): boolean => Number.isFinite(u[0]) && Number.isFinite(last(u));

/** The greatest entry less the least. NaN if any entry is. */
export function rangeOf(y: ArrayLike<number>): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < y.length; i++) {
    low = Math.min(low, y[i]);
    high = Math.max(high, y[i]);
  }
  return high - low;
}

/** Of the first entry of the largest size. −1 if there is none, or if any is NaN. */
export const indexOfLargest = (values: number[] | Float64Array): number => values.map(Math.abs).indexOf(maxAbs(values));

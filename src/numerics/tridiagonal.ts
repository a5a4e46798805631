/** Row i reads lower_i y_(i−1) + diagonal_i y_i + upper_i y_(i+1) = rhs_i. */
export interface TridiagonalSystem {
  lower: Float64Array;
  diagonal: Float64Array;
  upper: Float64Array;
  rhs: Float64Array;
}

/**
 * Gaussian elimination with row swaps, which the matrix needs once q < 0. It overwrites the system and returns its
 * `rhs`, now the solution, or nothing if a pivot is lost in round-off. Rows must have entries of order 1 or more.
 */
export function solveTridiagonal({ lower, diagonal, upper, rhs }: TridiagonalSystem): Float64Array | undefined {
  const n = rhs.length - 1;
  const tiny = 4 * rhs.length * Number.EPSILON;
  // The row that waits to become a pivot row: pivot·y_i + beside·y_(i+1) = value.
  let pivot = diagonal[0];
  let beside = upper[0];
  let value = rhs[0];
  // Each finished row is left as y_i + upper_i y_(i+1) + lower_i y_(i+2) = rhs_i.
  for (let i = 0; i < n; i++) {
    const below = lower[i + 1];
    // Swap only for a pivot under half the other candidate: nearly as stable, and rarely needed.
    if (2 * Math.abs(pivot) >= Math.abs(below)) {
      if (Math.abs(pivot) <= tiny) return undefined;
      upper[i] = beside /= pivot;
      rhs[i] = value /= pivot;
      lower[i] = 0;
      pivot = diagonal[i + 1] - below * beside;
      value = rhs[i + 1] - below * value;
      beside = upper[i + 1];
    } else {
      if (Math.abs(below) <= tiny) return undefined;
      upper[i] = diagonal[i + 1] / below;
      lower[i] = upper[i + 1] / below;
      rhs[i] = rhs[i + 1] / below;
      const factor = pivot;
      pivot = beside - factor * upper[i];
      beside = -factor * lower[i];
      value -= factor * rhs[i];
    }
  }
  if (Math.abs(pivot) <= tiny) return undefined;
  let next = (rhs[n] = value / pivot);
  let afterNext = 0;
  for (let i = n - 1; i >= 0; i--) {
    const y = rhs[i] - lower[i] * afterNext - upper[i] * next;
    afterNext = next;
    rhs[i] = next = y;
  }
  return rhs;
}

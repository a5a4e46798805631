/** Row i reads lower_i y_(i−1) + diagonal_i y_i + upper_i y_(i+1) = rhs_i. */
export interface TridiagonalSystem {
  lower: Float64Array;
  diagonal: Float64Array;
  upper: Float64Array;
  rhs: Float64Array;
}

/** What elimination leaves of row i: y_i + factor_i y_(i+1), whose value waits in y_i. */
export interface Elimination {
  factor: Float64Array;
  y: Float64Array;
}

/** In place of a factor: row i + 1 was swapped up as it stands, and gives y_i. This spares an array of third entries. */
const SWAPPED = NaN;

/**
 * Gaussian elimination with row swaps, which the matrix needs once q < 0. It returns the solution, which is `work.y`,
 * or nothing if a pivot is lost in round-off. Rows must have entries of order 1 or more.
 */
export function solveTridiagonal(system: TridiagonalSystem, work: Elimination): Float64Array | undefined {
  return eliminate(system, work) ? substituteBack(system, work) : undefined;
}

// What passes from row to row is kept in an object. A variable would be allocated anew for each row whenever V8 compiles a
// long loop in mid-run.

function eliminate({ lower, diagonal, upper, rhs }: TridiagonalSystem, { factor, y }: Elimination): boolean {
  const n = rhs.length - 1;
  const tiny = 4 * rhs.length * Number.EPSILON;
  // The row that waits to become a pivot row: pivot·y_i + beside·y_(i+1) = value.
  const waiting = { pivot: diagonal[0], beside: upper[0], value: rhs[0] };
  for (let i = 0; i < n; i++) {
    const { pivot, beside, value } = waiting;
    const below = lower[i + 1];
    // Swap only for a pivot under half the other candidate: nearly as stable, and rarely needed.
    if (2 * Math.abs(pivot) >= Math.abs(below)) {
      if (Math.abs(pivot) <= tiny) return false;
      waiting.pivot = diagonal[i + 1] - below * (factor[i] = beside / pivot);
      waiting.value = rhs[i + 1] - below * (y[i] = value / pivot);
      waiting.beside = upper[i + 1];
    } else {
      if (Math.abs(below) <= tiny) return false;
      factor[i] = SWAPPED;
      waiting.pivot = beside - pivot * (diagonal[i + 1] / below);
      waiting.value = value - pivot * (y[i] = rhs[i + 1] / below);
      waiting.beside = -pivot * (upper[i + 1] / below);
    }
  }
  y[n] = waiting.value / waiting.pivot;
  return !(Math.abs(waiting.pivot) <= tiny);
}

function substituteBack({ lower, diagonal, upper }: TridiagonalSystem, { factor, y }: Elimination): Float64Array {
  const known = { next: y[y.length - 1] };
  for (let i = y.length - 2; i >= 0; i--) {
    const { next } = known;
    known.next = y[i] = Number.isNaN(factor[i])
      ? y[i] - (upper[i + 1] / lower[i + 1]) * (y.at(i + 2) ?? 0) - (diagonal[i + 1] / lower[i + 1]) * next
      : y[i] - factor[i] * next;
  }
  return y;
}

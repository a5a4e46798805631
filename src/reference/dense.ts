import { K } from './tables';

/** LU with row swaps, in place, of the K × K matrix at `at`. The diagonal is left inverted. */
export function factorBlock(lu: Float64Array, at: number, swaps: Uint8Array, swapsAt: number): void {
  for (let c = 0; c < K; c++) {
    const pivotRow = at + c * K;
    let best = c;
    // A swap must be worth its cost.
    let largest = 4 * Math.abs(lu[pivotRow + c]);
    for (let r = c + 1; r < K; r++) {
      const size = Math.abs(lu[at + r * K + c]);
      if (size > largest) {
        largest = size;
        best = r;
      }
    }
    swaps[swapsAt + c] = best;
    for (let m = 0; best !== c && m < K; m++) {
      const kept = lu[pivotRow + m];
      lu[pivotRow + m] = lu[at + best * K + m];
      lu[at + best * K + m] = kept;
    }
    const inverse = (lu[pivotRow + c] = 1 / lu[pivotRow + c]);
    for (let row = pivotRow + K; row < at + K * K; row += K) {
      const factor = (lu[row + c] *= inverse);
      for (let m = c + 1; m < K; m++) lu[row + m] -= factor * lu[pivotRow + m];
    }
  }
}

/** Solves with a factored block, in place on the K numbers of `x` from `from` on. */
export function solveBlock(
  lu: Float64Array,
  at: number,
  swaps: Uint8Array,
  swapsAt: number,
  x: Float64Array,
  from: number,
): void {
  for (let r = 0; r < K; r++) {
    const other = from + swaps[swapsAt + r];
    let total = x[other];
    x[other] = x[from + r];
    for (let m = 0; m < r; m++) total -= lu[at + r * K + m] * x[from + m];
    x[from + r] = total;
  }
  for (let r = K - 1; r >= 0; r--) {
    let total = x[from + r];
    for (let m = K - 1; m > r; m--) total -= lu[at + r * K + m] * x[from + m];
    x[from + r] = total * lu[at + r * K + r];
  }
}

/** The same for two right sides at once, which takes little longer than one, since neither sum waits for the other. */
export function solveBlockTwice(
  lu: Float64Array,
  at: number,
  swaps: Uint8Array,
  swapsAt: number,
  x: Float64Array,
  y: Float64Array,
  from: number,
): void {
  for (let r = 0; r < K; r++) {
    const other = from + swaps[swapsAt + r];
    let xTotal = x[other];
    let yTotal = y[other];
    x[other] = x[from + r];
    y[other] = y[from + r];
    for (let m = 0; m < r; m++) {
      const entry = lu[at + r * K + m];
      xTotal -= entry * x[from + m];
      yTotal -= entry * y[from + m];
    }
    x[from + r] = xTotal;
    y[from + r] = yTotal;
  }
  for (let r = K - 1; r >= 0; r--) {
    let xTotal = x[from + r];
    let yTotal = y[from + r];
    for (let m = K - 1; m > r; m--) {
      const entry = lu[at + r * K + m];
      xTotal -= entry * x[from + m];
      yTotal -= entry * y[from + m];
    }
    x[from + r] = xTotal * lu[at + r * K + r];
    y[from + r] = yTotal * lu[at + r * K + r];
  }
}

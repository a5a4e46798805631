import { wholeZeros, zeros } from '../../numerics/pool';

/** Square matrices of one size, one after another and row by row, each factored by elimination with row swaps. */
export class Blocks {
  readonly entries: Float64Array;
  /** Of the rows of the next block to be factored, so that no unit favours a pivot. They are swapped with their rows. */
  readonly weights: Float64Array;
  private readonly swaps: Int32Array;

  constructor(
    count: number,
    readonly size: number,
  ) {
    this.entries = zeros(count * size * size);
    this.weights = zeros(size).fill(1);
    this.swaps = wholeZeros(count * size);
  }

  /** The diagonal is left inverted. */
  factor(block: number): void {
    const { entries, size, swaps, weights } = this;
    const end = (block + 1) * size * size;
    for (let c = 0, own = block * size * size; c < size; c++, own += size) {
      let best = c;
      // A swap must be worth its cost.
      let largest = 4 * Math.abs(entries[own + c]) * weights[c];
      for (let r = c + 1, row = own + size; r < size; r++, row += size) {
        if (Math.abs(entries[row + c]) * weights[r] <= largest) continue;
        largest = Math.abs(entries[row + c]) * weights[r];
        best = r;
      }
      swaps[block * size + c] = best;
      weights[best] = weights[c];
      for (let m = 0, other = own + (best - c) * size; best !== c && m < size; m++) {
        const kept = entries[own + m];
        entries[own + m] = entries[other + m];
        entries[other + m] = kept;
      }
      // A pivot that is all round-off may happen to be 0.
      const inverse = (entries[own + c] = 1 / (entries[own + c] === 0 ? Number.EPSILON : entries[own + c]));
      let row = own + size;
      // Two rows at once share the loop and the pivot row's entries.
      for (; row + size < end; row += 2 * size) {
        const upper = (entries[row + c] *= inverse);
        const lower = (entries[row + size + c] *= inverse);
        if (upper === 0 && lower === 0) continue;
        for (let m = c + 1; m < size; m++) {
          const entry = entries[own + m];
          entries[row + m] -= upper * entry;
          entries[row + size + m] -= lower * entry;
        }
      }
      if (row === end) continue;
      const factor = (entries[row + c] *= inverse);
      for (let m = c + 1; m < size; m++) entries[row + m] -= factor * entries[own + m];
    }
  }

  /** In place, on the numbers of `x` from `from` on. */
  solve(block: number, x: Float64Array, from: number): void {
    const { entries, size, swaps } = this;
    const first = block * size * size;
    for (let r = 0, row = first; r < size; r++, row += size) {
      const other = from + swaps[block * size + r];
      let total = x[other];
      x[other] = x[from + r];
      for (let m = 0; m < r; m++) total -= entries[row + m] * x[from + m];
      x[from + r] = total;
    }
    for (let r = size - 1, row = first + r * size; r >= 0; r--, row -= size) {
      let total = x[from + r];
      for (let m = size - 1; m > r; m--) total -= entries[row + m] * x[from + m];
      x[from + r] = total * entries[row + r];
    }
  }
}

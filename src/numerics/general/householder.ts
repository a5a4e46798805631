import { wholeZeros, zeros } from '../pool';

/** Matrices of one shape, one after another and column by column, each brought to a triangle by reflections. */
export class Reflections {
  readonly entries: Float64Array;
  private readonly factors: Float64Array;
  private readonly swaps: Int32Array;

  /** Of each matrix's `columns`, the first `width` become the triangle. */
  constructor(
    readonly count: number,
    readonly rows: number,
    readonly columns: number,
    readonly width: number,
  ) {
    this.entries = zeros(count * rows * columns);
    this.factors = zeros(count * width);
    this.swaps = wholeZeros(count * width);
  }

  /** Householder's method. The largest entry leads each column, so that small rows keep their digits (Powell and Reid). */
  triangulate(matrix: number): void {
    const { entries, rows, columns, width } = this;
    const end = (matrix + 1) * rows * columns;
    for (let j = 0, own = matrix * rows * columns; j < width; j++, own += rows) {
      let leader = j;
      let squares = 0;
      for (let i = j; i < rows; i++) {
        squares += entries[own + i] * entries[own + i];
        if (Math.abs(entries[own + i]) > Math.abs(entries[own + leader])) leader = i;
      }
      const lead = entries[own + leader];
      const diagonal = lead < 0 ? Math.sqrt(squares) : -Math.sqrt(squares);
      entries[own + leader] = entries[own + j];
      entries[own + j] = diagonal;
      const share = squares > 0 ? 1 / (lead - diagonal) : 0;
      for (let i = j + 1; i < rows; i++) entries[own + i] *= share;
      this.factors[matrix * width + j] = squares > 0 ? (diagonal - lead) / diagonal : 0;
      this.swaps[matrix * width + j] = leader;
      for (let other = own + rows; other < end; other += rows) this.reflect(matrix, j, entries, other);
    }
  }

  /** Applies a matrix's reflections to the column that starts at `at`. */
  apply(matrix: number, column: Float64Array, at: number): void {
    for (let j = 0; j < this.width; j++) this.reflect(matrix, j, column, at);
  }

  /** Solves with a matrix's triangle, in place. */
  substitute(matrix: number, y: Float64Array, at: number): void {
    const { entries, rows, columns, width } = this;
    for (let j = width - 1; j >= 0; j--) {
      const own = (matrix * columns + j) * rows;
      const value = (y[at + j] /= entries[own + j]);
      for (let i = 0; i < j; i++) y[at + i] -= entries[own + i] * value;
    }
  }

  /** The sign of the determinant of a matrix's reflections and triangle together. */
  sign(matrix: number): number {
    let sign = 1;
    for (let j = 0, at = matrix * this.width; j < this.width; j++, at++)
      sign *= Math.sign(this.diagonal(matrix, j)) * (this.swaps[at] === j ? -1 : 1);
    return sign;
  }

  diagonal(matrix: number, j: number): number {
    return this.entries[(matrix * this.columns + j) * this.rows + j];
  }

  private reflect(matrix: number, j: number, column: Float64Array, at: number): void {
    const { entries, rows } = this;
    const own = (matrix * this.columns + j) * rows;
    const leader = at + this.swaps[matrix * this.width + j];
    const lead = column[leader];
    column[leader] = column[at + j];
    let product = lead;
    for (let i = j + 1; i < rows; i++) product += entries[own + i] * column[at + i];
    product *= this.factors[matrix * this.width + j];
    column[at + j] = lead - product;
    if (product !== 0) for (let i = j + 1; i < rows; i++) column[at + i] -= product * entries[own + i];
  }
}

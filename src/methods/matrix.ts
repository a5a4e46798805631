import type { Mesh } from '../numerics/mesh';
import type { Condition, Ends } from '../numerics/problem';
import { solveTridiagonal, type Elimination, type TridiagonalSystem } from '../numerics/tridiagonal';
import { Breakdown } from './breakdown';
import { boundaryOf } from './catalog';
import { endEquations, type EndRow } from './endRows';
import type { WrittenSystem } from './iterates';
import type { Setup } from './types';
import { writtenSystem } from './written';

/** A row's three entries, the first of which is in the column `from`. */
export interface Row {
  from: number;
  entries: number[];
}

/** L of (21). It starts as Picard's, with inner rows (1, −2, 1); its first and last rows hold the conditions. */
export class Matrix {
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
  /** The first and the last. */
  readonly endRows: EndRow[];
  /** Why there is no system, if f, q or p had no value where it was last built. */
  trouble?: Breakdown;
  private readonly mesh: Mesh;
  private readonly work: Elimination;

  constructor(
    private readonly ends: Ends,
    setup: Setup,
  ) {
    const { mesh, workspace } = setup;
    const { N } = mesh;
    this.mesh = mesh;
    this.endRows = endEquations(ends, mesh, boundaryOf(setup)).map((end) => end.row(0, 0));
    this.lower = workspace.array(N, 1);
    this.diagonal = workspace.array(N, -2);
    this.upper = workspace.array(N, 1);
    this.work = { factor: workspace.unwiped(N), y: workspace.unwiped(N) };
  }

  /** L⁻¹G, valid until the next call. */
  solve(G: Float64Array): Float64Array {
    if (this.trouble) throw this.trouble;
    const y = this.solveIfRegular(G);
    if (!y) throw new Breakdown({ outcome: 'singular', what: 'matrix' });
    return y;
  }

  solveIfRegular(G: Float64Array): Float64Array | undefined {
    const { lower, diagonal, upper, endRows, ends, mesh } = this;
    const system = { lower, diagonal, upper, rhs: G };
    const restore = keepRows(system, [0, 1, mesh.N - 2, mesh.N - 1]);
    foldEndRow(system, 0, ends.left, endRows[0]);
    foldEndRow(system, mesh.N - 1, ends.right, endRows[1]);
    const y = solveTridiagonal(system, this.work);
    restore();
    // A row swap leaves round-off in an entry that a fixed value gives exactly.
    if (y && ends.left.beta === 0) y[0] = G[0] / ends.left.alpha;
    if (y && ends.right.beta === 0) y[mesh.N - 1] = G[mesh.N - 1] / ends.right.alpha;
    return y;
  }

  /** Row i before any elimination. */
  row(i: number): Row {
    if (i === 0) return { from: 0, entries: this.endRows[0].entries };
    if (i === this.mesh.N - 1) return { from: i - 2, entries: this.endRows[1].entries.toReversed() };
    return { from: i - 1, entries: [this.lower[i], this.diagonal[i], this.upper[i]] };
  }

  /** The rows before any elimination. It solves them, as `solve` does. */
  written(G: Float64Array): WrittenSystem | undefined {
    const entry = (i: number, j: number): number => this.row(i).entries[j - this.row(i).from] ?? 0;
    return this.trouble ? undefined : writtenSystem(G, entry, () => this.solveIfRegular(G));
  }
}

/** Returns the way to put these rows back as they are now. */
function keepRows(system: TridiagonalSystem, rows: number[]): () => void {
  const columns: Float64Array[] = Object.values(system);
  const kept = columns.map((column) => rows.map((i) => column[i]));
  return () => columns.forEach((column, c) => rows.forEach((i, r) => (column[i] = kept[c][r])));
}

/** Makes an end row that of a tridiagonal matrix, scaled like the others: its neighbour eliminates a third entry. */
function foldEndRow(system: TridiagonalSystem, end: number, { alpha, beta }: Condition, row: EndRow): void {
  const { diagonal, rhs } = system;
  const outward = end === 0 ? system.lower : system.upper;
  const inward = end === 0 ? system.upper : system.lower;
  const next = end === 0 ? 1 : end - 1;
  outward[end] = 0;
  if (beta === 0) {
    [diagonal[end], inward[end], rhs[end]] = [1, 0, rhs[end] / alpha];
    return;
  }
  const scale = 1 / row.size;
  const own = [...row.entries, rhs[end]].map((entry) => entry * scale);
  if (own[2] === 0) {
    [diagonal[end], inward[end], , rhs[end]] = own;
    return;
  }
  const neighbour = [outward[next], diagonal[next], inward[next], rhs[next]];
  // The row with the larger third entry does the eliminating, and keeps the neighbour's place.
  const [pivot, other] = Math.abs(neighbour[2]) >= Math.abs(own[2]) ? [neighbour, own] : [own, neighbour];
  [outward[next], diagonal[next], inward[next], rhs[next]] = pivot;
  [diagonal[end], inward[end], , rhs[end]] = other.map((entry, j) => entry - (other[2] / pivot[2]) * pivot[j]);
}

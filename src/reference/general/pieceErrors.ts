import { zeros } from '../../numerics/pool';
import type { Equations } from './equations';
import { coefficient, interpolated, topsAt, type Grid } from './grid';
import type { Converged } from './newton';
import { K } from './tables';

type Solved = Pick<Converged, 'grid' | 'sizes' | 'noise'>;

/** An unknown that barely varies is resolved to this share of its size, times the tolerance. */
const LEAST_SPREAD = 1e-5;
/** A kink, or the tail of a narrow load, may hide between a break and the nearest Gauss point, which is about this share of the piece. */
const HIDDEN = 0.02;
/** A switch of f lies within this many roundings of its landmark, or this share of the interval. */
const BESIDE = { roundings: 8 * Number.EPSILON, share: 1e-19 };

/** The first Legendre coefficient that a piece's w lacks, from how the last ones fall. */
function missingTerm(y: Float64Array, at: number): number {
  const last = Math.abs(coefficient(y, at, K - 1)) + Math.abs(coefficient(y, at, K - 2));
  const before = Math.abs(coefficient(y, at, K - 3)) + Math.abs(coefficient(y, at, K - 4));
  return last < before ? (last * last) / before : last;
}

/** For each break and each unknown, by how much w jumps there, beyond what a switch of f explains. */
function jumpsOf({ anchors, f }: Equations, grid: Grid): Float64Array {
  const { orders, size: n, breaks, y } = grid;
  const count = orders.length;
  const jumps = zeros(breaks.length * count);
  const length = breaks[breaks.length - 1] - breaks[0];
  const before = zeros(count);
  const after = zeros(count);
  for (let i = 1, anchor = 1; i + 1 < breaks.length; i++) {
    const isAnchor = breaks[i] === anchors[anchor];
    if (isAnchor) {
      const z = y.slice(i * n, (i + 1) * n);
      const gap = BESIDE.roundings * Math.abs(breaks[i]) + BESIDE.share * length;
      f(breaks[i] - gap, z, before, zeros(count * n));
      f(breaks[i] + gap, z, after, zeros(count * n));
      anchor++;
    }
    for (let u = 0; u < count; u++) {
      const jump = interpolated(y, topsAt(grid, i) + u * K, 0) - interpolated(y, topsAt(grid, i - 1) + u * K, 1);
      const rest = isAnchor ? Math.abs(jump - (after[u] - before[u])) : Infinity;
      jumps[i * count + u] = rest < Math.abs(jump) ? rest : Math.abs(jump);
    }
  }
  return jumps;
}

/** By how much unknown u, at `first` in z, varies. */
function spreadOf({ grid, sizes }: Solved, u: number, first: number): number {
  const { orders, breaks, y } = grid;
  let steepest = orders[u] > 1 ? sizes[first + 1] : 0;
  for (let i = 0; orders[u] === 1 && i + 1 < breaks.length; i++)
    for (let j = 0; j < K; j++) steepest = Math.max(steepest, Math.abs(y[topsAt(grid, i) + u * K + j]));
  const length = breaks[breaks.length - 1] - breaks[0];
  return Math.max(LEAST_SPREAD * sizes[first], Math.min(sizes[first], length * steepest));
}

/** For each piece, the largest error that it adds to an unknown, as a share of that unknown's spread. */
export function pieceErrors(equations: Equations, solved: Solved, tolerance: number): Float64Array {
  const { grid, sizes, noise } = solved;
  const { orders, breaks, y } = grid;
  const pieces = breaks.length - 1;
  const jumps = jumpsOf(equations, grid);
  const errors = zeros(pieces);
  for (let u = 0, first = 0; u < orders.length; first += orders[u++]) {
    const spread = spreadOf(solved, u, first) + noise[first] / tolerance;
    if (spread === 0) continue;
    const below = orders[u] - 1;
    // How far an error in the highest derivative in z acts on the unknown itself.
    const lever = below > 0 ? Math.min(breaks[pieces] - breaks[0], (spread / sizes[first + below]) ** (1 / below)) : 0;
    for (let i = 0; i < pieces; i++) {
      const h = breaks[i + 1] - breaks[i];
      const jump = Math.max(jumps[i * orders.length + u], jumps[(i + 1) * orders.length + u]);
      const rough = Math.max(missingTerm(y, topsAt(grid, i) + u * K), HIDDEN * jump);
      errors[i] = Math.max(errors[i], (((rough * h) / (2 * K)) * Math.max(h / K, lever) ** below) / spread);
    }
  }
  return errors;
}

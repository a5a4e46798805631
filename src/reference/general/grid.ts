import { totalOrder, type Layout } from '../../numerics/general/system';
import { zeros } from '../../numerics/pool';
import { addScaled } from '../../numerics/vectors';
import { DEPTH, expansion, integrals, K, nodes } from './tables';

/**
 * Piecewise polynomials. `y` holds z at each break, and then for each piece and each unknown its highest derivative w
 * at the K Gauss points.
 */
export interface Grid extends Layout {
  breaks: Float64Array;
  y: Float64Array;
}

export const gridOn = ({ orders, size }: Layout, breaks: Float64Array, y?: Float64Array): Grid => ({
  orders,
  size,
  breaks,
  y: y ?? zeros(breaks.length * size + (breaks.length - 1) * orders.length * K),
});

/** Where a piece's w starts in y. */
export const topsAt = ({ orders, size, breaks }: Grid, piece: number): number =>
  breaks.length * size + piece * orders.length * K;

export function moved(grid: Grid, share: number, change: Float64Array): Grid {
  return gridOn(grid, grid.breaks, addScaled(grid.y, share, change, zeros(grid.y.length)));
}

/** Writes z at Gauss point j of a piece of length h, or at its end if j is K, from z at its start and its w. */
export function advance(
  { orders, size }: Layout,
  h: number,
  j: number,
  z: Float64Array,
  zAt: number,
  w: Float64Array,
  wAt: number,
  into: Float64Array,
): void {
  const way = j < K ? h * nodes[j] : h;
  let first = 0;
  for (let i = 0; i < orders.length; first += orders[i++], wAt += K) {
    const last = first + orders[i] - 1;
    for (let e = last, row = DEPTH + j * K, power = h; e >= first; e--, row += DEPTH, power *= h) {
      let integral = 0;
      for (let m = 0; m < K; m++) integral += integrals[row + m] * w[wAt + m];
      let taylor = z[zAt + last];
      for (let higher = last - 1; higher >= e; higher--) taylor = z[zAt + higher] + (taylor * way) / (higher + 1 - e);
      into[e] = taylor + power * integral;
    }
  }
  for (let e = first; e < size; e++) into[e] = z[zAt + e];
}

/** Legendre coefficient n of the K values from `at` on. */
export function coefficient(y: Float64Array, at: number, n: number): number {
  let sum = 0;
  for (let m = 0; m < K; m++) sum += expansion[n * K + m] * y[at + m];
  return sum;
}

/** Barycentric weights of the Gauss points. */
const WEIGHTS = nodes.map((at) =>
  nodes.reduce((product, other) => (other === at ? product : product / (at - other)), 1),
);

/** The value at a share of the piece of the polynomial through the K values from `at` on. */
export function interpolated(y: Float64Array, at: number, share: number): number {
  let sum = 0;
  let total = 0;
  for (let m = 0; m < K; m++) {
    const weight = WEIGHTS[m] / (share - nodes[m] || Number.EPSILON ** 2);
    sum += weight * y[at + m];
    total += weight;
  }
  return sum / total;
}

/** The same curves on another mesh. They change only where pieces are joined. */
export function resampled(grid: Grid, breaks: Float64Array): Grid {
  const { orders, size: n, breaks: old } = grid;
  const next = gridOn(grid, breaks);
  const { y } = next;
  const end = zeros(n);
  for (let e = 0; e < n; e++) y[e] = grid.y[e];
  for (let i = 0, from = 0; i + 1 < breaks.length; i++) {
    const h = breaks[i + 1] - breaks[i];
    const tops = topsAt(next, i);
    for (let j = 0; j < K; j++) {
      while (from + 2 < old.length && old[from + 1] - breaks[i] < h * nodes[j]) from++;
      const share = (breaks[i] - old[from] + h * nodes[j]) / (old[from + 1] - old[from]);
      for (let u = 0; u < orders.length; u++)
        y[tops + u * K + j] = interpolated(grid.y, topsAt(grid, from) + u * K, share);
    }
    let after = from + 1;
    while (old[after] < breaks[i + 1]) after++;
    advance(grid, h, K, y, i * n, y, tops, end);
    for (let e = 0; e < n; e++) y[(i + 1) * n + e] = old[after] === breaks[i + 1] ? grid.y[after * n + e] : end[e];
  }
  return next;
}

/** Writes z at t. */
export type Shape = (t: number, z: Float64Array) => void;

/** The step of the difference that gives w, as a share of a piece. */
const NUDGE = 1e-3;

export function sampled(layout: Layout, breaks: Float64Array, shape: Shape): Grid {
  const { orders, size: n } = layout;
  const grid = gridOn(layout, breaks);
  const z = zeros(n);
  for (let i = 0; i < breaks.length; i++) {
    shape(breaks[i], z);
    grid.y.set(z, i * n);
  }
  for (let i = 0; i + 1 < breaks.length; i++) {
    const h = breaks[i + 1] - breaks[i];
    for (let j = 0; j < K; j++) {
      for (let side = -NUDGE; side <= NUDGE; side += 2 * NUDGE) {
        shape(breaks[i] + h * (nodes[j] + side), z);
        for (let u = 0, top = -1; u < orders.length; u++)
          grid.y[topsAt(grid, i) + u * K + j] += z[(top += orders[u])] / (2 * side * h);
      }
    }
  }
  return grid;
}

/** The same curves with these constants in place of its own. */
export function withValues(grid: Grid, constants: ArrayLike<number>): Grid {
  const order = totalOrder(grid);
  const next = gridOn({ orders: grid.orders, size: order + constants.length }, grid.breaks);
  grid.breaks.forEach((_, i) => {
    next.y.set(grid.y.subarray(i * grid.size, i * grid.size + order), i * next.size);
    next.y.set(constants, i * next.size + order);
  });
  next.y.set(grid.y.subarray(topsAt(grid, 0)), topsAt(next, 0));
  return next;
}

export const constantsOf = (grid: Grid): number[] => Array.from(grid.y.subarray(totalOrder(grid), grid.size));

/** z at each of the points, one after another. */
export const atPoints = ({ size, breaks, y }: Grid, points: number[]): Float64Array =>
  Float64Array.from(points.flatMap((t) => [...y.subarray(breaks.indexOf(t) * size, (breaks.indexOf(t) + 1) * size)]));

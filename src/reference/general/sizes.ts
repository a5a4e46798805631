import type { Layout } from '../../numerics/general/system';
import { copyOf, zeros } from '../../numerics/pool';
import { topsAt, type Grid } from './grid';
import { K } from './tables';

/** Within a piece, a curve reaches at least about this share of its derivative's size times the piece's length. */
const BULGE = 1 / 16;

/** How large each entry of z gets in `y`, which is laid out as the grid's own. NaN if anything in it is. */
export function sizesOf(grid: Grid, y = grid.y): Float64Array {
  const { orders, size: n, breaks } = grid;
  const sizes = zeros(n);
  for (let i = 0, tops = topsAt(grid, 0); i + 1 < breaks.length; i++) {
    const reach = BULGE * (breaks[i + 1] - breaks[i]);
    let first = 0;
    for (let u = 0; u < orders.length; first += orders[u++]) {
      let size = 0;
      for (let j = 0; j < K; j++) size += Math.abs(y[tops++]) / K;
      for (let e = first + orders[u] - 1; e >= first; e--) {
        size = Math.max(size * reach, Math.abs(y[i * n + e]), Math.abs(y[i * n + n + e]));
        sizes[e] = Math.max(sizes[e], size);
      }
    }
    for (let e = first; e < n; e++) sizes[e] = Math.abs(y[e]);
  }
  return sizes;
}

/** Raises each derivative's size, in place, to what its unknown's size makes natural on the interval. */
function evenedOut({ orders, breaks }: Grid, sizes: Float64Array): Float64Array {
  const length = breaks[breaks.length - 1] - breaks[0];
  for (let u = 0, first = 0; u < orders.length; first += orders[u++])
    for (let e = first + 1; e < first + orders[u]; e++) sizes[e] = Math.max(sizes[e], sizes[e - 1] / length);
  return sizes;
}

/** The entries of z that are no derivatives: each unknown, and then each constant. */
export function leadersOf({ orders, size }: Layout): number[] {
  const leaders = [];
  for (let e = 0; e < size; e += orders[leaders.length - 1] ?? 1) leaders.push(e);
  return leaders;
}

/** The size of the largest unknown function. It mixes units, so it serves only where an unknown has no size of its own. */
export function commonSize({ orders }: Grid, sizes: Float64Array): number {
  let common = 0;
  for (let u = 0, first = 0; u < orders.length; first += orders[u++]) common = Math.max(common, sizes[first]);
  return common;
}

/** Sizes of which none is 0: an unknown without one takes the common size, and the others at least the share `least` of it. */
export function unitsOf(grid: Grid, sizes: Float64Array, least = 0): Float64Array {
  const common = commonSize(grid, sizes) || 1;
  const units = copyOf(sizes);
  for (const e of leadersOf(grid)) units[e] = sizes[e] > 0 ? Math.max(sizes[e], least * common) : common;
  return evenedOut(grid, units);
}

/** The root mean square of sizes in their units. */
export function lengthIn(units: Float64Array, sizes: Float64Array): number {
  let sum = 0;
  for (let e = 0; e < units.length; e++) sum += (sizes[e] / units[e]) ** 2;
  return Math.sqrt(sum / units.length);
}

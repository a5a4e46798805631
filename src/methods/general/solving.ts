import { allFinite } from '../../numerics/general/firstOrder';
import type { Staircase } from '../../numerics/general/staircase';
import { offsetsOf, type System } from '../../numerics/general/system';
import { maxAbs, minus } from '../../numerics/vectors';
import { HUGE } from '../breakdown';
import { DOUBTFUL_PIVOT, UNDETERMINED } from '../thresholds';
import { SystemBreakdown } from './breakdown';
import { sizesOf } from './curves';
import type { Curves } from './types';

function substitute(L: Staircase, G: Float64Array): Float64Array {
  const excess = G.slice();
  L.solve(excess);
  return excess;
}

/** Solves once more with every entry of L off by round-off, which no choice of units affects. */
function isDetermined(L: Staircase, G: Float64Array, excess: Float64Array, sizes: Float64Array): boolean {
  const parts = [L.blocks, L.conditions];
  const kept = parts.map((entries) => entries.slice());
  for (const entries of parts)
    entries.forEach((value, at) => (entries[at] = value * (1 + 8 * Number.EPSILON * Math.sin(at * at))));
  L.factor(sizes);
  parts.forEach((entries, i) => entries.set(kept[i]));
  const other = substitute(L, G);
  const scaled = (values: Float64Array): number => maxAbs(values.map((value, at) => value / sizes[at % L.n]));
  return allFinite(excess) && scaled(minus(excess, other)) <= UNDETERMINED * scaled(excess);
}

/** L⁻¹G, unless L is singular to within round-off. `sizes` are typical of the entries of a block of it. */
export function excessOf(L: Staircase, G: Float64Array, sizes: Float64Array): Float64Array | undefined {
  const pivot = L.factor(sizes);
  const excess = substitute(L, G);
  return pivot > DOUBTFUL_PIVOT || isDetermined(L, G, excess, sizes) ? excess : undefined;
}

/** Why there is no L⁻¹G. */
export const whyUnsolved = (
  L: Staircase,
  G: Float64Array,
): { outcome: 'diverged'; why: 'overflow' } | { outcome: 'singular'; what: 'matrix' } =>
  Math.max(maxAbs(G), maxAbs(L.blocks), maxAbs(L.conditions)) > HUGE
    ? { outcome: 'diverged', why: 'overflow' }
    : { outcome: 'singular', what: 'matrix' };

/** y with L y = −G, about some curves. */
export function correctionOf(system: System, curves: Curves, L: Staircase, G: Float64Array): Float64Array {
  const excess = excessOf(L, G, typicalSizes(system, curves, G));
  if (!excess) throw new SystemBreakdown(whyUnsolved(L, G));
  return excess.map((value) => -value);
}

/** What each entry is, or is driven to. A derivative that is level takes its size from its neighbours in the chain. */
export function typicalSizes(system: System, curves: Curves, G: Float64Array): Float64Array {
  const { size, orders } = system;
  const length = curves.interval[1] - curves.interval[0];
  const sizes = new Float64Array(size);
  for (let at = 0; at < G.length - size; at++) sizes[at % size] += Math.abs(G[at]);
  sizesOf(curves).forEach((own, j) => (sizes[j] = Math.max(own, sizes[j])));
  offsetsOf(system).forEach((offset, i) => {
    const top = offset + orders[i] - 1;
    for (let j = top - 1; j >= offset; j--) sizes[j] ||= sizes[j + 1] * length;
    sizes[offset] ||= 1;
    for (let j = offset + 1; j <= top; j++) sizes[j] = Math.max(sizes[j], sizes[j - 1] / length);
  });
  // Only their ratios matter. Centred on 1, they keep the squares in the factorization from overflow.
  const positive = sizes.map((value) => value || 1);
  const centre = Math.sqrt(Math.min(...positive)) * Math.sqrt(Math.max(...positive));
  return positive.map((value) => value / centre);
}

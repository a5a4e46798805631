import { maxAbs } from '../../numerics/vectors';
import { degreesOf } from '../general/shares';
import { K } from '../general/tables';
import type { Pencil } from './pencil';
import type { Terms } from './polynomial';
import { muForRate } from './waves';

/** No mode on a mesh changes by a factor of e in less than this share of a piece. */
const FINEST = 1e-2;
/** The equations' other terms are outweighed by this factor. */
const MARGIN = 4;

/** For each Gauss point, the size of term k for a mode that changes once across the interval. */
function sizesOfTerm({ zero, terms }: Pencil, k: number): number[] {
  const { orders, size: n, breaks } = zero;
  const length = breaks[breaks.length - 1] - breaks[0];
  const degrees = degreesOf(zero);
  const scales = terms[0][k].map((_, i) => length ** (orders[Math.floor(i / n)] - degrees[i % n]));
  return terms.map((own: Terms) => own[k].reduce((sum, entry, i) => sum + Math.abs(entry) * scales[i], 0));
}

/** Roughly how far apart the first eigenvalues are, if the modes fill the interval. */
export function spacingOf(pencil: Pencil): number {
  const weights = sizesOfTerm(pencil, 1).filter((weight) => weight > 0);
  return 1 / (weights.sort((one, other) => one - other)[weights.length >> 1] ?? 1);
}

/** The |μ| beyond which a mesh has no eigenvalue but of its own making. Infinite if μ sets no rate. */
export function horizonOf(pencil: Pencil): number {
  const { zero, terms, breaks } = pencil;
  const widths = [...breaks.slice(1)].map((t, i) => t - breaks[i]);
  const pieces = new Set([0, widths.indexOf(Math.min(...widths)), widths.length >> 1, widths.length - 1]);
  const finest = [...pieces].map((i) => muForRate(zero, terms[i * K + K / 2], 1 / (FINEST * widths[i])) || 0);
  const weights = sizesOfTerm(pencil, 1);
  const outweighing = sizesOfTerm(pencil, 0).map((size, p) => (weights[p] > 0 ? size / weights[p] : 0));
  return maxAbs(finest) > 0 ? maxAbs(finest) + MARGIN * maxAbs(outweighing) : Infinity;
}

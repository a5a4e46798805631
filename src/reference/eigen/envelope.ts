import { offsetsOf } from '../../numerics/general/system';
import type { Pencil } from './pencil';
import { gaussPoints } from './samples';

/** The envelope stays above e to the minus this, so that its square is still a number. */
const DEEPEST = 300;

/**
 * At each Gauss point, the size that a drift such as 80u′ gives to all modes alike, as a share of its largest. By
 * Liouville's formula it is exp(∫ trace A / n). Modes that are measured by it are far from parallel.
 */
export function envelopeOf({ zero, terms, breaks }: Pencil): Float64Array {
  const { orders, size: n } = zero;
  const offsets = offsetsOf(zero);
  const places = gaussPoints(breaks);
  const rates = terms.map(
    ([alone]) => orders.reduce((sum, order, u) => sum + alone[u * n + offsets[u] + order - 1], 0) / n,
  );
  const logs = new Float64Array(places.length);
  for (let p = 1; p < logs.length; p++)
    logs[p] = logs[p - 1] + ((rates[p - 1] + rates[p]) / 2) * (places[p] - places[p - 1]);
  const top = logs.reduce((one, other) => Math.max(one, other));
  return logs.map((log) => Math.exp(Math.max(log - top, -DEEPEST)));
}

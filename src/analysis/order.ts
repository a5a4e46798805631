import type { Iterate } from '../methods/types';
import { last, maxAbs } from '../numerics/vectors';

export interface Rate {
  /** r in e_(k+1) ≈ C e_k^r; missing if the errors do not fall steadily. */
  order?: number;
  /** The last e_(k+1)/e_k, with its sign. */
  factor?: number;
}

/** Whether step k points the same way as the one before. */
function continues(iterates: Iterate[], k: number): boolean {
  const [before, middle, after] = iterates.slice(k - 2, k + 1).map(({ u }) => u);
  return middle.reduce((sum, value, i) => sum + (value - before[i]) * (after[i] - value), 0) >= 0;
}

/** Read from the last three misses or steps that stand clear of round-off. */
export function observedRate(iterates: Iterate[]): Rate {
  const halving = iterates.some(({ bracket }) => bracket);
  const errors = iterates.map(({ miss, step, bracket }) =>
    halving ? Math.abs((bracket?.[0] ?? NaN) - (bracket?.[1] ?? NaN)) : (miss ?? step ?? NaN),
  );
  const k = errors.findLastIndex((error, k) => Math.abs(error) > 1e-12 * maxAbs(iterates[k].u));
  const factor =
    (errors[k] / errors[k - 1]) * (last(iterates)?.step !== undefined && k > 1 && !continues(iterates, k) ? -1 : 1);
  if (!Number.isFinite(factor)) return {};
  const earlier = Math.abs(errors[k - 1] / errors[k - 2]);
  return {
    factor,
    order: Math.abs(factor) < 1 && earlier < 1 ? Math.log(Math.abs(factor)) / Math.log(earlier) : undefined,
  };
}

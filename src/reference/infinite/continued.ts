import { offsetsOf, type Frame } from '../../numerics/general/system';
import { valueAt, type Piecewise } from '../../numerics/piecewise';
import { last, maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../general/types';
import { integrated, sum, type Series } from '../legendre';

/** An entry has died away if it ends within its error of 0, or below this share of its size. */
const DIED_AWAY = 1e-10;

/**
 * One unknown's entries on a piece of this `width`, from their `values` at one `side` of it, −1 or 1. The highest that
 * is not 0 stays level, and those below it are its integrals.
 */
function polynomialsFrom(values: number[], width: number, side: number): Series[] {
  const all: Series[] = [];
  for (let e = values.length - 1; e >= 0; e--) {
    const series = all.length > 0 ? integrated(all[0]).map((term) => term * width) : [0];
    series[0] += values[e] - sum(series, side);
    all.unshift(series);
  }
  return all;
}

function withPiece({ breaks, terms, coefficients }: Piecewise, series: Series, to: number): Piecewise {
  const piece = Array.from({ length: terms }, (_, n) => series[n] ?? 0);
  const joined = (own: Float64Array, added: number[]): Float64Array =>
    Float64Array.from(to < breaks[0] ? [...added, ...own] : [...own, ...added]);
  return { breaks: joined(breaks, [to]), terms, coefficients: joined(coefficients, piece) };
}

/**
 * Gives the curves one more piece at each infinite end, so that they hold at any x beyond. Entries that have died away
 * go on as 0, and the rest as the polynomial that follows. `x` and `values` stay as they are.
 */
export function continued(
  { orders, size, infinite }: Pick<Frame, 'orders' | 'size' | 'infinite'>,
  solution: SystemSolution,
): SystemSolution {
  const { x, values, errorEstimates } = solution;
  const width = last(x) - x[0];
  const beyond = (curves: Piecewise[], end: number, outward: number): Piecewise[] => {
    const atEnd = solution.curves.map((curve, e) => {
      const value = valueAt(curve, end);
      return Math.abs(value) > Math.max(errorEstimates[e], DIED_AWAY * maxAbs(values[e])) ? value : 0;
    });
    return offsetsOf({ orders, size })
      .flatMap((first, u) => polynomialsFrom(atEnd.slice(first, first + orders[u]), width, -outward))
      .map((series, e) => withPiece(curves[e], series, end + outward * width));
  };
  const right = infinite?.b ? beyond(solution.curves, last(x), 1) : solution.curves;
  return { ...solution, curves: infinite?.a ? beyond(right, x[0], -1) : right };
}

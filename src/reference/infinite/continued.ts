import { offsetsOf, type Frame } from '../../numerics/general/system';
import { slopeAt, valueAt, type Piecewise } from '../../numerics/piecewise';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../general/types';
import { integrated, sum, type Series } from '../legendre';

/** A derivative is steady if it has stayed within the first share of itself over the second share of the interval. */
const STEADY = 1e-6;
const STRETCH = 0.1;

/** One unknown's entries on a piece of this `width`, from their `values` at one `side` of it, −1 or 1. The last stays level. */
function polynomialsFrom(values: number[], width: number, side: number): Series[] {
  const all: Series[] = [];
  for (let e = values.length - 1; e >= 0; e--) {
    const series = all.length > 0 ? integrated(all[0]).map((term) => term * width) : [0];
    series[0] += values[e] - sum(series, side);
    all.unshift(series);
  }
  return all;
}

/** Whether entry e has kept the slope that it ends with since the place `before`. */
function risesSteadily({ curves, errorEstimates }: SystemSolution, e: number, end: number, before: number): boolean {
  const rise = valueAt(curves[e], end) - valueAt(curves[e], before);
  return Math.abs(slopeAt(curves[e], end) * (end - before) - rise) + errorEstimates[e] < STEADY * Math.abs(rise);
}

function withPiece({ breaks, terms, coefficients }: Piecewise, series: Series, to: number): Piecewise {
  const piece = Array.from({ length: terms }, (_, n) => series[n] ?? 0);
  const joined = (own: Float64Array, added: number[]): Float64Array =>
    Float64Array.from(to < breaks[0] ? [...added, ...own] : [...own, ...added]);
  return { breaks: joined(breaks, [to]), terms, coefficients: joined(coefficients, piece) };
}

/**
 * Gives the curves one more piece at each infinite end, so that they hold at any x beyond. Of each unknown one entry
 * stays level: the lowest that is `held` at that end, or else a derivative that is steady, or else the unknown itself.
 * Those above it go on as 0, and those below as the polynomials that follow. `x` and `values` stay as they are.
 */
export function continued(
  { orders, size, infinite }: Pick<Frame, 'orders' | 'size' | 'infinite'>,
  solution: SystemSolution,
  held: { a: number[]; b: number[] } = { a: [], b: [] },
): SystemSolution {
  const { x, errorEstimates } = solution;
  const width = last(x) - x[0];
  const beyond = (curves: Piecewise[], end: number, outward: number, own: number[]): Piecewise[] => {
    const entriesOf = (first: number, u: number): number[] => {
      const entries = Array.from({ length: orders[u] }, (_, l) => first + l);
      const steady = entries.find((e) => risesSteadily(solution, e, end, end - outward * STRETCH * width));
      const level = entries.find((e) => own.includes(e)) ?? (steady === undefined ? first : steady + 1);
      const values = entries.map((e) => {
        const value = valueAt(solution.curves[e], end);
        return e <= level && Math.abs(value) > errorEstimates[e] ? value : 0;
      });
      return [...values, level > last(entries) ? slopeAt(solution.curves[last(entries)], end) : 0];
    };
    return offsetsOf({ orders, size })
      .flatMap((first, u) => polynomialsFrom(entriesOf(first, u), width, -outward).slice(0, -1))
      .map((series, e) => withPiece(curves[e], series, end + outward * width));
  };
  const right = infinite?.b ? beyond(solution.curves, last(x), 1, held.b) : solution.curves;
  return { ...solution, curves: infinite?.a ? beyond(right, x[0], -1, held.a) : right };
}

import { valueAt, valueInPiece, type Piecewise } from '../numerics/piecewise';
import { last } from '../numerics/vectors';
import { stateAtB, type Grid } from './grid';
import type { Solution } from './types';
import type { Verified } from './verify';

/** Enough to draw a curve with straight lines: over the whole interval, and in a piece however narrow. */
const DRAWN_POINTS = 400;
const LEAST_POINTS_PER_PIECE = 6;
/** An error estimate may be low, so curves that differ by this many of them may still be one solution. */
export const ESTIMATE_MARGIN = 30;

/** How many points it takes to draw piece i smoothly, not counting its end. */
function pointsIn(breaks: Float64Array, i: number): number {
  const h = breaks[i + 1] - breaks[i];
  const wanted = Math.max(LEAST_POINTS_PER_PIECE, Math.ceil((DRAWN_POINTS * h) / (last(breaks) - breaks[0])));
  // A piece of a tail may hold fewer doubles than that.
  return Math.min(wanted, Math.ceil(h / (2 * Number.EPSILON * Math.abs(breaks[i]))));
}

function sampled(curve: Piecewise): { x: Float64Array; u: Float64Array } {
  const { breaks } = curve;
  const pieces = breaks.length - 1;
  let end = 0;
  for (let i = 0; i < pieces; i++) end += pointsIn(breaks, i);
  const x = new Float64Array(end + 1);
  const u = new Float64Array(end + 1);
  for (let i = 0, n = 0; i < pieces; i++) {
    const h = breaks[i + 1] - breaks[i];
    const count = pointsIn(breaks, i);
    for (let j = 0; j < count; j++, n++) {
      x[n] = breaks[i] + (h * j) / count;
      u[n] = valueInPiece(curve, i, (2 * (x[n] - breaks[i])) / h - 1);
    }
  }
  x[end] = breaks[pieces];
  u[end] = valueInPiece(curve, pieces - 1, 1);
  return { x, u };
}

export function solutionOf({ grid, fine, curve, errorEstimate }: Verified, milliseconds: number): Solution {
  const start: Grid = { breaks: grid.breaks, y: grid.y };
  return {
    curve,
    ...sampled(curve),
    slope: fine.y[1],
    finalSlope: stateAtB(fine).v,
    errorEstimate,
    milliseconds,
    start,
  };
}

/** Whether a curve is one of the solutions, to within `slack` and their errors. */
export function isAmong(curve: Piecewise, solutions: Solution[], slack: number): boolean {
  return solutions.some(({ x, u, errorEstimate }) => {
    for (let i = 0; i < x.length; i += 3)
      if (!(Math.abs(valueAt(curve, x[i]) - u[i]) <= slack + ESTIMATE_MARGIN * errorEstimate)) return false;
    return true;
  });
}

import type { History } from '../methods/types';

type Curves = { x: Float64Array; iterates: { u: Float64Array }[] };

/** Shares of the interval, in the order in which they are preferred. */
const CANDIDATES = [0.5, 0.7, 0.3, 0.9, 0.1];

/** A point is worth a look if the first step moves it by this share of the most that it moves a candidate. */
const WORTH_A_LOOK = 0.3;

/**
 * The index of the mesh point at which a step is looked at: the inner one nearest to `point`. Without that it is the
 * middle, unless the first step hardly moves the curve there, or the first trajectory does not get so far.
 */
export function pointIndex({ x, iterates }: Curves, point?: number): number {
  const steps = x.length - 1;
  const nearest = (share: number): number => Math.max(1, Math.min(steps - 1, Math.round(share * steps)));
  if (point !== undefined) return nearest((point - x[0]) / (x[steps] - x[0]));
  const candidates = CANDIDATES.map(nearest);
  const reached = candidates.filter((i) => Number.isFinite(iterates.at(0)?.u[i]));
  const moves = reached.map((i) => Math.abs((iterates.at(1)?.u[i] ?? NaN) - iterates[0].u[i]) || 0);
  return reached.find((_, j) => moves[j] >= WORTH_A_LOOK * Math.max(...moves)) ?? candidates[0];
}

/** The x of that mesh point. */
export const pointInEffect = (history: History, point?: number): number => history.x[pointIndex(history, point)];

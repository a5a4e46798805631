import { last, maxAbs } from '../numerics/vectors';
import type { Ending, Iterate, Settings } from './types';

export type Stopping = Pick<Settings, 'tol' | 'max'>;

/** What is compared with `tol`: the miss of a shot, else the step. Infinite for a guess. */
export const distanceLeft = ({ miss, step }: Iterate): number => Math.abs(miss ?? step ?? Infinity);

/** Why the run ends with its newest iterate, if it does. */
export function endingOf(iterates: Iterate[], { tol, max }: Stopping): Ending | undefined {
  const distance = distanceLeft(last(iterates));
  if (distance <= tol) return { outcome: 'converged' };
  if (iterates.length > 1 && !Number.isFinite(distance)) return { outcome: 'diverged', overflow: true };
  if (stalled(iterates, 4, 1e-13) || stalled(iterates, 15, 1e-8)) return { outcome: 'stalled' };
  // Growth alone is no verdict: a run may leave one solution, or jump far, and still converge.
  if (growing(iterates, 8) && farAway(iterates)) return { outcome: 'diverged', overflow: false };
  if (iterates.length <= max) return undefined;
  const movingAway = max >= 5 && growing(iterates, Math.min(10, max - 1)) && distance > distanceLeft(iterates[1]);
  return movingAway ? { outcome: 'diverged', overflow: false } : { outcome: 'iteration-limit' };
}

/** How far the unknown moved to reach iterate k. */
function move(iterates: Iterate[], k: number): number {
  const { step, slope } = iterates[k];
  return step ?? Math.abs((slope ?? NaN) - (iterates[k - 1]?.slope ?? NaN));
}

/** The size of the numbers whose round-off limits the move to the newest iterate. */
function roundOffScale(iterates: Iterate[]): number {
  const { u, slope, l } = last(iterates);
  if (slope !== undefined) return Math.max(Math.abs(slope), l ? maxAbs(u) / Math.abs(l) : 0);
  return Math.max(maxAbs(u), maxAbs(iterates[iterates.length - 2].superposition?.particular ?? []));
}

/** Whether the last `count` iterates came no closer than those before, and moved by a mere `relative` amount. */
function stalled(iterates: Iterate[], count: number, relative: number): boolean {
  const from = iterates.length - count;
  if (from < 2) return false;
  const closest = (start: number, end?: number): number => Math.min(...iterates.slice(start, end).map(distanceLeft));
  if (closest(from) < closest(Math.max(0, from - count), from) || growing(iterates, count)) return false;
  const noise = relative * roundOffScale(iterates);
  return iterates.slice(from).every((_, i) => move(iterates, from + i) <= noise);
}

/** Whether each of the last `count` moves was clearly longer than the one before, or than the one before that. */
function growing(iterates: Iterate[], count: number): boolean {
  const from = iterates.length - count;
  const longerThan = (lag: number): boolean =>
    from > lag &&
    iterates.slice(from).every((_, i) => move(iterates, from + i) > 1.001 * move(iterates, from + i - lag));
  return longerThan(1) || longerThan(2);
}

function farAway(iterates: Iterate[]): boolean {
  const [{ u, slope }] = iterates;
  const start = Math.max(1, move(iterates, 1), slope === undefined ? maxAbs(u) : Math.abs(slope));
  return move(iterates, iterates.length - 1) > 1e8 * start;
}

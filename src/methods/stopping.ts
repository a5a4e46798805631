import { last } from '../numerics/vectors';
import type { Gauge } from './gauges';
import { LEAVING, LONGER, RUNAWAY, STALLS } from './thresholds';
import type { Ending, Settings } from './types';

export type Stopping = Pick<Settings, 'tol' | 'max'>;

/** The endings that the distances alone decide. */
export type Stop = Extract<Ending, { outcome: 'converged' | 'iteration-limit' | 'stalled' | 'diverged' }>;

/** A run so far, as its method measures it. */
interface Progress<I> {
  iterates: I[];
  distances: number[];
  gauge: Gauge<I>;
}

/** Why the run ends with its newest iterate, if it does. */
export function endingOf<I>(progress: Progress<I>, { tol, max }: Stopping): Stop | undefined {
  const { distances } = progress;
  const distance = last(distances);
  if (distance <= tol) return { outcome: 'converged' };
  if (distances.length > 1 && !Number.isFinite(distance)) return { outcome: 'diverged', why: 'overflow' };
  if (STALLS.some(({ count, share }) => stalled(progress, count, share))) return { outcome: 'stalled' };
  // Growth alone is no verdict: a run may leave one solution, or jump far, and still converge.
  if (growing(progress, RUNAWAY.count) && farAway(progress)) return { outcome: 'diverged', why: 'growing' };
  if (distances.length <= max) return undefined;
  const movingAway =
    max >= LEAVING.least && growing(progress, Math.min(LEAVING.count, max - 1)) && distance > distances[1];
  return movingAway ? { outcome: 'diverged', why: 'growing' } : { outcome: 'iteration-limit' };
}

const move = <I>({ iterates, gauge }: Progress<I>, k: number): number => gauge.move(iterates[k], iterates[k - 1]);

/** Whether the last `count` iterates came no closer than those before, and moved by a mere `relative` amount. */
function stalled<I>(progress: Progress<I>, count: number, relative: number): boolean {
  const { iterates, distances, gauge } = progress;
  const from = iterates.length - count;
  if (from < 2) return false;
  const closest = (start: number, end?: number): number => Math.min(...distances.slice(start, end));
  if (closest(from) < closest(Math.max(0, from - count), from) || growing(progress, count)) return false;
  const noise = relative * gauge.roundOffScale(last(iterates));
  return iterates.slice(from).every((_, i) => move(progress, from + i) <= noise);
}

/** Whether each of the last `count` moves was clearly longer than the one before, or than the one before that. */
function growing<I>(progress: Progress<I>, count: number): boolean {
  const from = progress.iterates.length - count;
  const longerThan = (lag: number): boolean =>
    from > lag &&
    progress.iterates.slice(from).every((_, i) => move(progress, from + i) > LONGER * move(progress, from + i - lag));
  return longerThan(1) || longerThan(2);
}

function farAway<I>(progress: Progress<I>): boolean {
  const { iterates, gauge } = progress;
  const start = Math.max(move(progress, 1), gauge.size(iterates[0]));
  return move(progress, iterates.length - 1) > RUNAWAY.factor * start;
}

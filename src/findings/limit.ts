import { catalog } from '../methods/catalog';
import { isShot, type Iterate } from '../methods/iterates';
import { guessAlong, run, type Task } from '../methods/run';
import type { History, OutcomeName } from '../methods/types';
import { courseFor, courseOf, type Course } from '../numerics/course';
import { last, maxAbs, rangeOf } from '../numerics/vectors';
import { plainNoise } from './noise';

/** Newton's rule needs a handful from nearby. This many on the finest mesh are within the limit on work. */
export const MOST_STEPS = 30;
/** A run that stalls with more than this share of its range left to go has not pinned its limit down. */
export const SHARP = 1e-6;

/** Whether a run came to rest, which need not be at its limit: the tolerance may be loose. */
export const cameToRest = ({ ending }: { ending: { outcome: OutcomeName } }): boolean =>
  ending.outcome === 'converged' || ending.outcome === 'stalled';

/** The miss for each unit by which u is off. */
export const missPerValue = ({ from, to, target }: Course): number =>
  Math.abs(target.alpha) + Math.abs(target.beta / (to - from));

/** The same for what the method measures: a miss, a step, or the largest of the gaps in u and u' and the misses. */
export function distancePerValue(task: Task, iterate: Iterate): number {
  if (iterate.kind !== 'segmented') return isShot(iterate) ? missPerValue(courseFor(task)) : 1;
  const { problem } = task;
  const ofSlopes = Math.max(1 / (problem.b - problem.a), maxAbs(iterate.segments.starts) / maxAbs(iterate.u) || 0);
  return Math.max(1, ofSlopes, missPerValue(courseOf(problem, 'forward')));
}

/** The distance from done that plain round-off in an iterate leaves. On a long interval, gaps in u' show an error faintly. */
export function distanceOfNoise(task: Task, iterate: Iterate): number {
  const faintness = iterate.kind === 'segmented' ? Math.min(1, 1 / (task.problem.b - task.problem.a)) : 1;
  return faintness * distancePerValue(task, iterate) * plainNoise(iterate.u);
}

/**
 * The solution of the mesh's own equations near the end of a run, on its mesh or on one of N points. Newton's rule
 * takes it there, to round-off, whatever the run's tolerance was. Nothing if that fails.
 */
export function meshLimit(task: Task, { x, iterates }: History, N = task.settings.N): Iterate | undefined {
  const end = iterates.at(-1);
  if (!end) return undefined;
  const unit = distancePerValue(task, end);
  const { ending, ...polished } = run({
    problem: task.problem,
    guess: guessAlong(task, end, x),
    settings: {
      ...task.settings,
      method: catalog[task.settings.method].limit.by,
      linearization: 'newton',
      damping: 'none',
      slope: isShot(end) ? end.slope : NaN,
      tol: distanceOfNoise(task, end),
      max: MOST_STEPS,
      N,
    },
  });
  const limit = last(polished.iterates);
  if (ending.outcome === 'converged') return limit;
  const sharp = limit && last(polished.distances) <= SHARP * unit * Math.min(rangeOf(limit.u), maxAbs(end.u));
  return ending.outcome === 'stalled' && sharp ? limit : undefined;
}

import { catalog } from '../methods/catalog';
import { isShot, type Iterate } from '../methods/iterates';
import { guessAlong, run, type Task } from '../methods/run';
import type { History, OutcomeName } from '../methods/types';
import { last, maxAbs, rangeOf } from '../numerics/vectors';
import { distancePerValue, judgeOf } from './judges';
import { plainNoise } from './noise';

/** Newton's rule needs a handful from nearby. This many on the finest mesh are within the limit on work. */
export const MOST_STEPS = 30;
/** A run that stalls with more than this share of its range left to go has not pinned its limit down. */
export const SHARP = 1e-6;

/** Whether a run came to rest, which need not be at its limit: the tolerance may be loose. */
export const cameToRest = ({ ending }: { ending: { outcome: OutcomeName } }): boolean =>
  ending.outcome === 'converged' || ending.outcome === 'stalled';

/** The distance from done that plain round-off in an iterate leaves. */
export const distanceOfNoise = (task: Task, iterate: Iterate): number =>
  judgeOf(task).faintness(task) * distancePerValue(task, iterate) * plainNoise(iterate.u);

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

import { measure, type Errors } from '../findings/errors';
import { poleCrossed } from '../findings/pole';
import { observedRate, type Approach, type Rate } from '../findings/rate';
import { largestDrift, termsAlong } from '../findings/sampling';
import { limitFrom, limitNear, limitOfRule, type Limit } from '../findings/settling';
import { run, type Task } from '../methods/run';
import type { History, OutcomeName, Settings } from '../methods/types';
import { last, maxAbs, maxDistance } from '../numerics/vectors';
import type { Solution } from '../reference/types';
import { prospectOf, theoryOf, type Theory } from './theory';

/** The conditions (4) for a unique solution, sampled along the iterates. */
export interface Conditions {
  kind: 'cannot-tell' | 'undefined' | 'hold' | 'fail';
  points: number;
  leastQ: number;
  largestP: number;
}

/** How a run approaches its limit. */
export interface Approaching {
  rate: Rate;
  /** What the errors are distances from; `rule` if there is only the miss or the step to go by. */
  against: 'limit' | 'solution' | 'rule';
  errors: number[];
  /** An error below this says nothing. */
  noise: number;
  theory?: Theory;
}

export interface Convergence extends Approaching {
  conditions: Conditions;
}

/** The iterates that change most, and with the last one all that the conditions are sampled on. */
const SAMPLED_ITERATES = 30;

function conditionsAlong({ problem }: Task, { iterates, x }: History): Conditions {
  const sampled = iterates.filter((_, k) => k < SAMPLED_ITERATES || k === iterates.length - 1);
  const points = sampled.flatMap(({ u }) => termsAlong(problem, x, u));
  const leastQ = points.reduce((least, { q }) => Math.min(least, q), Infinity);
  // Samples step over a pole.
  const pole = sampled.length > 1 && poleCrossed(problem, x, last(sampled).u, sampled[0].u);
  const defined = !pole && points.every(({ f, q, p }) => Number.isFinite(f + q + p));
  const kind = points.length === 0 ? 'cannot-tell' : !defined ? 'undefined' : leastQ > 0 ? 'hold' : 'fail';
  return { kind, points: points.length, leastQ, largestP: largestDrift(points) };
}

export function endOf({ outcome }: { outcome: OutcomeName }): Approach['end'] {
  if (outcome === 'converged' || outcome === 'stalled') return 'rest';
  return outcome === 'iteration-limit' ? 'cut' : 'failed';
}

/** `curves` are a run's iterates. `theoryFor` is given their errors. */
export function againstLimit(
  settings: Settings,
  { curves, end }: { curves: Float64Array[]; end: Approach['end'] },
  { u, noise }: Pick<Limit, 'u' | 'noise'>,
  theoryFor: (errors: number[]) => Theory | undefined,
): Approaching {
  const errors = curves.map((curve) => maxDistance(curve, u));
  const theory = theoryFor(errors);
  const overshoots = (k: number): boolean =>
    u.reduce((sum, value, i) => sum + (curves[k][i] - value) * (curves[k - 1][i] - value), 0) < 0;
  const halving = end !== 'failed' && theory?.kind === 'halving' && curves.length > 2;
  const prospect = prospectOf(settings, theory);
  const rate: Rate = halving
    ? { kind: 'halving' }
    : observedRate({ errors, noise, size: maxAbs(u), overshoots, end, prospect });
  return { rate, against: 'limit', errors, noise, theory };
}

export const withoutLimit = (
  distances: number[],
  end: Approach['end'],
  measured: Pick<Errors, 'error' | 'noise'> | undefined,
): Approaching => ({
  rate: end === 'rest' ? { kind: 'cannot-tell', why: 'no-limit' } : { kind: 'none' },
  against: measured ? 'solution' : 'rule',
  errors: distances.map((distance, k) => (measured ? measured.error(k) : distance)),
  noise: measured?.noise ?? 0,
});

export function convergence(task: Task, solutions: Solution[]): Convergence {
  const history = run(task);
  const conditions = conditionsAlong(task, history);
  const measured = measure(history, solutions);
  const end = endOf(history.ending);
  const own = end === 'failed' ? undefined : limitNear(task, history);
  const newtons = own ?? (measured && limitFrom(task, measured.nearest));
  if (!newtons) return { ...withoutLimit(history.distances, end, measured), conditions };
  const limit = limitOfRule(task, newtons);
  const curves = history.iterates.map(({ u }) => u);
  const theoryFor = (errors: number[]): Theory | undefined => theoryOf(task, history, limit, errors);
  return { ...againstLimit(task.settings, { curves, end }, limit, theoryFor), conditions };
}

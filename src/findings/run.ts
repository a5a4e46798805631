import { catalog, uses } from '../methods/catalog';
import { fell, type Damped } from '../methods/iterates';
import type { Task } from '../methods/run';
import type { History } from '../methods/types';
import { last } from '../numerics/vectors';
import { distancePerValue, judgeOf } from './judges';
import { cameToRest, meshLimit } from './limit';
import { plainNoise } from './noise';
import { ownFindings, type OwnFinding } from './own';

/** How the miss or the step was changing when the run ended. */
export type Trend =
  | { kind: 'shrinking'; factor: number; needed: number }
  | { kind: 'growing'; factor: number }
  | { kind: 'no-closer'; steps: number }
  | { kind: 'cannot-tell' };

/** What a run shows by itself, before any solution is known. */
export interface RunFinding extends OwnFinding {
  trend: Trend;
  /** The solution of the mesh's own equations, if the run came to rest near one. */
  limit?: Float64Array;
  /** Whether round-off can account for what a stalled run has left of its miss or step. */
  atRoundOff: boolean;
  /** In how many of the last steps no share of the step lowered the residual. */
  unhelped: number;
  /** Whether Picard's rule meets conditions that give only slopes, so that nothing fixes the level of u. */
  levelFree: boolean;
}

/** A factor is steady if the last three steps agree on its logarithm to this share. */
const STEADY = 0.05;
/** Steps in each of the two stretches that are compared, where there is no steady factor. */
const STRETCH = 10;

export function trendOf(all: number[], tol: number): Trend {
  const distances = all.filter(Number.isFinite);
  // The first step shows the start more than the method.
  const recent = distances.slice(1).slice(-4);
  const factors = recent.slice(1).map((distance, i) => distance / recent[i]);
  const factor = last(factors);
  const agrees = (other: number): boolean => Math.abs(Math.log(other) / Math.log(factor) - 1) < STEADY;
  if (factors.length > 1 && factors.every(agrees)) {
    const needed = Math.ceil(Math.log(tol / last(distances)) / Math.log(factor));
    return factor < 1 ? { kind: 'shrinking', factor, needed } : { kind: 'growing', factor };
  }
  const closest = (from: number, to?: number): number => Math.min(...distances.slice(from, to));
  const noCloser = distances.length > STRETCH && closest(-STRETCH) >= closest(0, -STRETCH);
  return noCloser ? { kind: 'no-closer', steps: STRETCH } : { kind: 'cannot-tell' };
}

export function unhelpedIn(iterates: Damped[]): number {
  const steps = iterates.flatMap(({ damping }) => damping ?? []);
  return steps.length - 1 - steps.findLastIndex((step) => step.share === 1 || fell(step));
}

function isAtRoundOff(task: Task, { x, iterates, distances }: History): boolean {
  const end = last(iterates);
  const integrates = catalog[task.settings.method].limit.scheme === 'integrator';
  const growth = integrates ? 10 ** judgeOf(task).growth(task, x, end) : 1;
  // A slope is a difference over h, and has N times the round-off of the values.
  return last(distances) <= distancePerValue(task, end) * growth * x.length * plainNoise(end.u);
}

export function findingOfRun(task: Task, history: History): RunFinding {
  const { problem, settings } = task;
  const picard = uses(settings.method, 'linearization') && settings.linearization === 'picard';
  return {
    trend: trendOf(history.distances, settings.tol),
    limit: cameToRest(history) ? meshLimit(task, history)?.u : undefined,
    atRoundOff: history.ending.outcome === 'stalled' && isAtRoundOff(task, history),
    unhelped: unhelpedIn(history.iterates),
    levelFree: picard && problem.left.alpha === 0 && problem.right.alpha === 0,
    ...ownFindings[settings.method](task, history),
  };
}

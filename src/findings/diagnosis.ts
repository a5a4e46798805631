import { catalog } from '../methods/catalog';
import type { Task } from '../methods/run';
import { stableStep } from '../methods/stability';
import type { History } from '../methods/types';
import { interpolate } from '../numerics/mesh';
import { last } from '../numerics/vectors';
import type { Reference } from '../reference/types';
import { measure } from './errors';
import { examine } from './examine';
import { judgeOf, type Along } from './judges';
import { poleCrossed } from './pole';
import { termsAlong } from './sampling';
import type { Allowance } from './trials';
import { nearVerdict, type Verdict } from './verdict';

/** What can be said of a run once the search is over. */
export interface Diagnosis {
  /** Of a converged run. */
  verdict?: Verdict;
  /** By how many powers of ten the problem amplifies a change of the start, where that is why a method that shoots fails. */
  amplification?: number;
  /** The h under which the integrator is stable along the solution, if the run's is above that. */
  stableH?: number;
  /** Where f is infinite between a converged run and the nearest solution. */
  pole?: { x: number; u: number };
}

/** The curve along which errors grow: the solution, or any at all if the problem is linear. */
function curveToJudgeBy({ problem }: Task, history: History, { solutions }: Reference): Along | undefined {
  const level = problem.equation.linear ? { x: history.x, u: history.x.map(() => 0) } : undefined;
  return measure(history, solutions)?.nearest ?? level;
}

/** What the problem does to a method that integrates across it. */
function obstacleOf(task: Task, history: History, reference: Reference): Diagnosis {
  const { problem, settings } = task;
  const { ending, iterates, x } = history;
  const along = curveToJudgeBy(task, history, reference);
  const told =
    ['undefined', 'not-applicable'].includes(ending.outcome) || ('cause' in ending && ending.cause.kind === 'unstable');
  if (!along || told || iterates.length === 0 || catalog[settings.method].limit.scheme !== 'integrator') return {};
  const onMesh = x.map((at) => interpolate(along.x, along.u, at));
  const stableH = stableStep(termsAlong(problem, x, onMesh), settings, x[1] - x[0]);
  if (stableH !== undefined) return { stableH };
  return { amplification: judgeOf(task).amplification(task, history, along) };
}

export function* diagnose(
  task: Task,
  history: History,
  reference: Reference,
  allowance: Allowance,
): Generator<undefined, Diagnosis> {
  if (history.ending.outcome !== 'converged') return obstacleOf(task, history, reference);
  const errors = measure(history, reference.solutions);
  const verdict = nearVerdict(history, errors) ?? (yield* examine(task, history, reference, allowance));
  if (verdict.kind === 'near' || verdict.kind === 'stopped-early') return { verdict };
  const pole = errors && poleCrossed(task.problem, history.x, last(history.iterates).u, errors.exact);
  return { verdict, pole, ...(verdict.kind !== 'unchecked' && obstacleOf(task, history, reference)) };
}

import { asSystem } from '../methods/asSystem';
import { catalog } from '../methods/catalog';
import type { SystemTask } from '../methods/general/types';
import type { Task } from '../methods/run';
import { stableStep } from '../methods/stability';
import type { History, OutcomeName } from '../methods/types';
import { interpolate } from '../numerics/mesh';
import { last, maxAbs, rangeOf } from '../numerics/vectors';
import type { Reference, Solution } from '../reference/types';
import { amplificationsOf, largestOf } from './amplification';
import { measure, NEAR } from './errors';
import { examine } from './examine';
import { distancePerValue } from './limit';
import { decadesOfGrowth, relativeNoise } from './noise';
import { poleCrossed } from './pole';
import { termsAlong } from './sampling';
import type { Allowance } from './trials';
import { nearVerdict, type Verdict } from './verdict';

/** What can be said of a run once the search is over. */
export interface Diagnosis {
  /** Of a converged run. */
  verdict?: Verdict;
  /** By how many powers of ten the problem amplifies a change of the start, where that is why shooting fails. */
  amplification?: number;
  /** The same for the segment that amplifies most, where there are segments. */
  ofSegment?: number;
  /** The h under which the integrator is stable along the solution, if the run's is above that. */
  stableH?: number;
  /** Where f is infinite between a converged run and the nearest solution. */
  pole?: { x: number; u: number };
}

type Along = Pick<Solution, 'x' | 'u'>;

/** With less, a start that is good to two digits is good enough. */
export const NOTABLE_DECADES = 2;

/** The curve along which errors grow: the solution, or any at all if the problem is linear. */
function curveToJudgeBy({ problem }: Task, history: History, { solutions }: Reference): Along | undefined {
  const level = problem.equation.linear ? { x: history.x, u: history.x.map(() => 0) } : undefined;
  return measure(history, solutions)?.nearest ?? level;
}

function amplificationOf(task: Task, { ending, iterates, distances }: History, along: Along): number | undefined {
  const decades = decadesOfGrowth(task, along.x, along.u);
  if (!(decades >= NOTABLE_DECADES)) return undefined;
  if (ending.outcome === 'blew-up') return decades;
  const floor = 10 ** decades * relativeNoise(task.settings.N) * (maxAbs(along.u) || Math.abs(iterates[0].u[0]));
  // A converged run has met its tolerance, so for it the floor must show on the figure.
  if (ending.outcome === 'converged') return floor > NEAR * rangeOf(along.u) ? decades : undefined;
  const down = last(distances) <= floor * distancePerValue(task, last(iterates));
  return ending.outcome === 'stalled' || (ending.outcome === 'iteration-limit' && down) ? decades : undefined;
}

/** What keeps the gaps from closing may be a segment that is still too long. */
export function obstacleOfSegments(
  task: SystemTask,
  { iterates, ending }: { iterates: object[]; ending: { outcome: OutcomeName } },
): Diagnosis {
  const decades = ['stalled', 'singular'].includes(ending.outcome)
    ? largestOf(amplificationsOf(task, iterates.slice(-1)))
    : 0;
  return decades >= NOTABLE_DECADES ? { ofSegment: decades } : {};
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
  if (catalog[settings.method].makes === 'segments') return obstacleOfSegments(asSystem(problem, settings), history);
  return { amplification: amplificationOf(task, history, along) };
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

import { catalog } from '../../methods/catalog';
import type { SystemHistory, SystemTask } from '../../methods/general/types';
import type { OutcomeName } from '../../methods/types';
import { last } from '../../numerics/vectors';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import { NOTABLE_DECADES, type Diagnosis } from '../diagnosis';
import { NEAR } from '../errors';
import { relativeNoise } from '../noise';
import type { Allowance } from '../trials';
import { nearVerdict } from '../verdict';
import { courseOfSolution } from './along';
import { measureSystem } from './errors';
import { examineSystem } from './examine';
import { leewayIn } from './leeway';
import { decadesAlong, stableStepAlong } from './stability';

export interface SystemDiagnosis extends Omit<Diagnosis, 'pole'> {
  /** The entry of z whose distance a verdict gives, unless the run is near. */
  entry?: number;
}

/** The powers of ten from which growth helps to explain an outcome. From 7, round-off can make J's columns look alike. */
const TELLING_DECADES: Partial<Record<OutcomeName, number>> = {
  'blew-up': NOTABLE_DECADES,
  stalled: NOTABLE_DECADES,
  singular: 7,
};

function amplificationOf(task: SystemTask, { ending }: SystemHistory, solution: SystemSolution): number | undefined {
  const decades = decadesAlong(task.system, solution);
  const roundOffShows = 10 ** decades * relativeNoise(task.settings.N) > NEAR;
  return roundOffShows || decades >= (TELLING_DECADES[ending.outcome] ?? Infinity) ? decades : undefined;
}

/** What the problem does to a method that integrates across it. */
function obstacleOf(task: SystemTask, history: SystemHistory, solution: SystemSolution | undefined): SystemDiagnosis {
  const { system, settings } = task;
  const told = ['undefined', 'not-applicable'].includes(history.ending.outcome);
  if (!solution || told || catalog[settings.method].limit.scheme !== 'integrator') return {};
  const stable = stableStepAlong(task, courseOfSolution(system, solution));
  if (stable === undefined) return { amplification: amplificationOf(task, history, solution) };
  return { stableH: (stable * (last(solution.x) - solution.x[0])) / (system.b - system.a) };
}

/** What can be said of a run once the search is over. */
export function* diagnoseSystem(
  task: SystemTask,
  history: SystemHistory,
  reference: SystemReference,
  allowance: Allowance,
): Generator<undefined, SystemDiagnosis> {
  const errors = measureSystem(task.system, history, reference.solutions, { leewayOf: leewayIn(task.system) });
  if (history.ending.outcome !== 'converged') return obstacleOf(task, history, errors?.nearest);
  const verdict = nearVerdict(history, errors) ?? (yield* examineSystem(task, history, errors, reference, allowance));
  if (verdict.kind === 'near' || verdict.kind === 'unchecked') return { verdict };
  const obstacle = verdict.kind !== 'stopped-early' && obstacleOf(task, history, errors?.nearest);
  return { verdict, entry: errors?.farthest, ...obstacle };
}

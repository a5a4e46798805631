import { catalog } from '../../methods/catalog';
import type { SystemHistory, SystemTask } from '../../methods/general/types';
import type { OutcomeName } from '../../methods/types';
import { last } from '../../numerics/vectors';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import { NOTABLE_DECADES, obstacleOfSegments, type Diagnosis } from '../diagnosis';
import { NEAR } from '../errors';
import { located, type Located } from '../located';
import { relativeNoise } from '../noise';
import type { Allowance } from '../trials';
import type { Verdict } from '../verdict';
import { courseOfSolution } from './along';
import { arrivalOf, type Arrival } from './arrival';
import { examineOnCut, type CutVerdict } from './cutVerdict';
import { measureSystem } from './errors';
import { examineSystem } from './examine';
import { leewayIn } from './leeway';
import { eigenvalueNoise } from './modes';
import { nearDiagnosis } from './near';
import { findingOfSystemRun } from './run';
import { isUnlisted, widened } from './moreModes';
import { decadesAlong, stableStepAlong } from './stability';

export interface SystemDiagnosis extends Omit<Diagnosis, 'pole' | 'verdict'> {
  /** Of a converged run. */
  verdict?: Verdict | CutVerdict;
  /** Of an eigenproblem. */
  arrival?: Arrival;
  /** The entry of z whose distance a verdict gives, unless the run is near. */
  entry?: number;
  /** The true one, if that entry is an eigenvalue. */
  eigenvalue?: Located;
}

const EIGENVALUE_DIGITS = 6;

/** The powers of ten from which growth helps to explain an outcome. From 7, round-off can make J's columns look alike. */
const TELLING_DECADES: Partial<Record<OutcomeName, number>> = {
  'blew-up': NOTABLE_DECADES,
  stalled: NOTABLE_DECADES,
  singular: 7,
};

function amplificationOf(task: SystemTask, { ending }: SystemHistory, solution: SystemSolution): number | undefined {
  // From −∞ a mode starts fainter than its own error, so no growth can be read off it.
  if (task.system.modes && task.system.infinite?.a) return undefined;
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
  if (stable === undefined && catalog[settings.method].makes === 'segments') return obstacleOfSegments(task, history);
  if (stable === undefined) return { amplification: amplificationOf(task, history, solution) };
  return { stableH: (stable * (last(solution.x) - solution.x[0])) / (system.b - system.a) };
}

/** What can be said of a run once the search is over. */
export function* diagnoseSystem(
  task: SystemTask,
  history: SystemHistory,
  listed: SystemReference,
  allowance: Allowance,
): Generator<undefined, SystemDiagnosis> {
  const { system } = task;
  const end = last(history.iterates);
  const converged = history.ending.outcome === 'converged';
  const settled = !converged && system.modes && findingOfSystemRun(task, history).settled;
  const reference = system.modes && (converged || settled) ? yield* widened(system, end, listed) : listed;
  const { solutions } = reference;
  const errors = measureSystem(system, history, solutions, { leewayOf: leewayIn(system) });
  if (!converged) {
    const ranOn = system.modes && ['stalled', 'iteration-limit', 'singular'].includes(history.ending.outcome);
    const arrival = ranOn ? arrivalOf(system, end, solutions, listed.solutions) : undefined;
    if (arrival && (settled || arrival.isDouble)) return { arrival };
    return settled ? {} : obstacleOf(task, history, errors?.nearest);
  }
  const near = nearDiagnosis(system, history, errors, solutions, listed.solutions);
  if (near) return near;
  if (system.modes && !system.infinite && isUnlisted(system, end, reference))
    return { verdict: { kind: 'unchecked', why: 'unlisted' } };
  const verdict = yield* (system.infinite ? examineOnCut : examineSystem)(task, history, errors, reference, allowance);
  if (verdict.kind === 'near' || verdict.kind === 'unchecked') return { verdict };
  const isOfTheMethod = verdict.kind !== 'stopped-early' && !('isOn' in verdict);
  const eigenvalue =
    system.modes && errors?.farthest === system.size - 1
      ? located(errors.exact.constants[0], eigenvalueNoise(errors.nearest), EIGENVALUE_DIGITS)
      : undefined;
  return {
    verdict,
    entry: errors?.farthest,
    eigenvalue,
    ...(isOfTheMethod && obstacleOf(task, history, errors?.nearest)),
  };
}

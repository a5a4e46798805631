import { catalog } from '../../methods/catalog';
import type { SystemHistory, SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { Diagnosis } from '../diagnosis';
import { located, type Located } from '../located';
import type { Allowance } from '../trials';
import type { Verdict } from '../verdict';
import { courseOfSolution } from './along';
import { arrivalOf, type Arrival } from './arrival';
import { examineOnCut, type CutVerdict } from './cutVerdict';
import { measureSystem } from './errors';
import { examineSystem } from './examine';
import { judgeOf } from './judges';
import { leewayIn } from './leeway';
import { eigenvalueNoise } from './modes';
import { nearDiagnosis } from './near';
import { findingOfSystemRun } from './run';
import { isUnlisted, widened } from './moreModes';
import { stableStepAlong } from './stability';

export interface SystemDiagnosis extends Omit<Diagnosis, 'pole' | 'verdict'> {
  /** Of a converged run. */
  verdict?: Verdict | CutVerdict;
  /** Of an eigenproblem. */
  arrival?: Arrival;
  /** The entry of z whose distance a verdict gives. Of a run that is near, only a constant is named. */
  entry?: number;
  /** The true one, if that entry is an eigenvalue. */
  eigenvalue?: Located;
}

const EIGENVALUE_DIGITS = 6;

/** What the problem does to a method that integrates across it. */
function obstacleOf(task: SystemTask, history: SystemHistory, solution: SystemSolution | undefined): SystemDiagnosis {
  const { system, settings } = task;
  const told = ['undefined', 'not-applicable'].includes(history.ending.outcome);
  if (!solution || told || catalog[settings.method].limit.scheme !== 'integrator') return {};
  const stable = stableStepAlong(task, courseOfSolution(system, solution));
  if (stable === undefined) return { amplification: judgeOf(task).amplification(task, history, solution) };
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

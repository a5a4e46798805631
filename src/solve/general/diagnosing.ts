import { diagnoseSystem, type SystemDiagnosis } from '../../findings/general/diagnosis';
import { startNearMode } from '../../findings/general/modeStart';
import { systemRemedies } from '../../findings/general/remedies';
import type { SystemRemedy } from '../../findings/general/remedy';
import type { Allowance } from '../../findings/trials';
import { runSystem } from '../../methods/general/run';
import type { SystemHistory } from '../../methods/general/types';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { SystemJob } from '../../scene/general/job';
import { allowanceFor, limits } from '../../scene/keys';
import { systemTaskOf } from './instantiate';

const allowanceOf = ({ system }: SystemJob): Allowance => ({ ...limits, ...allowanceFor(system.size) });

/** Yields nothing where it may be interrupted, and at last the diagnosis. It makes the history again if not given it. */
export function* diagnoseSystemJob(
  job: SystemJob,
  reference: SystemReference,
  known?: SystemHistory,
): Generator<SystemDiagnosis | undefined> {
  const task = systemTaskOf(job);
  yield yield* diagnoseSystem(task, known ?? runSystem(task), reference, allowanceOf(job));
}

/** Yields at last a start near the mode at `index`. */
export function* modeStartFor(
  job: SystemJob,
  modes: SystemSolution[],
  index: number,
): Generator<SystemRemedy | undefined> {
  yield yield* startNearMode(systemTaskOf(job), modes[index], modes);
}

/** Yields the remedies so far whenever there is one more, and at the end. */
export function* remedySystemJob(job: SystemJob, solutions: SystemSolution[]): Generator<SystemRemedy[] | undefined> {
  const found: SystemRemedy[] = [];
  for (const remedy of systemRemedies(systemTaskOf(job), solutions, allowanceOf(job))) {
    if (remedy) found.push(remedy);
    yield remedy && found;
  }
  yield found;
}

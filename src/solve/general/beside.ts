import { findingOfSystemRun } from '../../findings/general/run';
import { uses } from '../../methods/catalog';
import { areWhole } from '../../methods/general/curves';
import { freeValuesOf, guessFrom } from '../../methods/general/restart';
import { runSystem, type SystemRunOptions } from '../../methods/general/run';
import type { SystemJob } from '../../scene/general/job';
import type { Pairing } from '../../scene/pairing';
import { systemTaskOf } from './instantiate';
import type { SystemBeside } from './result';
import type { SystemRan } from './running';

/**
 * The run that stands beside that of `job`. A method of the other family, for which the scene gives no start, takes
 * that run's iterate 0 as its guess, or takes its free values from it.
 */
export function runSystemBeside(
  job: SystemJob,
  { history }: SystemRan,
  { method, linearization, given }: Pairing,
  options?: SystemRunOptions,
): SystemBeside {
  const needed = uses(method, 'guess') ? 'guess' : 'slope';
  const first = history.iterates.at(0);
  const lent = !uses(job.settings.method, needed) && !given[needed] && first && areWhole(first) ? first : undefined;
  const settings = { ...job.settings, method, linearization };
  if (lent && needed === 'slope') {
    settings.start = freeValuesOf(job.system, lent);
    settings.slope = settings.start[0];
    if (!given.slope2) settings.slope2 = settings.slope + 1;
  }
  const other = { ...job, settings };
  const task = { ...systemTaskOf(other), ...(lent && needed === 'guess' && { guess: guessFrom(lent) }) };
  const ran = runSystem(task, options);
  return { job: other, history: ran, finding: findingOfSystemRun(task, ran), borrowsStart: lent !== undefined };
}

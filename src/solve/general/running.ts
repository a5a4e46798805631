import { findingOfSystemRun } from '../../findings/general/run';
import { runSystem, type SystemRunOptions } from '../../methods/general/run';
import type { SystemJob } from '../../scene/general/job';
import { systemTaskOf } from './instantiate';
import type { SystemResult } from './result';

export type SystemRan = Pick<SystemResult, 'history' | 'finding'>;

export function runSystemJob(job: SystemJob, options?: SystemRunOptions): SystemRan {
  const task = systemTaskOf(job);
  const history = runSystem(task, options);
  return { history, finding: findingOfSystemRun(task, history) };
}

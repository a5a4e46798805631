import { measureSystem, type SystemErrors } from '../../findings/general/errors';
import { scaledErrors } from '../../findings/general/yardstick';
import type { SystemSolution } from '../../reference/general/types';
import type { SystemResult } from '../../solve/general/result';
import { systemErrorsFor } from './findings';

const scaledIn = ({ job, history }: SystemResult, errors: SystemErrors | undefined, k: number): number | undefined =>
  errors && history.iterates[k] && scaledErrors(job.system, errors).error(k);

/** The error of iterate k as the studies measure it, by the nearest solution's sizes. */
export function scaledErrorOf(result: SystemResult, solutions: SystemSolution[], k: number): number | undefined {
  return scaledIn(result, systemErrorsFor(result, solutions), k);
}

/** The same from a solution that is not the search's. */
export function scaledErrorsFrom(result: SystemResult, solution: SystemSolution): (k: number) => number | undefined {
  const errors = measureSystem(result.job.system, result.history, [solution]);
  return (k) => scaledIn(result, errors, k);
}

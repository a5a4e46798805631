import { scaledErrors } from '../../findings/general/yardstick';
import type { SystemSolution } from '../../reference/general/types';
import type { SystemResult } from '../../solve/general/result';
import { systemErrorsFor } from './findings';

/** The error of iterate k as the studies measure it, by the nearest solution's sizes. */
export function scaledErrorOf(result: SystemResult, solutions: SystemSolution[], k: number): number | undefined {
  const errors = systemErrorsFor(result, solutions);
  return errors && result.history.iterates[k] && scaledErrors(result.job.system, errors).error(k);
}

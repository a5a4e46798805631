import { measure, type Errors } from '../analysis/errors';
import type { History } from '../methods/types';
import type { Solution } from '../reference/types';
import { searchOf, type Result, type State } from './state';

export { freeValueOf } from '../reference/types';
export { reachedLimit, type Errors } from '../analysis/errors';

const measured = new WeakMap<History, { solutions: Solution[]; errors?: Errors }>();

export function errorsFor({ history, job }: Result, solutions: Solution[] | undefined): Errors | undefined {
  if (!solutions) return undefined;
  if (measured.get(history)?.solutions !== solutions) {
    measured.set(history, { solutions, errors: measure(history, solutions, job.settings.tol) });
  }
  return measured.get(history)?.errors;
}

export const errorsOf = (state: State): Errors | undefined =>
  state.result && errorsFor(state.result, searchOf(state)?.solutions);

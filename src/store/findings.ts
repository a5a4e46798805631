import { measure, type Errors } from '../findings/errors';
import { findingOfSearch, type SearchFinding } from '../findings/search';
import type { History } from '../methods/types';
import type { Solution } from '../reference/types';
import type { Result } from '../solve/result';
import { searchOf, type AppState, type Search } from './state';

export { significantStart } from '../findings/search';
export { remainderOf, type Errors } from '../findings/errors';

const measured = new WeakMap<History, { solutions: Solution[]; errors?: Errors }>();

export function errorsFor({ history, finding }: Result, solutions: Solution[] | undefined): Errors | undefined {
  if (!solutions) return undefined;
  if (measured.get(history)?.solutions !== solutions) {
    measured.set(history, { solutions, errors: measure(history, solutions, finding.limit) });
  }
  return measured.get(history)?.errors;
}

export const errorsOf = (state: AppState): Errors | undefined =>
  state.result && errorsFor(state.result, searchOf(state)?.solutions);

export const searchFindingFor = ({ job }: Result, search: Search | undefined): SearchFinding =>
  search ? findingOfSearch(search, search.done, job.problem.linear) : { kind: 'looking', count: 0 };

import { measureSystem, type SystemErrors } from '../../findings/general/errors';
import { findingOfSearch, type SearchFinding } from '../../findings/search';
import type { SystemHistory } from '../../methods/general/types';
import type { SystemSolution } from '../../reference/general/types';
import type { SystemResult } from '../../solve/general/result';
import type { SystemSearch } from '../state';

export { withinCut } from '../../reference/infinite/withinCut';
export { knownStartOf } from '../../findings/general/sketch';
export { solutionOnMesh, type SystemErrors } from '../../findings/general/errors';

const measured = new WeakMap<SystemHistory, { solutions: SystemSolution[]; errors?: SystemErrors }>();

export function systemErrorsFor(
  { job, history, finding }: Pick<SystemResult, 'job' | 'history' | 'finding'>,
  solutions: SystemSolution[] | undefined,
): SystemErrors | undefined {
  if (!solutions) return undefined;
  if (measured.get(history)?.solutions !== solutions)
    measured.set(history, {
      solutions,
      errors: measureSystem(job.system, history, solutions, { limit: finding.limit }),
    });
  return measured.get(history)?.errors;
}

export const systemSearchFindingFor = ({ job }: SystemResult, search: SystemSearch | undefined): SearchFinding =>
  search ? findingOfSearch(search, search.done, job.system.linear) : { kind: 'looking', count: 0 };

import type { SystemResult } from '../../../solve/general/result';
import { systemSearchFindingFor } from '../../../store/general/findings';
import type { SystemSearch } from '../../../store/state';
import { failureWords, found, searchFindingWords } from '../../outcome/Solutions';

/** What the search has found. It claims no more than that, unless a theorem does. */
export function systemSearchWords(result: SystemResult, search: SystemSearch | undefined): string {
  const finding = systemSearchFindingFor(result, search);
  const failure = failureWords(search);
  if (failure) return failure;
  if (finding.kind === 'cut-short' && search?.family)
    return `${found(finding.count)}. The search also met a whole family of solutions, which is not drawn.`;
  // The reason that one nonlinear equation is given does not hold of a system.
  return finding.kind === 'unique' && !finding.linear ? `${found(1)}. There is no other.` : searchFindingWords(finding);
}

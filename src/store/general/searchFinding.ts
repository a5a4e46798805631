import { findingOfSearch, type SearchFinding } from '../../findings/search';
import type { SystemResult } from '../../solve/general/result';
import type { SystemSearch } from '../state';

export const systemSearchFindingFor = ({ job }: SystemResult, search: SystemSearch | undefined): SearchFinding =>
  search ? findingOfSearch(search, search.done, job.system.linear) : { kind: 'looking', count: 0 };

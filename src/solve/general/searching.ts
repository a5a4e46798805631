import { searchSystem } from '../../reference/general/search';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { GuessSource, SystemSource } from '../../scene/general/job';
import { reporting, type SearchProgress } from '../reporting';
import { searchedOf } from './instantiate';

/** Nothing here comes from the teaching method, its mesh or its settings. */
export interface SystemSearchRequest {
  system: SystemSource;
  guess?: GuessSource;
  /** Only a quick search uses these. */
  previous?: SystemSolution[];
  quick?: boolean;
}

export interface SystemSearchReport extends SystemReference {
  done: boolean;
}

export function serveSystemSearch(
  request: SystemSearchRequest,
  report: (value: SystemSearchReport) => void,
  reportProgress?: (value: SearchProgress) => void,
): Generator<void> {
  const { system, guess } = searchedOf(request.system, request.guess);
  const { previous, quick } = request;
  const hints = { previous, quick, guess };
  return reporting((onProgress) => searchSystem(system, hints, onProgress), quick, report, reportProgress);
}

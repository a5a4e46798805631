import { readyChunk } from '../../numerics/pool';
import { searchSystem } from '../../reference/general/search';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { GuessSource, SystemSource } from '../../scene/general/job';
import { reporting, type SearchProgress } from '../reporting';
import { guessOf, systemOf } from './instantiate';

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

export function* serveSystemSearch(
  { system, guess, previous, quick }: SystemSearchRequest,
  report: (value: SystemSearchReport) => void,
  reportProgress?: (value: SearchProgress) => void,
): Generator<void> {
  const hints = { previous, quick, guess: guess && guessOf(guess) };
  yield* reporting((onProgress) => searchSystem(systemOf(system), hints, onProgress), quick, report, reportProgress);
  readyChunk();
}

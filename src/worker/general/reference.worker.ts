import type { SystemReference, SystemSolution } from '../../reference/general/types';
import type { GuessSource, SystemSource } from '../../scene/general/job';
import type { SearchProgress } from '../../solve/searching';
import { serve } from '../serve';

export interface SystemSearchRequest {
  system: SystemSource;
  guess?: GuessSource;
  quick?: boolean;
  previous?: SystemSolution[];
}

export type SystemSearchReport = SystemReference & { done: boolean };

serve<SystemSearchRequest, SystemSearchReport | SearchProgress>(() => {
  throw new Error('General problems cannot be searched yet.');
});

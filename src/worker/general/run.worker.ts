import type { SystemJob } from '../../scene/general/job';
import type { Pairing } from '../../scene/pairing';
import type { SystemResult } from '../../solve/general/result';
import { serve } from '../serve';

export interface SystemRunRequest {
  job: SystemJob;
  pairing?: Pairing;
}

export type SystemRunReport = { k: number } | Omit<SystemResult, 'reading' | 'general' | 'job'>;

serve<SystemRunRequest, SystemRunReport>(() => {
  throw new Error('General problems cannot be run yet.');
});

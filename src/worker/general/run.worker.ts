import type { SystemJob } from '../../scene/general/job';
import type { Pairing } from '../../scene/pairing';
import { runSystemBeside } from '../../solve/general/beside';
import type { SystemBeside } from '../../solve/general/result';
import { runSystemJob, type SystemRan } from '../../solve/general/running';
import { buffersIn, reporting } from '../runs';
import { serve } from '../serve';

export interface SystemRunRequest {
  job: SystemJob;
  pairing?: Pairing;
}

export type SystemRunReport = { k: number } | (SystemRan & { beside?: SystemBeside });

serve<SystemRunRequest, SystemRunReport>(({ job, pairing }, report) => {
  const options = { onIterate: reporting(report) };
  const ran = runSystemJob(job, options);
  report({ ...ran, beside: pairing && runSystemBeside(job, ran, pairing, options) });
}, buffersIn);

import { Workspace } from '../numerics/workspace';
import type { Job } from '../scene/job';
import type { Pairing } from '../scene/pairing';
import { runBeside } from '../solve/beside';
import type { Beside } from '../solve/result';
import { runJob, type Ran } from '../solve/running';
import { buffersIn, reporting } from './runs';
import { serve } from './serve';

export interface RunRequest {
  job: Job;
  pairing?: Pairing;
}

export type RunReport = { k: number } | (Ran & { beside?: Beside });

const workspace = new Workspace();

serve<RunRequest, RunReport>(({ job, pairing }, report) => {
  const options = { workspace, onIterate: reporting(report) };
  const ran = runJob(job, options);
  report({ ...ran, beside: pairing && runBeside(job, ran, pairing, options) });
}, buffersIn);

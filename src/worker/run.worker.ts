import { Workspace } from '../numerics/workspace';
import type { Job } from '../scene/job';
import type { Pairing } from '../scene/pairing';
import { runBeside } from '../solve/beside';
import type { Beside } from '../solve/result';
import { runJob, type Ran } from '../solve/running';
import { serve } from './serve';

export interface RunRequest {
  job: Job;
  pairing?: Pairing;
}

export type RunReport = { k: number } | (Ran & { beside?: Beside });

const PROGRESS_MS = 50;

const workspace = new Workspace();

function buffersIn(value: unknown): ArrayBuffer[] {
  if (value instanceof Float64Array) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

serve<RunRequest, RunReport>(
  ({ job, pairing }, report) => {
    let reported = performance.now();
    function onIterate(k: number): void {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      report({ k });
    }
    const options = { workspace, onIterate };
    const ran = runJob(job, options);
    report({ ...ran, beside: pairing && runBeside(job, ran, pairing, options) });
  },
  (report) => buffersIn(report),
);

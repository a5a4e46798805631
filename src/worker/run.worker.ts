import { run } from '../methods/run';
import type { History } from '../methods/types';
import type { Job } from '../scene/job';
import { taskOf } from './instantiate';
import { serve } from './serve';

export type RunReport = { k: number } | { history: History };

const PROGRESS_MS = 50;

serve<Job, RunReport>(
  (job, report) => {
    let reported = performance.now();
    const history = run(taskOf(job), (k) => {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      report({ k });
    });
    report({ history });
  },
  (report) => {
    const iterates = 'history' in report ? report.history.iterates : [];
    const columns = iterates.flatMap(({ u, projection, superposition: parts }) => [
      u,
      projection,
      parts?.particular,
      parts?.homogeneous,
    ]);
    return columns.flatMap((column) => (column ? [column.buffer as ArrayBuffer] : []));
  },
);

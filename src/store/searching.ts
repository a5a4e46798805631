import type { Reference } from '../reference/types';
import type { Job } from '../scene/job';
import type { Reading } from '../scene/read';
import { Lane } from '../worker/lane';
import { reportDeath } from './running';
import { getState, setState } from './state';

const lane = new Lane<Job, Reference>(
  () => new Worker(new URL('../worker/reference.worker.ts', import.meta.url), { type: 'module' }),
  reportDeath,
);

/** Brings the dashed curve up to date with a reading. */
export function searchFor({ job, problemId }: Reading): void {
  if (!job || getState().search?.problemId === problemId) return;
  const finish = (reference: Reference): void => setState({ search: { ...reference, problemId, done: true } });
  lane.request(job, { report: finish, failed: () => finish({ outcome: 'none-found', solutions: [] }) });
}

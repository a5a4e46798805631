import { bookEquation, workedRow, type Neighbourhood, type WorkedRow } from '../analysis/row';
import type { WrittenEquation } from '../methods/oneSystem';
import type { Job } from '../scene/job';
import { taskOf } from './instantiate';

export interface RowRequest {
  job: Job;
  near: Neighbourhood;
  /** Of a linear problem that is solved as one system. */
  wider?: Omit<Neighbourhood, 'u'>;
}

export interface RowReport extends WorkedRow {
  book?: WrittenEquation;
}

export function reportRow({ job, near, wider }: RowRequest): RowReport {
  const task = taskOf(job);
  return { ...workedRow(task, near), book: wider && bookEquation(task, wider) };
}

import type { Curves, SystemHistory, SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';
import { cameToRest } from '../limit';
import { trendOf, type Trend } from '../run';
import { systemLimit } from './limit';

/** What a run shows by itself, before any solution is known. */
export interface SystemRunFinding {
  trend: Trend;
  /** The solution of the mesh's own equations, if the run came to rest near one. */
  limit?: Curves;
}

export const findingOfSystemRun = (task: SystemTask, history: SystemHistory): SystemRunFinding => ({
  trend: trendOf(history.distances, task.settings.tol),
  limit: cameToRest(history) ? systemLimit(task, last(history.iterates)) : undefined,
});

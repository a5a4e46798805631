import type { Curves, SystemHistory, SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';
import { cameToRest } from '../limit';
import { trendOf, type RunFinding } from '../run';
import { blowUpOf, type BlowUp } from './blowUp';
import { shareMoved, systemLimit } from './limit';

/** What a run shows by itself, before any solution is known. */
export interface SystemRunFinding extends Pick<RunFinding, 'trend' | 'atRoundOff'> {
  /** The solution of the mesh's own equations, if the run came to rest near one. */
  limit?: Curves;
  blowUp?: BlowUp;
}

/** A run that stalls within this share of its limit has nothing left but round-off. */
const AT_THE_LIMIT = 1e-9;

export function findingOfSystemRun(task: SystemTask, history: SystemHistory): SystemRunFinding {
  const { iterates, distances, ending } = history;
  const end = last(iterates);
  const limit = cameToRest(history) ? systemLimit(task, end) : undefined;
  return {
    trend: trendOf(distances, task.settings.tol),
    limit,
    atRoundOff:
      ending.outcome === 'stalled' && limit !== undefined && shareMoved(task.system, limit, end) <= AT_THE_LIMIT,
    blowUp: ending.outcome === 'blew-up' ? blowUpOf(task, history, ending) : undefined,
  };
}

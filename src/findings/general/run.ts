import type { Curves, SystemHistory, SystemIterate, SystemTask } from '../../methods/general/types';
import { last, maxAbs } from '../../numerics/vectors';
import { cameToRest } from '../limit';
import type { OwnFinding } from '../own';
import { trendOf, unhelpedIn, type RunFinding } from '../run';
import { blowUpOf, type BlowUp } from './blowUp';
import { judgeOf } from './judges';
import { shareMoved, systemLimit } from './limit';
import { eigenvalueOf } from './modes';

/** What a run shows by itself, before any solution is known. */
export interface SystemRunFinding extends Pick<RunFinding, 'trend' | 'atRoundOff' | 'unhelped'>, OwnFinding {
  /** The solution of the mesh's own equations, if the run came to rest near one. */
  limit?: Curves;
  blowUp?: BlowUp;
  /**
   * Of an eigenproblem's run that did not converge, although its eigenvalue is the mesh's own. `lastDigit` is what the
   * eigenvalue's last digit does to the miss, if that is more than the tolerance.
   */
  settled?: { lastDigit?: number };
}

/** A run that stalls within this share of its limit has nothing left but round-off. */
const AT_THE_LIMIT = 1e-9;

/** Whether two eigenvalues agree but for round-off. One that tends to 0 is measured by where it started. */
const isStill = (one: Curves, other: Curves, first: Curves): boolean =>
  Math.abs(eigenvalueOf(one) - eigenvalueOf(other)) <= AT_THE_LIMIT * maxAbs([one, first].map(eigenvalueOf));

/** How far the misses move when the eigenvalue moves to the next number that a computer holds. */
function lastDigitAt(iterate: SystemIterate): number {
  const unit = Number.EPSILON * 2 ** Math.floor(Math.log2(Math.abs(eigenvalueOf(iterate))));
  return iterate.kind === 'aimed' ? unit * maxAbs(iterate.J.map(last)) : 0;
}

export function findingOfSystemRun(task: SystemTask, history: SystemHistory): SystemRunFinding {
  const { iterates, distances, ending } = history;
  const end = last(iterates);
  const { system, settings } = task;
  const mayHaveSettled = system.modes && ['stalled', 'iteration-limit'].includes(ending.outcome);
  const hasStopped = mayHaveSettled && iterates.length > 1 && isStill(end, iterates[iterates.length - 2], iterates[0]);
  const limit = cameToRest(history) || hasStopped ? systemLimit(task, end) : undefined;
  const lastDigit = limit ? lastDigitAt(limit) : 0;
  return {
    trend: trendOf(distances, settings.tol),
    unhelped: unhelpedIn(iterates),
    ...judgeOf(task).own?.(task, history),
    limit,
    atRoundOff:
      ending.outcome === 'stalled' &&
      limit !== undefined &&
      shareMoved(system, limit, end, system.modes ? iterates[0] : end) <= AT_THE_LIMIT,
    settled:
      mayHaveSettled && limit && isStill(limit, end, iterates[0])
        ? { lastDigit: lastDigit > settings.tol ? lastDigit : undefined }
        : undefined,
    blowUp: ending.outcome === 'blew-up' ? blowUpOf(task, history, ending) : undefined,
  };
}

import type { SystemHistory } from '../../methods/general/types';
import type { Frame } from '../../numerics/general/system';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { nearVerdict } from '../verdict';
import { arrivalOf } from './arrival';
import type { SystemDiagnosis } from './diagnosis';
import type { SystemErrors } from './errors';

/** The diagnosis of a run that converged near a solution. It takes no further run, and no more of the search. */
export function nearDiagnosis(
  frame: Frame,
  history: SystemHistory,
  errors: SystemErrors | undefined,
  solutions: SystemSolution[],
  listed = solutions,
): SystemDiagnosis | undefined {
  const verdict = history.ending.outcome === 'converged' && nearVerdict(history, errors);
  if (!verdict) return undefined;
  return frame.modes ? { verdict, arrival: arrivalOf(frame, last(history.iterates), solutions, listed) } : { verdict };
}

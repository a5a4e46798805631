import type { SystemHistory } from '../../methods/general/types';
import { totalOrder, type Frame } from '../../numerics/general/system';
import { last } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { nearVerdict } from '../verdict';
import { arrivalOf } from './arrival';
import type { SystemDiagnosis } from './diagnosis';
import { judgedEntries, type SystemErrors } from './errors';

/** The diagnosis of a run that converged near a solution. It takes no further run, and no more of the search. */
export function nearDiagnosis(
  frame: Frame,
  history: SystemHistory,
  errors: SystemErrors | undefined,
  solutions: SystemSolution[],
  listed = solutions,
): SystemDiagnosis | undefined {
  const verdict = history.ending.outcome === 'converged' && nearVerdict(history, errors);
  if (!verdict || !errors) return undefined;
  if (frame.modes) return { verdict, arrival: arrivalOf(frame, last(history.iterates), solutions, listed) };
  // Each entry has its own noise, and a large one's must not hide a small one's error.
  const gaps = errors.errorsOf(history.iterates.length - 1);
  const [entry] = judgedEntries(frame)
    .filter((j) => gaps[j] > errors.noises[j])
    .sort((i, j) => gaps[j] - gaps[i]);
  return { verdict: { kind: 'near', distance: gaps[entry] }, entry: entry >= totalOrder(frame) ? entry : undefined };
}

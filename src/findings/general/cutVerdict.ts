import type { Curves, SystemHistory, SystemTask } from '../../methods/general/types';
import type { System } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { last } from '../../numerics/vectors';
import type { SystemReference, SystemSolution } from '../../reference/general/types';
import { solveOnCut } from '../../reference/infinite/fate';
import type { Allowance } from '../trials';
import type { Verdict } from '../verdict';
import { fateOfMode, fateOfSolution, modesOnCut, type CutCause } from './cutFate';
import { measureSystem, solutionOnMesh, type SystemErrors } from './errors';
import { examineSystem } from './examine';
import { leewayIn } from './leeway';
import { isUnlisted } from './moreModes';

/** Neither more steps nor more points mend what the cut does, so by its definition that verdict is `spurious`. */
export type CutVerdict =
  /** Unless it `isOn` the cut problem's solution, the run is only on the way there. */
  ({ kind: 'spurious'; isOn: boolean; distance?: number } & CutCause) | { kind: 'unchecked'; why: 'cut' | 'unlisted' };

/** Enough to compare two solutions by. */
const POINTS = 401;

function solvedFrom(system: System, end: Curves): SystemReference {
  const solution = solveOnCut(system, { ...end, x: uniformMesh(...end.interval, end.values[0].length).x });
  return { outcome: solution ? 'found' : 'none-found', search: 'finished', solutions: solution ? [solution] : [] };
}

/** Why a converged run on a cut interval is far from every solution of the problem as posed. */
export function* examineOnCut(
  task: SystemTask,
  history: SystemHistory,
  errors: SystemErrors | undefined,
  posed: SystemReference,
  allowance: Allowance,
): Generator<undefined, Verdict | CutVerdict> {
  const { system } = task;
  const end = last(history.iterates);
  const measured = (iterates: Curves[], solutions: SystemSolution[]): SystemErrors | undefined =>
    measureSystem(system, { iterates }, solutions, { leewayOf: leewayIn(system) });
  const onCut = system.modes ? yield* modesOnCut(system, end) : solvedFrom(system, end);
  if (system.modes && isUnlisted(system, end, onCut)) return { kind: 'unchecked', why: 'unlisted' };
  yield;
  const own = measured(history.iterates, onCut.solutions);
  const isOn = own?.approaches === true;
  const isCutAtFault = own && !measured([solutionOnMesh(own.nearest, POINTS)], posed.solutions)?.approaches;
  if (!isCutAtFault || !isOn) {
    const verdict = yield* examineSystem(task, history, errors, posed, allowance);
    const isExplained = verdict.kind !== 'spurious' && verdict.kind !== 'unchecked';
    if (!isCutAtFault || isExplained || posed.outcome === 'continuum') return verdict;
  }
  const fate = yield* system.modes ? fateOfMode(system, end, onCut, posed) : fateOfSolution(system, own.nearest, posed);
  switch (fate.why) {
    case 'missed':
      return { kind: 'unchecked', why: 'missed' };
    case 'cut':
      return { kind: 'unchecked', why: 'cut' };
    default:
      return {
        kind: 'spurious',
        ...fate,
        isOn,
        distance: errors?.errorsOf(history.iterates.length - 1)[errors.farthest],
      };
  }
}

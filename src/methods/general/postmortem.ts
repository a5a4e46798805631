import { FirstOrderForm } from '../../numerics/general/firstOrder';
import { totalOrder, type System } from '../../numerics/general/system';
import { last, maxAbs, maxDistance } from '../../numerics/vectors';
import { ranAway, STILL } from '../failing';
import { conditionsAt } from './conditions';
import { isSystemShot, pointOf } from './curves';
import { atPointsOf } from './residual';
import { meshOf, termsAt } from './setup';
import type { Curves, SystemEnding, SystemHistory, SystemTask } from './types';

/** Whether a constant is in no condition and no row of the chain, which are all that Picard's matrix holds. */
function hidesAConstant(system: System, N: number, curves: Curves): boolean {
  const { size } = system;
  const { jacobian } = conditionsAt(system, atPointsOf(system, meshOf(system, N), curves));
  const form = new FirstOrderForm(system);
  form.evaluate(system.a, pointOf(curves, 0).fill(1, 0, totalOrder(system)), 'chain');
  const isAbsent = (entry: number): boolean =>
    [jacobian, form.A].every((rows) => rows.every((value, at) => value === 0 || at % size !== entry));
  return curves.constants.some((_, i) => isAbsent(totalOrder(system) + i));
}

/** A method knows only where it could not go on. This tells the cases apart that have a plainer reason. */
export function postmortem(
  { system, settings }: SystemTask,
  { iterates, distances, ending }: Omit<SystemHistory, 'milliseconds'>,
): SystemEnding {
  const starts = iterates.filter(isSystemShot).map(({ free }) => free);
  const moves = starts.slice(1).map((free, i) => maxDistance(free, starts[i]));
  if (ending.outcome === 'blew-up' && ranAway(moves, distances)) return { outcome: 'diverged', why: 'ran-away' };
  if (ending.outcome !== 'singular') return ending;
  if (ending.what === 'equal-misses')
    return moves.length > 1 && last(moves) <= STILL * maxAbs(last(starts)) ? { outcome: 'stalled' } : ending;
  const hidden = termsAt(settings, 0) === 'chain' && hidesAConstant(system, settings.N, last(iterates));
  return hidden ? { outcome: 'singular', what: 'picard-constant' } : ending;
}

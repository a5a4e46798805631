import { JUST_AHEAD } from '../../numerics/dormandPrince';
import { allFinite, FirstOrderForm, type Unsound } from '../../numerics/general/firstOrder';
import type { Track } from '../../numerics/general/integrate';
import { totalOrder, type System } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import { HUGE } from '../breakdown';
import { Halt } from '../loop';
import { placeOf } from './curves';
import type { Curves, IterateOfKind, SystemEnding, SystemIterate, SystemShot } from './types';

export const bare = (shot: SystemShot): IterateOfKind<'bare'> => ({ ...shot, kind: 'bare' });

export class SystemBreakdown extends Halt<SystemEnding, SystemIterate> {}

/** Takes a step from a shot that has not been yielded yet. If the step breaks down, the shot still counts. */
export function steppingFrom<T>(shot: SystemShot, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof SystemBreakdown ? new SystemBreakdown(error.ending, bare(shot)) : error;
  }
}

/** The curves, unless an unknown end has left them no interval. */
export function onAnInterval(curves: Curves): Curves {
  const [start, end] = curves.interval;
  if (!allFinite(curves.constants)) throw new SystemBreakdown({ outcome: 'diverged', why: 'overflow' });
  if (!(start < end)) throw new SystemBreakdown({ outcome: 'diverged', why: 'empty-interval' });
  return curves;
}

/** Says what has no value at a place, or nothing if a value merely overflowed. */
export function undefinedAt(system: System, { interval }: Curves, { t, z, of }: Unsound): SystemEnding | undefined {
  const { a, b } = system;
  const form = new FirstOrderForm(system);
  const count = totalOrder(system);
  function sizeAt(at: number, change: (value: number) => number): number {
    const changed = z.map((value, j) => (j < count ? change(value) : value));
    form.evaluate(at, changed, 'exact');
    return maxAbs(of === 'equations' ? form.F : form.A);
  }
  // On the way to overflow a term is huge where it was last finite. Beside a pole or an edge it is not.
  let size = NaN;
  for (let share = 0.5; share > 0 && !(size < Infinity); share /= 2) size = sizeAt(t, (value) => share * value);
  if (size > HUGE && size < Infinity) return undefined;
  const inward = t + (t === a ? 1e-6 : -1e-6) * (b - a);
  const singularEnd =
    (t === a || t === b) &&
    sizeAt(inward, (value) => value) < Infinity &&
    [0.1, -0.1].every((share) => !(sizeAt(t, (value) => value + share * (Math.abs(value) || 1)) < Infinity));
  return { outcome: 'undefined', of, x: placeOf(system, interval, t), singularEnd, z: [...z] };
}

/** Why an integration stopped. */
export function afterStop(
  system: System,
  curves: Curves,
  { why, t, y }: NonNullable<Track['stop']>,
  unsound: FirstOrderForm['unsound'],
): SystemEnding {
  const x = placeOf(system, curves.interval, t);
  if (why === 'used-up') return { outcome: 'not-applicable', why: 'too-many-steps', x };
  // Steps that adapt also meet such places in attempts that they reject.
  const isJustAhead = unsound && Math.abs(unsound.latest.t - t) <= JUST_AHEAD * (system.b - system.a);
  const culprit = why === 'not-finite' ? unsound?.first : isJustAhead && unsound.latest;
  const of = y.length > system.size && allFinite(y, system.size) ? 'z' : 'trajectory';
  return (culprit && undefinedAt(system, curves, culprit)) || { outcome: 'blew-up', x, of };
}

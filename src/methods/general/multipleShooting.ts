import { addScaled, euclidean, maxAbs, maxDistance } from '../../numerics/vectors';
import { damper } from '../damping';
import type { Gauge } from '../gauges';
import { hasArrived, residualOf, type Damped } from '../iterates';
import { pointOf } from './curves';
import { gapEquations } from './gapEquations';
import { firstCurves } from './guess';
import { jointsOf, volleyer, type Segments, type SystemSegmented, type Volley } from './segments';
import { termsAt } from './setup';
import type { Curves, SystemTask } from './types';

/** The guess at each joint, and at a the entries that the conditions fix. */
function firstStarts({ system, settings }: SystemTask, guess: Curves): Float64Array {
  const starts = Float64Array.from(jointsOf(settings).flatMap((i) => [...pointOf(guess, i)]));
  for (const { entry, value } of system.fixed) starts[entry] = value;
  return starts;
}

/**
 * Multiple shooting (Morrison, Riley and Zancanaro, 1962): correct all the segments' starts at once, against their gaps
 * and misses. `shown` makes an iterate of the segments.
 */
export function* joining<I extends object>(
  task: SystemTask,
  guess: Curves,
  shown: (curves: SystemSegmented) => I,
): Iterable<I & Damped<I>> {
  const { system, settings } = task;
  const shoot = volleyer(system, settings);
  const equationsAt = gapEquations(system, settings);
  const residualAt = ({ curves }: Volley): { norm: number; shape: I } => ({
    norm: euclidean(residualOf(curves.segments)),
    shape: shown(curves),
  });
  const damp = damper(settings, residualAt, system.size, (failed) => shown(failed as SystemSegmented));
  let volley = shoot(firstStarts(task, guess), termsAt(settings, 0));
  let ruled = volley;
  for (let k = 0; ; k++) {
    if (termsAt(settings, k)) ruled = volley;
    const { curves } = volley;
    const equations = equationsAt(volley, ruled);
    const iterate: I & Damped<I> = shown({ ...curves, system: equations.written() });
    yield iterate;
    const y = equations.solve();
    volley = damp(iterate, volley, (t) => shoot(addScaled(curves.segments.starts, t, y), termsAt(settings, k + 1)));
  }
}

export function* multipleShooting(task: SystemTask): Iterable<SystemSegmented> {
  yield* joining(task, firstCurves(task), (curves) => curves);
}

export const byGaps: Gauge<{ segments: Segments }> = {
  distance: ({ segments }) => (hasArrived(segments) ? maxAbs(residualOf(segments)) : NaN),
  move: ({ segments }, before) => maxDistance(segments.starts, before.segments.starts),
  size: ({ segments }) => maxAbs(segments.starts),
  roundOffScale: ({ segments }) => maxAbs(segments.starts),
};

import { failedSegment, hasArrived, jointsOf, residualOf, type Segments } from '../../numerics/segments';
import { addScaled, euclidean, last, maxAbs, maxDistance } from '../../numerics/vectors';
import { damper } from '../damping';
import type { Gauge } from '../gauges';
import type { Damped } from '../iterates';
import { placeOf, pointOf } from './curves';
import { gapEquations } from './gapEquations';
import { firstCurves } from './guess';
import { volleyer, type SystemSegmented, type Volley } from './segments';
import { meshOf, termsAt } from './setup';
import type { Curves, FailedPart, SystemTask } from './types';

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

/** A segment is a shot from a start of its own, across its own part of the mesh. */
export function failedPart({ system, settings }: SystemTask, iterates: SystemSegmented[]): FailedPart {
  const curves = last(iterates);
  const { from, to, start } = failedSegment(curves.segments, settings.N);
  const points = [from, to].map((i) => meshOf(system, settings.N).x[i]);
  const [a, b] = points;
  const interval: Curves['interval'] = [placeOf(system, curves.interval, a), placeOf(system, curves.interval, b)];
  return {
    system: { ...system, a, b, points, fixed: [] },
    settings: { ...settings, N: to - from + 1 },
    iterates: [{ ...curves, kind: 'bare', interval, free: start, misses: [] }],
  };
}

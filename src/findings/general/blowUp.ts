import { LAG } from '../../methods/failing';
import { isSystemShot, placeOf, pointOf } from '../../methods/general/curves';
import { meshOf, termsAt } from '../../methods/general/setup';
import { systemMethods } from '../../methods/general/table';
import { flowOf, startOf } from '../../methods/general/trajectory';
import type { Curves, SystemEnding, SystemHistory, SystemShot, SystemTask } from '../../methods/general/types';
import type { Cause } from '../../methods/types';
import { FirstOrderForm } from '../../numerics/general/firstOrder';
import { integrateFlow, type Track } from '../../numerics/general/integrate';
import { totalOrder, type System } from '../../numerics/general/system';
import { isAdaptive } from '../../numerics/integrators';
import { AGREEMENT, NEAR_OVERFLOW } from '../../numerics/truePath';
import { last, maxAbs } from '../../numerics/vectors';
import { courseOfCurves } from './along';
import { stableStepAlong } from './stability';

/** Why values overflowed, and at which x. `infinite` is of the true trajectory or one of its derivatives. */
export interface BlowUp {
  cause: Exclude<Cause, { sign: number }> | { kind: 'infinite' };
  x: number;
}

type BlewUp = Extract<SystemEnding, { outcome: 'blew-up' }>;

const PATH_POINTS = 201;
/** Two tolerances must agree on where the true trajectory ends. */
const RTOLS = [1e-6, 1e-9];
/** Where steps vanish at a pole, a rate is at least this many times what it was before the last tenth of the way. */
const STEEP = 1e4;

interface TruePath {
  curves: Curves;
  /** The t that it got to. */
  to: number;
  end: 'reached' | 'infinite' | 'overflow' | 'cannot-tell';
}

function endOf(form: FirstOrderForm, curves: Curves, stop: Track['stop']): TruePath['end'] {
  if (!stop) return 'reached';
  if (stop.why === 'used-up') return 'cannot-tell';
  if (maxAbs(stop.y) > NEAR_OVERFLOW) return 'overflow';
  const { a, b } = form.system;
  const before = new Float64Array(form.F.length);
  for (const [i, t] of meshOf(form.system, PATH_POINTS).x.entries()) {
    if (t - a >= 0.9 * (stop.t - a)) break;
    const z = pointOf(curves, i);
    form.evaluate(t, z);
    form.F.forEach((rate, j) => (before[j] = Math.max(before[j], Math.abs(rate), Math.abs(z[j]) / (b - a))));
  }
  form.evaluate(stop.t, stop.y);
  return before.some((rate, j) => rate > 0 && Math.abs(form.F[j]) > STEEP * rate) ? 'infinite' : 'cannot-tell';
}

function truePathOf(system: System, shot: SystemShot): TruePath {
  const form = new FirstOrderForm(system);
  const route = { mesh: meshOf(system, PATH_POINTS), points: system.points, kept: totalOrder(system), slack: 1 };
  const [rough, fine] = RTOLS.map((rtol): TruePath => {
    const start = startOf(system, shot.free, false);
    const { columns, stop } = integrateFlow(flowOf(form), start, { ...route, integrator: 'rk45', rtol });
    const curves = { ...shot, values: columns };
    return { curves, to: stop?.t ?? system.b, end: endOf(form, curves, stop) };
  });
  const agree = rough.end === fine.end && Math.abs(rough.to - fine.to) <= AGREEMENT * (system.b - system.a);
  return agree ? fine : { ...fine, end: 'cannot-tell' };
}

/** A trajectory is judged by the true one from the same start. Z and a linear problem's solutions are always finite. */
export function blowUpOf(whole: SystemTask, history: SystemHistory, { x, of }: BlewUp): BlowUp {
  const task = systemMethods[whole.settings.method].failedPart(whole, history.iterates);
  const { system, settings, iterates } = task;
  const end = last(iterates);
  const stretch = (end.interval[1] - end.interval[0]) / (system.b - system.a);
  const t = system.a + (x - end.interval[0]) / stretch;
  function instabilityAlong(curves: Curves, to: number): BlowUp | undefined {
    const stable = stableStepAlong(task, courseOfCurves(system, curves), to);
    return stable === undefined ? undefined : { cause: { kind: 'unstable', stableH: stable * stretch }, x };
  }
  const untold: BlowUp = { cause: { kind: isAdaptive(settings.integrator) ? 'vanishing-steps' : 'cannot-tell' }, x };
  if (!isSystemShot(end)) {
    const about = iterates.findLast((_, k) => termsAt(settings, k) === 'exact');
    return (about && instabilityAlong(about, t)) ?? untold;
  }
  const path = truePathOf(system, end);
  const endsThere = path.end !== 'reached' && path.to <= t + LAG * meshOf(system, settings.N).h;
  if (endsThere && (path.end === 'infinite' || path.end === 'overflow'))
    return { cause: { kind: path.end }, x: placeOf(system, end.interval, path.to) };
  const strayed = of === 'trajectory' && path.end !== 'cannot-tell' && !isAdaptive(settings.integrator);
  // A step that is stable only as far as this trajectory got would fail a little further on.
  const unstable = instabilityAlong(path.curves, Math.min(t, path.to)) && instabilityAlong(path.curves, path.to);
  return unstable ?? (strayed ? { cause: { kind: 'strayed' }, x } : untold);
}

import { measureSystem } from '../../findings/general/errors';
import { leewayIn } from '../../findings/general/leeway';
import { systemLimit } from '../../findings/general/limit';
import { inUnits, scaledErrors, yardstickFor, yardstickOf, type Yardstick } from '../../findings/general/yardstick';
import { plainNoise } from '../../findings/noise';
import { catalog } from '../../methods/catalog';
import { sizesOf } from '../../methods/general/curves';
import { startingFrom } from '../../methods/general/restart';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { Curves, SystemTask } from '../../methods/general/types';
import { last, maxAbs, maxDistance } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { againstLimit, endOf, withoutLimit, type Approaching } from '../convergence';
import { MOST_STEPS, newtonsLastFactor, theoryFrom, type Theory } from '../theory';
import { limitOfRule, pinned } from './settling';
import { stepFactor } from './stepFactor';

/** A solution knows which of its unknowns are 0. A limit far from every solution has only its own sizes. */
function yardstickNear({ system }: SystemTask, limit: Curves, solutions: SystemSolution[]): Yardstick {
  const measured = measureSystem(system, { iterates: [limit] }, solutions, { leewayOf: leewayIn(system) });
  return measured?.approaches ? yardstickFor(system, measured.nearest) : yardstickOf(system, sizesOf(limit));
}

/** `jumps` if the equations or the conditions may jump as z changes. */
export function systemConvergence(task: SystemTask, solutions: SystemSolution[], jumps: boolean): Approaching {
  const { system, settings } = task;
  const { iterates, distances, ending } = runSystem(task);
  const measured = measureSystem(system, { iterates }, solutions);
  const end = endOf(ending);
  const own = end === 'failed' ? undefined : systemLimit(task, last(iterates));
  const found = own ?? (measured && systemLimit(task, measured.exact));
  const yardstick = found && yardstickNear(task, found, solutions);
  const newtons = yardstick && pinned(task, found, yardstick);
  if (!newtons) return withoutLimit(distances, end, measured && scaledErrors(system, measured));

  const curves = iterates.map((iterate) => inUnits(yardstick, iterate));
  const { u, noise: ownNoise } = limitOfRule(task, newtons, yardstick);
  // A limit of 0 has no round-off of its own, and keeps a trace of the start's.
  const trace = plainNoise(curves[0]);
  const noise = ownNoise + (maxAbs(u) <= trace ? trace : 0);
  const errorsFrom = (k: number): number[] => {
    const newton = {
      method: catalog[settings.method].limit.by,
      linearization: 'newton',
      damping: 'none',
      tol: 0,
      max: MOST_STEPS,
    } as const;
    const onward = runSystem(variedSystem(startingFrom(task, iterates[k]), newton)).iterates;
    return onward.map((iterate) => maxDistance(inUnits(yardstick, iterate), u));
  };
  const theoryFor = (errors: number[]): Theory | undefined =>
    theoryFrom(settings, {
      jumps,
      iterates,
      newtonsLastFactor: () => (system.linear ? 0 : newtonsLastFactor(errors, noise, errorsFrom)),
      dominant: () => stepFactor(task, newtons.curves),
    });
  return againstLimit(settings, { curves, end }, { u, noise }, theoryFor);
}

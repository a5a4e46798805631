import { DIVISOR_SLACK } from '../../numerics/dormandPrince';
import { allFinite, FirstOrderForm, type Terms } from '../../numerics/general/firstOrder';
import { integrateFlow } from '../../numerics/general/integrate';
import type { Flow } from '../../numerics/general/rungeKutta';
import { freeEntries, missedConditions, totalOrder, type System } from '../../numerics/general/system';
import { afterStop, bare, onAnInterval, SystemBreakdown } from './breakdown';
import { conditionsAt, undefinedConditions, type Conditions } from './conditions';
import { curvesOf } from './curves';
import { meshOf } from './setup';
import type { SystemSettings, SystemShot } from './types';

export interface Trajectory {
  shot: SystemShot;
  conditions: Conditions;
  /** For each point of the conditions: z, and then Z's column for each free value, if terms were given. */
  atPoints: Float64Array[];
}

export type Integration = Pick<SystemSettings, 'N' | 'integrator' | 'rtol'>;

/** z(a), and if `withZ` the columns of Z(a) = I that belong to the free entries. */
export function startOf(system: System, free: number[], withZ: boolean): Float64Array {
  const { size, fixed } = system;
  const y = new Float64Array(withZ ? size * (1 + free.length) : size);
  for (const { entry, value } of fixed) y[entry] = value;
  freeEntries(system).forEach((entry, i) => {
    y[entry] = free[i];
    if (withZ) y[(i + 1) * size + entry] = 1;
  });
  return y;
}

/** z' = F, and Z' = A Z. */
export function flowOf(form: FirstOrderForm, terms?: Terms): Flow {
  const { size } = form.system;
  return {
    chained: form.chained,
    rate(t, y, rate) {
      form.evaluate(t, y, terms);
      for (let c = 0; c < y.length; c++) rate[c] = c < size ? form.F[c] : 0;
      if (terms) form.addProducts(y, size, rate);
    },
  };
}

/** Integrates from the free values, with Z if given A's terms. Throws unless the trajectory has finite misses. */
export function shooter(system: System, settings: Integration): (free: number[], terms?: Terms) => Trajectory {
  const { integrator, rtol, N } = settings;
  const kept = totalOrder(system);
  const route = { mesh: meshOf(system, N), points: system.points, integrator, rtol, kept, slack: DIVISOR_SLACK };
  const form = new FirstOrderForm(system);
  const missed = missedConditions(system);
  return function shootFrom(free: number[], terms?: Terms): Trajectory {
    if (!allFinite(free)) throw new SystemBreakdown({ outcome: 'diverged', why: 'overflow' });
    const start = startOf(system, free, terms !== undefined);
    const frame = onAnInterval(curvesOf(system, [], [...start.subarray(kept, system.size)]));
    form.unsound = undefined;
    const { columns, atPoints, steps, stop } = integrateFlow(flowOf(form, terms), start, route);
    const shot = { ...frame, values: columns, free, misses: missed.map(() => NaN), steps };
    if (stop) {
      const ending = afterStop(system, shot, stop, form.unsound);
      // Where only Z failed, the trajectory is whole without it.
      throw new SystemBreakdown(ending, bare(terms ? shootFrom(free).shot : shot));
    }
    const conditions = conditionsAt(system, atPoints);
    shot.misses = missed.map((i) => conditions.g[i]);
    if (!allFinite(shot.misses)) throw new SystemBreakdown(undefinedConditions, bare(shot));
    return { shot, conditions, atPoints };
  };
}

/** The trajectory from any free values. Its misses are NaN if it failed. */
export function shoot(system: System, settings: Integration, free: number[]): SystemShot {
  try {
    return shooter(system, settings)(free).shot;
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
    const misses = free.map(() => NaN);
    if (error.shot) return { ...error.shot, free, misses };
    const values = Array.from({ length: totalOrder(system) }, () => new Float64Array(settings.N).fill(NaN));
    const constants = [...startOf(system, free, false).subarray(values.length)];
    return { ...curvesOf(system, values, constants), free, misses };
  }
}

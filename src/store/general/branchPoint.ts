import type { SystemPickable } from '../../analysis/general/branches';
import { likenessOfCurves, type Sketch } from '../../findings/general/sketch';
import { uses } from '../../methods/catalog';
import { totalOrder, type Layout } from '../../numerics/general/system';
import type { Patch } from '../../scene/keys';
import type { SystemResult } from '../../solve/general/result';
import { startPatch } from './starting';

export function sketchOfPoint(layout: Layout, { interval, samples, start }: SystemPickable): Sketch {
  // A sketch reads only the unknowns, and not their derivatives.
  const values = layout.orders.flatMap((order, i) => new Array<Float64Array>(order).fill(samples[i]));
  return likenessOfCurves(layout, { values, constants: start.slice(totalOrder(layout)), interval });
}

/** The edit that starts a shooting method at a point of a branch. */
export const shotPatch = (result: SystemResult, { free, free2 }: SystemPickable): Patch => ({
  ...startPatch(result, free),
  slope2: uses(result.job.settings.method, 'slope2') && free2[0] !== free[0] ? String(free2[0]) : undefined,
});

import type { SystemPickable } from '../../analysis/general/branches';
import { SKETCHES, sketchOf, type Sketch } from '../../findings/general/sketch';
import { uses } from '../../methods/catalog';
import { totalOrder, type Layout } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import type { Piecewise } from '../../numerics/piecewise';
import type { Patch } from '../../scene/keys';
import type { SystemResult } from '../../solve/general/result';
import { startPatch } from './starting';

/** With more unknowns than this, polynomials of degree 8 would make a guess too long to be read. */
const MOST_FINE = 6;

/** A parabola through each three of an odd number of evenly spaced values. */
function parabolas(x: Float64Array, y: Float64Array): Piecewise {
  const breaks = x.filter((_, i) => i % 2 === 0);
  const coefficients = Array.from(breaks.subarray(1), (_, piece) => {
    const [left, middle, right] = y.subarray(2 * piece);
    return [(left + 4 * middle + right) / 6, (right - left) / 2, (left - 2 * middle + right) / 3];
  });
  return { breaks, terms: 3, coefficients: Float64Array.from(coefficients.flat()) };
}

export function sketchOfPoint(layout: Layout, { interval, samples, start }: SystemPickable): Sketch {
  const { x } = uniformMesh(...interval, samples[0].length);
  // A sketch reads only the unknowns, and not their derivatives.
  const values = layout.orders.flatMap((order, i) => new Array<Float64Array>(order).fill(samples[i]));
  const curves = values.map((y) => parabolas(x, y));
  const solution = {
    x,
    values,
    curves,
    constants: start.slice(totalOrder(layout)),
    errorEstimates: [],
    milliseconds: 0,
  };
  return sketchOf(layout, solution, SKETCHES[layout.orders.length > MOST_FINE ? 1 : 2]);
}

/** The edit that starts a shooting method at a point of a branch. */
export const shotPatch = (result: SystemResult, { free, free2 }: SystemPickable): Patch => ({
  ...startPatch(result, free),
  slope2: uses(result.job.settings.method, 'slope2') && free2[0] !== free[0] ? String(free2[0]) : undefined,
});

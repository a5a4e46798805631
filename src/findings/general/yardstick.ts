import { judgedEntries, noisesOf, type SystemErrors } from './errors';
import type { Errors } from '../errors';
import { sizesOf } from '../../methods/general/curves';
import type { Curves } from '../../methods/general/types';
import type { Layout } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';

/** The entries of z whose errors count, which are the unknowns and the constants, each with the unit that it is measured in. */
export type Yardstick = { entry: number; unit: number }[];

/**
 * Several unknowns have different units, so each is measured by its size. A sole one is measured as it is, and so is
 * one that cannot be told from 0. `sizes` and `noises` are for each entry of z.
 */
export function yardstickOf(layout: Layout, sizes: number[], noises: number[] = []): Yardstick {
  const entries = judgedEntries(layout);
  const hasSize = (entry: number): boolean => entries.length > 1 && sizes[entry] > (noises[entry] ?? 0);
  return entries.map((entry) => ({ entry, unit: hasSize(entry) ? sizes[entry] : 1 }));
}

export const yardstickFor = (layout: Layout, solution: SystemSolution): Yardstick =>
  yardstickOf(layout, sizesOf({ ...solution, interval: [NaN, NaN] }), noisesOf(solution));

/** The unknowns one after another and then the constants, each in its unit. */
export function inUnits(
  yardstick: Yardstick,
  { values, constants }: Pick<Curves, 'values' | 'constants'>,
): Float64Array {
  const columns = yardstick.map(({ entry }) => values[entry] ?? [constants[entry - values.length]]);
  const all = new Float64Array(columns.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  columns.forEach((column, j) => {
    for (let i = 0; i < column.length; i++) all[at++] = column[i] / yardstick[j].unit;
  });
  return all;
}

/** Of amounts for each entry of z. */
export const largestIn = (yardstick: Yardstick, amounts: number[]): number =>
  maxAbs(yardstick.map(({ entry, unit }) => amounts[entry] / unit));

/** A run's errors, measured by its nearest solution's sizes. */
export function scaledErrors(layout: Layout, errors: SystemErrors): Pick<Errors, 'approaches' | 'noise' | 'error'> {
  const yardstick = errors.fit
    ? yardstickOf(layout, sizesOf(errors.exact), errors.noises)
    : yardstickFor(layout, errors.nearest);
  return {
    approaches: errors.approaches,
    noise: largestIn(yardstick, errors.noises),
    error: (k) => largestIn(yardstick, errors.errorsOf(k)),
  };
}

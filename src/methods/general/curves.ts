import type { Cubic } from '../../numerics/general/cubic';
import { intervalAt, totalOrder, type Frame, type System } from '../../numerics/general/system';
import { maxAbs, maxDistance } from '../../numerics/vectors';
import type { Curves, SystemIterate, SystemShot } from './types';

export const isSystemShot = (iterate: SystemIterate): iterate is Extract<SystemIterate, SystemShot> =>
  'free' in iterate;

/** z with its constants, and 0 for the rest. */
export function withConstants(system: Frame, constants: number[]): Float64Array {
  const z = new Float64Array(system.size);
  z.set(constants, totalOrder(system));
  return z;
}

export const curvesOf = (system: System, values: Float64Array[], constants: number[]): Curves => ({
  values,
  constants,
  interval: intervalAt(system, withConstants(system, constants)),
});

/** z at mesh point i. */
export const pointOf = ({ values, constants }: Curves, i: number): Float64Array =>
  Float64Array.from([...values.map((column) => column[i]), ...constants]);

/** Writes z at the place to which `cubic` was moved. */
export function readAt({ values, constants }: Curves, cubic: Cubic, z: Float64Array): Float64Array {
  for (let j = 0; j < values.length; j++) z[j] = cubic.of(values[j]);
  for (let j = 0; j < constants.length; j++) z[values.length + j] = constants[j];
  return z;
}

/** The x that belongs to a t. */
export const placeOf = ({ a, b, ends }: System, [start, end]: Curves['interval'], t: number): number =>
  ends ? start + ((t - a) / (b - a)) * (end - start) : t;

/** The largest size of each entry of z. */
export const sizesOf = ({ values, constants }: Curves): number[] => [...values.map(maxAbs), ...constants.map(Math.abs)];

/** For each entry of z, its largest difference between curves on one mesh. */
export const gapsBetween = (one: Curves, other: Curves): number[] => [
  ...one.values.map((column, j) => maxDistance(column, other.values[j])),
  ...one.constants.map((constant, j) => Math.abs(constant - other.constants[j])),
];

/** Whether they are finite to the end, which a trajectory that failed is not. */
export const areWhole = ({ values }: Curves): boolean => values.every((column) => Number.isFinite(column.at(-1)));

import { maxAbs } from '../numerics/vectors';
import { shareOf, type Curve, type Shot, type Superposed } from './iterates';

/** How a method says how far it is from done. */
export interface Gauge<I> {
  /** What is compared with `tol`. */
  distance(iterate: I): number;
  /** How far the unknown moved to reach an iterate. */
  move(iterate: I, before: I): number;
  /** The size of the unknown. */
  size(iterate: I): number;
  /** The size of the numbers whose round-off limits the move to an iterate. */
  roundOffScale(iterate: I): number;
}

export const byMiss: Gauge<Shot & { l?: number }> = {
  distance: ({ miss }) => Math.abs(miss),
  move: ({ slope }, before) => Math.abs(slope - before.slope),
  size: ({ slope }) => Math.abs(slope),
  roundOffScale: ({ u, slope, l }) => Math.max(Math.abs(slope), l ? maxAbs(u) / Math.abs(l) : 0),
};

export const byStep: Gauge<Curve> = {
  distance: ({ step = Infinity }) => step,
  move: ({ step = NaN }, before) => shareOf(before) * step,
  size: ({ u }) => maxAbs(u),
  roundOffScale: ({ u }) => maxAbs(u),
};

/** A sum of two large solutions has their round-off. */
export const bySuperposedStep: Gauge<Superposed> = {
  ...byStep,
  roundOffScale: ({ u, parts }) => Math.max(maxAbs(u), maxAbs(parts?.particular ?? [])),
};

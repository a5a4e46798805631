import type { Range } from '../../../analysis/graph';
import { interpolate } from '../../../numerics/mesh';
import { rangeOver } from '../../../numerics/spread';
import { last } from '../../../numerics/vectors';
import type { Axis } from '../../plot/marks';

// How eigenvalues are spread over an axis or a track. They are given rising, and at least one.

/** If the eigenvalues on one side of their median reach this many times as far as the rest, those are crowded. */
const LOPSIDED = 5;

/** An axis that is logarithmic if they crowd toward 0, as a beam's and an atom's do. */
export function axisOver(values: number[], range: Range, title: string): Axis {
  const median = (values[Math.floor((values.length - 1) / 2)] + values[Math.floor(values.length / 2)]) / 2;
  const [near, far] = [values[0], last(values)].sort((one, other) => Math.abs(one) - Math.abs(other));
  const crowded = Math.abs(far - median) > LOPSIDED * Math.abs(near - median);
  const core = Math.max(Math.abs(near), Math.abs(near - median) / 100);
  return { range, title, signedLog: crowded ? core : undefined };
}

export interface Spacing {
  /** From 0 to 1 along a track, and on beyond its ends. */
  shareOf(value: number): number;
  valueAt(share: number): number;
}

export const linearSpacing = ([low, high]: Range): Spacing => ({
  shareOf: (value) => (value - low) / (high - low),
  valueAt: (share) => low + share * (high - low),
});

/** Gives each eigenvalue the middle of an equal part, so that close ones are as easy to reach as far ones. */
export function evenSpacing(values: number[]): Spacing {
  const [low, high] = rangeOver(values);
  const knots = [low, ...values, high];
  const shares = [0, ...values.map((_, i) => (i + 0.5) / values.length), 1];
  return { shareOf: (value) => interpolate(knots, shares, value), valueAt: (at) => interpolate(shares, knots, at) };
}

import { last } from './vectors';

/** A gap this many times smaller than the next lies within a cluster. */
export const CLUSTER = 30;

function roomBefore(values: number[]): number {
  const gaps = values.slice(1).map((value, i) => Math.abs(value - values[i]));
  return (gaps.find((gap, i) => gap > 0 && !(CLUSTER * gap < gaps[i + 1])) ?? (Math.abs(values[0]) || 2)) / 2;
}

/** A range that holds some rising values, and half a gap more at each end. */
export const rangeOver = (values: number[]): [number, number] => [
  values[0] - roomBefore(values),
  last(values) + roomBefore(values.toReversed()),
];

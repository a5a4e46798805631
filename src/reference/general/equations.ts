import type { Layout, Mapping } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import type { Budget } from '../budget';
import { atPoints, type Grid } from './grid';

/** What the solver works on: a problem whose derivatives are by t itself, and the budget that its work counts against. */
export interface Equations extends Layout {
  points: number[];
  /** The breaks that every mesh has: the points and the landmarks. */
  anchors: number[];
  f: Mapping;
  fz: Mapping;
  g: Mapping;
  /** Of f with its Jacobian, in arithmetic operations. */
  cost: number;
  budget: Budget;
}

/** Other equations on the same interval. All have one shape, which keeps the engine's code for them fast. */
export function altered(own: Equations, change: Partial<Pick<Equations, 'size' | 'f' | 'fz' | 'g'>>): Equations {
  const { orders, points, anchors, cost, budget } = own;
  const { size = own.size, f = own.f, fz = own.fz, g = own.g } = change;
  return { orders, size, points, anchors, f, fz, g, cost, budget };
}

/** The same mapping of an input in which each run of n entries is followed by `extra` that it ignores. */
function widened(mapping: Mapping, rows: number, runs: number, n: number, extra: number): Mapping {
  const narrow = new Float64Array(runs * n);
  const own = new Float64Array(rows * runs * n);
  return (t, input, values, jacobian) => {
    for (let p = 0; p < runs; p++) for (let j = 0; j < n; j++) narrow[p * n + j] = input[p * (n + extra) + j];
    mapping(t, narrow, values, own);
    for (let p = 0; p < rows * runs; p++) for (let j = 0; j < n; j++) jacobian[p * (n + extra) + j] = own[p * n + j];
  };
}

/** With more unknown constants, on which nothing depends yet, and for which there are no conditions yet. */
export function withConstants(own: Equations, extra: number): Equations {
  const { orders, size, points } = own;
  return altered(own, {
    size: size + extra,
    fz: widened(own.fz, orders.length, 1, size, extra),
    g: widened(own.g, size, points.length, size, extra),
  });
}

/** row · z(points) = value */
export interface Pin {
  row: Float64Array;
  value: number;
}

export const dot = (one: Float64Array, other: Float64Array): number =>
  one.reduce((sum, entry, j) => sum + entry * other[j], 0);

/** With these as its last conditions. */
export function pinned(own: Equations, pins: Pin[]): Equations {
  const first = own.size - pins.length;
  const g: Mapping = (t, input, values, jacobian) => {
    own.g(t, input, values, jacobian);
    pins.forEach(({ row, value }, i) => {
      values[first + i] = dot(row, input) - value;
      jacobian.set(row, (first + i) * row.length);
    });
  };
  return altered(own, { g });
}

/** The size of each condition's terms, for entries of these sizes. */
export function termsOf({ size: n, points, g }: Equations, grid: Grid, units: Float64Array): number[] {
  const z = atPoints(grid, points);
  const jacobian = new Float64Array(n * z.length);
  g(NaN, z, new Float64Array(n), jacobian);
  return Array.from({ length: n }, (_, i) => maxAbs(z.map((_, j) => jacobian[i * z.length + j] * units[j % n])) || 1);
}

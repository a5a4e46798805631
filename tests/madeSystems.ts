import type { SystemSettings } from '../src/methods/general/types';
import { between } from '../src/numerics/problem';
import { freeEntries, type Mapping, type System } from '../src/numerics/general/system';
import { randomFrom } from './problems';

/** Row i is Σ_j linear_ij w_j + bent_ij sin w_j + level_i cos t, with its exact Jacobian. */
function mappingOf(linear: number[][], bent: number[][], level: number[], timed: boolean): Mapping {
  return (t, w, values, jacobian) =>
    linear.forEach((row, i) => {
      values[i] = level[i] * (timed ? Math.cos(t) : 1);
      row.forEach((factor, j) => {
        values[i] += factor * w[j] + bent[i][j] * Math.sin(w[j]);
        jacobian[i * row.length + j] = factor + bent[i][j] * Math.cos(w[j]);
      });
    });
}

/** One to three mildly nonlinear equations of orders 1 to 3. Conditions link the ends and a point that no mesh holds. */
export function randomSystem(seed: number, { linearConditions = false } = {}): System {
  const random = randomFrom(seed);
  const numbers = (count: number, size: number): number[] =>
    Array.from({ length: count }, () => random.between(-size, size));
  const orders = Array.from({ length: 1 + (seed % 3) }, () => random.pick([1, 2, 3]));
  const size = orders.reduce((sum, order) => sum + order);
  const points = seed % 2 ? [0, Math.SQRT1_2, 1] : [0, 1];
  const matrix = (rows: number, columns: number, most: number): number[][] =>
    Array.from({ length: rows }, () => numbers(columns, most));
  const f = mappingOf(
    matrix(orders.length, size, 0.4),
    matrix(orders.length, size, 0.4),
    numbers(orders.length, 1),
    true,
  );
  const width = points.length * size;
  // Each condition is mainly about an entry of its own, at one of the points, so that the problem is well posed.
  const linear = matrix(size, width, 0.3 / width).map((row, i) =>
    row.with(random.pick([...points.keys()]) * size + i, 1),
  );
  const g = mappingOf(linear, matrix(size, width, linearConditions ? 0 : 0.2 / width), numbers(size, 1), false);
  const anything = (): ReturnType<typeof between> => between(-Infinity, Infinity);
  const outline = { f: anything, q: anything, p: anything, switches: [], shapes: [], cost: 1 };
  return { orders, size, a: 0, b: 1, points, fixed: [], constants: [], linear: false, f, fz: f, g, outline };
}

export const settingsFor = (system: System, change: Partial<SystemSettings>): SystemSettings => ({
  method: 'shooting',
  linearization: 'newton',
  damping: 'none',
  segments: 4,
  degree: 8,
  points: 'chebyshev',
  N: 21,
  boundary: 'three-point',
  difference: 'central',
  integrator: 'rk4',
  rtol: 1e-9,
  direction: 'forward',
  slope: 0,
  slope2: 1,
  start: freeEntries(system).map(() => 0.1),
  tol: 1e-12,
  max: 200,
  ...change,
});

import { totalOrder } from '../../numerics/general/system';
import { zeros } from '../../numerics/pool';
import { maxAbs } from '../../numerics/vectors';
import { Blocks } from './blocks';
import type { Equations } from './equations';
import type { Shape } from './grid';

/** Bending a shape by a term of one degree more costs this many times as much. */
const DEARER = 30;
/** Terms beyond an unknown's order, for conditions that crowd on one unknown. */
const SPARE_TERMS = 2;
/** Nonlinear conditions need several steps, and are then met well enough for a start. */
const MOST_STEPS = 8;
/** Keeps conditions that cannot be told apart from making the step singular. */
const RIDGE = 1e-14;

/** For each unknown, the coefficients of a polynomial in the distance from the middle, as a share of the interval. */
type Polynomials = number[][];

/** Adds each unknown's polynomial and its derivatives to z. */
function addTo(z: Float64Array, { orders, anchors }: Equations, polynomials: Polynomials, t: number): void {
  const length = anchors[anchors.length - 1] - anchors[0];
  const share = (t - anchors[0]) / length - 0.5;
  for (let u = 0, e = 0; u < orders.length; u++) {
    const terms = polynomials[u];
    for (let l = 0, scale = 1; l < orders[u]; l++, e++, scale *= l / length) {
      let sum = 0;
      for (let k = terms.length - 1; k >= l; k--) sum = terms[k] + (sum * share * (k + 1)) / (k + 1 - l);
      z[e] += scale * sum;
    }
  }
}

/** A shape plus the plainest polynomials that make it meet the conditions: the general form of the straight line. */
export function bentToFit(equations: Equations, shape: Shape, units: number[]): Shape {
  const { orders, size: n, points, g } = equations;
  const polynomials = orders.map((order) => Array<number>(order + SPARE_TERMS).fill(0));
  const bent: Shape = (t, z) => {
    shape(t, z);
    addTo(z, equations, polynomials, t);
  };
  const z = zeros(n);
  const atPoints = (write: Shape): Float64Array => {
    const all = zeros(points.length * n);
    points.forEach((t, p) => {
      write(t, z.fill(0));
      all.set(z, p * n);
    });
    return all;
  };
  const terms = polynomials.flatMap((own, u) =>
    own.map((_, k) => {
      const weight = units[u] / DEARER ** Math.min(k, 4);
      const alone = polynomials.map((_, other) => (other === u ? own.map((_, m) => (m === k ? weight : 0)) : []));
      return { u, k, weight, values: atPoints((t, into) => addTo(into, equations, alone, t)) };
    }),
  );

  // Gauss and Newton's method, with the least change at each step.
  const misses = zeros(n);
  const jacobian = zeros(n * points.length * n);
  const normal = new Blocks(1, n);
  for (let step = 0, first = NaN; step < MOST_STEPS; step++) {
    g(NaN, atPoints(bent), misses, jacobian);
    if (step === 0) first = maxAbs(misses);
    if (!(maxAbs(misses) > 1e-6 * first)) break;
    const effects = terms.map(({ values }) => {
      const effect = [];
      for (let i = 0, at = 0; i < n; i++) {
        let sum = 0;
        for (let j = 0; j < values.length; j++) sum += jacobian[at++] * values[j];
        effect.push(sum);
      }
      return effect;
    });
    const { entries } = normal;
    entries.fill(0);
    for (const effect of effects)
      for (let i = 0; i < n * n; i++) entries[i] += effect[Math.floor(i / n)] * effect[i % n];
    for (let i = 0; i < n * n; i += n + 1) entries[i] = entries[i] * (1 + RIDGE) || Infinity;
    normal.factor(0);
    normal.solve(0, misses, 0);
    if (!(maxAbs(misses) < Infinity)) break;
    terms.forEach(({ u, k, weight }, m) => {
      polynomials[u][k] -= weight * effects[m].reduce((sum, entry, i) => sum + entry * misses[i], 0);
    });
  }
  return bent;
}

export interface Wave {
  level: number;
  amplitude: number;
  /** How many half waves fill the interval. */
  halves: number;
  phase: number;
}

/** Each unknown as a sum of waves, with the constants. */
export function wavy(equations: Equations, waves: Wave[][], constants: number[]): Shape {
  const { orders, anchors } = equations;
  const length = anchors[anchors.length - 1] - anchors[0];
  const first = totalOrder(equations);
  return (t, z) => {
    for (let e = 0; e < z.length; e++) z[e] = e < first ? 0 : constants[e - first];
    for (let u = 0, e = 0; u < waves.length; e += orders[u++]) {
      for (const { level, amplitude, halves, phase } of waves[u]) {
        const rate = (Math.PI * halves) / length;
        z[e] += level;
        for (let l = 0, size = amplitude; l < orders[u]; l++, size *= rate)
          z[e + l] += size * Math.sin(rate * (t - anchors[0]) + phase + (l * Math.PI) / 2);
      }
    }
  };
}

/** Half a wave in each unknown, for a problem whose Jacobian is singular on level curves. */
export const bulging = (equations: Equations, constants: number[]): Shape =>
  wavy(
    equations,
    equations.orders.map(() => [{ level: 0, amplitude: 0.5, halves: 1, phase: 0 }]),
    constants,
  );

import { valueAt, type Piecewise } from '../../numerics/piecewise';
import { addScaled } from '../../numerics/vectors';
import type { Equations } from './equations';
import type { Shape } from './grid';

const STEPS = 64;
/** In evaluations, beside that of f. */
const STAGE_COST = 1;
/** A trajectory that grows to this many times the sizes in hand is of no use as a start. */
const LOST = 100;

/**
 * The trajectory that starts as a shape does, by the classical Runge-Kutta method. Nothing if it gets lost. Each further
 * lap starts where the last one ended, and so draws nearer to a stable periodic solution.
 */
export function shotLike(equations: Equations, shape: Shape, sizes: number[], laps: number): Shape | undefined {
  const { orders, size: n, anchors, f, cost, budget } = equations;
  const a = anchors[0];
  const h = (anchors[anchors.length - 1] - a) / STEPS;
  const tops = new Float64Array(n);
  const ignored = new Float64Array(orders.length * n);
  const [k1, k2, k3, k4, stage] = Array.from({ length: 5 }, () => new Float64Array(n));
  function slopeAt(t: number, z: Float64Array, slope: Float64Array): void {
    f(t, z, tops, ignored);
    for (let u = 0, e = 0; u < orders.length; u++)
      for (let l = 1; l <= orders[u]; l++, e++) slope[e] = l < orders[u] ? z[e + 1] : tops[u];
  }
  const z = new Float64Array(n);
  const path = new Float64Array((STEPS + 1) * n);
  shape(a, z);
  for (let step = 0; step < laps * STEPS; step++) {
    const i = step % STEPS;
    if (i === 0) path.set(z);
    const t = a + i * h;
    // Just inside, since an end may be singular.
    slopeAt(i === 0 ? t + h / 4 : t, z, k1);
    slopeAt(t + h / 2, addScaled(z, h / 2, k1, stage), k2);
    slopeAt(t + h / 2, addScaled(z, h / 2, k2, stage), k3);
    slopeAt(i === STEPS - 1 ? t + (3 * h) / 4 : t + h, addScaled(z, h, k3, stage), k4);
    for (let e = 0; e < n; e++) path[(i + 1) * n + e] = z[e] += (h * (k1[e] + 2 * k2[e] + 2 * k3[e] + k4[e])) / 6;
    budget.spend(4 * (STAGE_COST + cost / 150));
    for (let u = 0, e = 0; u < orders.length; e += orders[u++])
      if (!(Math.abs(z[e]) < LOST * sizes[u])) return undefined;
  }
  return (t, into) => {
    const i = Math.max(0, Math.min(STEPS - 1, Math.floor((t - a) / h)));
    const share = (t - a) / h - i;
    for (let e = 0; e < n; e++) into[e] = (1 - share) * path[i * n + e] + share * path[(i + 1) * n + e];
  };
}

/** Shares of the interval at which a trajectory is compared with the solutions. */
const PROBES = [0.13, 0.37, 0.61, 0.89];
/** At this many sizes from a solution, a miss counts double. */
const REPULSION = 2;

/**
 * How far a trajectory is from meeting the conditions, whose terms have the sizes `terms`. It is deflated by the known
 * solutions (Farrell, Birkisson and Funke, 2015), so that one which merely follows them scores badly.
 */
export function deflatedMiss(
  equations: Equations,
  shot: Shape,
  terms: number[],
  sizes: number[],
  known: Piecewise[][],
): number {
  const { orders, size: n, points, g } = equations;
  const z = new Float64Array(n);
  const all = new Float64Array(points.length * n);
  points.forEach((t, p) => {
    shot(t, z);
    all.set(z, p * n);
  });
  g(NaN, all, z, new Float64Array(n * all.length));
  const miss = Math.hypot(...z.map((value, i) => value / terms[i]));
  const distances = known.map(() => 0);
  for (const share of PROBES) {
    const t = points[0] + share * (points[points.length - 1] - points[0]);
    shot(t, z);
    for (let u = 0, e = 0; u < orders.length; e += orders[u++])
      known.forEach(
        (curves, k) => (distances[k] = Math.max(distances[k], Math.abs(z[e] - valueAt(curves[e], t)) / sizes[u])),
      );
  }
  return miss * (1 + (REPULSION / Math.min(...distances)) ** 2);
}

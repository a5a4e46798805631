import { addScaled } from '../../numerics/vectors';
import type { Equations } from './equations';
import type { Shape } from './grid';
import { bentToFit, wavy } from './starts';

export type Random = () => number;

/** Park and Miller's generator, so that a search is the same each time. */
export function randomNumbers(seed: number): Random {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** About what a random start is drawn. */
export interface Likeness {
  /** Of each unknown. */
  sizes: number[];
  constants: number[];
  /** From 0 to 1. A tame start has few waves and stays near the sizes and constants, so plain solutions come first. */
  wildness: number;
}

/** Most starts are within this factor of the sizes in hand, and one in three within its cube. */
const SPREAD = 5;
const MOST_HALF_WAVES = 7;

/** A random sum of waves that meets the conditions. */
export function randomShape(equations: Equations, { sizes, constants, wildness }: Likeness, random: Random): Shape {
  const signed = (): number => 2 * random() - 1;
  const factor = (): number => SPREAD ** (signed() * (random() < 2 / 3 ? 1 : 1 + 2 * wildness));
  const common = factor();
  const mostHalves = 2 + (MOST_HALF_WAVES - 2) * wildness * random() ** 2;
  const own = sizes.map((size) => size * common * SPREAD ** (signed() / 2));
  const waves = own.map((size) =>
    [1, 0.4].map((share) => ({
      level: random() < 0.5 ? 0 : share * size * signed(),
      amplitude: share * size * signed(),
      halves: 0.5 + mostHalves * random(),
      phase: 2 * Math.PI * random(),
    })),
  );
  const sign = (): number => (random() < wildness / 4 ? -1 : 1);
  const varied = constants.map((value) => sign() * (value || signed()) * factor() * 2 ** signed());
  return bentToFit(equations, wavy(equations, waves, varied), own);
}

const STEPS = 96;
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

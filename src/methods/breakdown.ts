import { evaluateAt, type Ends, type Field, type Point } from '../numerics/problem';
import type { Ending, Iterate } from './types';

/** Thrown by a method that cannot go on, with what it has of the iterate that it was computing. */
export class Breakdown extends Error {
  constructor(
    readonly ending: Ending,
    readonly unfinished?: Iterate,
  ) {
    super(ending.outcome);
  }
}

/** l, unless it is 0 to within the round-off of the values that it was made from. */
export function usableDivisor(l: number, scale: number): number {
  if (Math.abs(l) <= 64 * Number.EPSILON * scale) throw new Breakdown({ outcome: 'singular', what: 'divisor' });
  return l;
}

export const isSound = (point: Point): boolean => Number.isFinite(point.f + point.q + point.p);

/** Says which term has no real value at a point that is not sound, or nothing if a value merely overflowed. */
export function undefinedTerm(field: Field, point: Point, { a, b }: Ends): Ending | undefined {
  const { x, u, v } = point;
  const term = (['f', 'q', 'p'] as const).find((name) => !Number.isFinite(point[name]));
  if (!term || !Number.isFinite(u + v)) return undefined;
  const finiteAt = (x: number, u: number, v: number): boolean => Number.isFinite(evaluateAt(field, x, u, v)[term]);
  const inward = (x < (a + b) / 2 ? 1e-6 : -1e-6) * (b - a);
  // Beside a pole the value is finite again; beside an overflow it is not.
  const overflow = Number.isNaN(point[term])
    ? Math.max(Math.abs(u), Math.abs(v)) > 1e50
    : ![1e-6, -1e-6].some((nudge) => finiteAt(x + inward, u + nudge, v + nudge));
  if (overflow) return undefined;
  const singularEnd = (x === a || x === b) && finiteAt(x + inward, u, v) && !finiteAt(x, u + 0.1, v + 0.1);
  return { outcome: 'undefined', term, x, u, v, singularEnd };
}

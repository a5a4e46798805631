import { evaluateAt, straightLine, type Ends, type Field, type Point } from '../numerics/problem';
import { bare, type Iterate, type Shot } from './iterates';
import { Halt } from './loop';
import type { Ending } from './types';

export class Breakdown extends Halt<Ending, Iterate> {}

/** Takes a step from a shot that has not been yielded yet. If the step breaks down, the shot still counts. */
export function steppingFrom<T>(shot: Shot, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Breakdown ? new Breakdown(error.ending, bare(shot)) : error;
  }
}

/** l, unless it is 0 to within the round-off of the values that it was made from. */
export function usableDivisor(l: number, scale: number): number {
  if (Math.abs(l) <= 64 * Number.EPSILON * scale) throw new Breakdown({ outcome: 'singular', what: 'divisor' });
  return l;
}

const TERMS = ['f', 'q', 'p'] as const;
type Term = (typeof TERMS)[number];

export const isSound = (point: Point): boolean => Number.isFinite(point.f + point.q + point.p);

/** No term of a problem that makes sense is this large, unless it is on its way to overflow. */
export const HUGE = 1e100;

/** Whether a term is huge where it was last finite, on the way from the straight line. Beside a pole or an edge it is not. */
function overflows(field: Field, { x, u, v }: Point, term: Term, ends: Ends): boolean {
  const line = straightLine(ends);
  const level = line.u + line.v * (x - ends.a);
  for (let share = 0.5; share > 0; share /= 2) {
    const nearer = evaluateAt(field, x, level + share * (u - level), line.v + share * (v - line.v));
    const size = Math.abs(nearer[term]);
    if (size < Infinity) return size > HUGE;
  }
  return false;
}

/** Says which term has no value at a point that is not sound, or nothing if a value merely overflowed. */
export function undefinedTerm(field: Field, point: Point, ends: Ends): Ending | undefined {
  const { a, b } = ends;
  const { x, u, v } = point;
  const term = TERMS.find((name) => !Number.isFinite(point[name]));
  if (!term || !Number.isFinite(u + v) || overflows(field, point, term, ends)) return undefined;
  const finiteAt = (x: number, u: number, v: number): boolean => Number.isFinite(evaluateAt(field, x, u, v)[term]);
  const inward = (x < (a + b) / 2 ? 1e-6 : -1e-6) * (b - a);
  const nudge = (Math.abs(u) + (b - a) * Math.abs(v) || 1) / 10;
  const singularEnd =
    (x === a || x === b) &&
    finiteAt(x + inward, u, v) &&
    [nudge, -nudge].every((by) => !finiteAt(x, u + by, v + by / (b - a)));
  return { outcome: 'undefined', term, x, u, v, singularEnd, huge: Math.abs(point[term]) === Infinity };
}

/** The breakdown at a point of a curve where a term is not finite. */
export function troubleAt(ends: Ends, field: Field, point: Point): Breakdown {
  if (Number.isFinite(point.u + point.v))
    return new Breakdown(undefinedTerm(field, point, ends) ?? { outcome: 'diverged', why: 'overflow' });
  // Only a guess can be like this: any later iterate that is not finite has ended the run.
  return new Breakdown({ outcome: 'undefined', term: 'f', x: point.x, u: point.u, v: point.v, singularEnd: false });
}

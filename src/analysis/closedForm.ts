import { referenceNoise } from '../findings/noise';
import type { Guess } from '../methods/types';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import type { Condition, Problem } from '../numerics/problem';
import { maxAbs, maxDistance, rangeOf } from '../numerics/vectors';
import { searchToEnd } from '../reference/search';
import type { Solution } from '../reference/types';
import { justInside } from './answer';

export type FormMark =
  | { kind: 'right' | 'sign' | 'close' }
  | { kind: 'undefined'; x: number }
  | { kind: 'off'; x: number; misses: ('left' | 'right')[]; meetsBoth: boolean; othersPossible: boolean };

export interface MarkedForm {
  /** Whether there is a solution to compare with. */
  answerable: boolean;
  mark?: FormMark;
}

/** What rounding its constants to four digits may do to a formula, as a share of its size. */
export const ROUNDING = 6e-4;
/** Of the range. Near a large constant, any curve would be within rounding. */
const SHAPE = 1e-2;
/** Terms that cancel can multiply the rounding by this much. */
export const CANCELLING = 5;
/** Of the formula's own size: its round-off, and its change between an end and the point just inside. */
export const AT_AN_END = 1e-9;
/** Prime, so that no wave with a round period hides between the points. */
const INTERVALS = 1009;

/** How far a formula is from a solution, where that is furthest, and how far it may be. */
export interface Gap {
  gap: number;
  x: number;
  allowed: number;
  /** Whether it is the solution with the other sign. */
  negated: boolean;
}

/** Where a formula is compared. A solution's `own` points resolve its layers. */
export const checkedPlaces = (own: Float64Array, { a, b }: Pick<Problem, 'a' | 'b'>): Float64Array =>
  Float64Array.from([...own, ...uniformMesh(a, b, INTERVALS + 1).x]);

/** `doubt` is how far off the `exact` values may be. */
export function gapBetween(given: Float64Array, exact: Float64Array, places: Float64Array, doubt: number): Gap {
  const gaps = given.map((value, i) => (Number.isFinite(value) ? Math.abs(value - exact[i]) : Infinity));
  const gap = gaps.reduce((most, one) => Math.max(most, one));
  const noise = doubt + 1e-12 * maxAbs(exact);
  const allowed =
    noise + Math.min(ROUNDING * maxAbs(exact), rangeOf(exact) > noise ? SHAPE * rangeOf(exact) : Infinity);
  const negated =
    maxDistance(
      given,
      exact.map((value) => -value),
    ) <= allowed;
  return { gap, x: places[gaps.indexOf(gap)], allowed, negated };
}

function gapTo(solution: Solution, form: Guess, problem: Problem): Gap {
  const places = checkedPlaces(solution.x, problem);
  const x = justInside(places, problem);
  const exact = x.map((at) => valueAt(solution.curve, at));
  return gapBetween(form.u({ x, N: x.length }), exact, places, referenceNoise(solution));
}

/** Marks a closed form against the nearest solution. */
export function markedForm(problem: Problem, form: Guess | undefined): MarkedForm {
  const { solutions, search } = searchToEnd(problem);
  if (!form || solutions.length === 0) return { answerable: solutions.length > 0 };
  const gaps = solutions.map((solution) => gapTo(solution, form, problem)).sort((one, other) => one.gap - other.gap);
  const [{ gap, x, allowed }] = gaps;
  const result = (mark: FormMark): MarkedForm => ({ answerable: true, mark });
  if (gaps.some((one) => one.gap <= one.allowed)) return result({ kind: 'right' });
  if (gap === Infinity) return result({ kind: 'undefined', x });
  if (gap <= CANCELLING * allowed) return result({ kind: 'close' });
  if (gaps.some(({ negated }) => negated)) return result({ kind: 'sign' });

  /** By how much a condition is missed beyond what rounding explains. NaN where the formula has no slope. */
  const excess = (end: number, { alpha, beta, gamma }: Condition): number => {
    const mesh = { x: justInside(Float64Array.of(end), problem), h: NaN, N: 1 };
    const slopeTerm = beta && beta * form.v(mesh)[0];
    const weight = Math.abs(alpha) + Math.abs(beta) / (problem.b - problem.a);
    const slack = (allowed + AT_AN_END * gap) * weight + ROUNDING * Math.abs(slopeTerm);
    return Math.abs(alpha * form.u(mesh)[0] + slopeTerm - gamma) - slack;
  };
  const ends = { left: excess(problem.a, problem.left), right: excess(problem.b, problem.right) };
  const misses = (['left', 'right'] as const).filter((side) => ends[side] > 0);
  const meetsBoth = ends.left <= 0 && ends.right <= 0;
  return result({ kind: 'off', x, misses, meetsBoth, othersPossible: search === 'cut-short' });
}

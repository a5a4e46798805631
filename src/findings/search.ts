import { last } from '../numerics/vectors';
import type { Reference, Shortfall, Solution } from '../reference/types';

/** What a search shows about the problem's solutions. */
export type SearchFinding =
  /** It is still under way. */
  | { kind: 'looking'; count: number }
  | { kind: 'continuum' }
  /** It finished without a solution. A linear problem is then resonant, as far as round-off lets anyone tell. */
  | { kind: 'none'; resonant: boolean }
  /** It found one, and a theorem leaves room for no other: that of linear problems, or the maximum principle. */
  | { kind: 'unique'; linear: boolean }
  /** It finished with these, which does not prove that there are no others. */
  | { kind: 'some'; count: number }
  /** It cannot tell whether there are more than these, or any at all. */
  | { kind: 'cut-short'; count: number; shortfall: Shortfall };

export function findingOfSearch(
  reference: Omit<Reference, 'solutions'> & { solutions: unknown[] },
  done: boolean,
  linear: boolean,
): SearchFinding {
  const { outcome, search, shortfall = 'stopped' } = reference;
  const count = reference.solutions.length;
  if (outcome === 'continuum') return { kind: 'continuum' };
  if (!done) return { kind: 'looking', count };
  if (search === 'cut-short') return { kind: 'cut-short', count, shortfall };
  if (count === 0) return { kind: 'none', resonant: linear };
  return search === 'proved' ? { kind: 'unique', linear } : { kind: 'some', count };
}

/** A slope is less accurate than the values around it, by about the square of the polynomials' degree. */
const SLOPE_LOSS = 100;

/** A solution's value or slope at an end, or 0 if it cannot be told from 0. */
export function significantStart(value: number, { x, slope, finalSlope, errorEstimate }: Solution): number {
  const noise =
    value === slope || value === finalSlope ? (SLOPE_LOSS * errorEstimate) / (last(x) - x[0]) : errorEstimate;
  return Math.abs(value) <= noise ? 0 : value;
}

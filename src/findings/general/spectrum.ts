import type { Spectrum, SystemReference, SystemSolution } from '../../reference/general/types';
import { digitsInRange, located, type Located } from '../located';
import { findingOfSearch, type SearchFinding } from '../search';
import { eigenvalueNoise, eigenvalueOf, spaceOf } from './modes';

/** A mode with its eigenvalue, in the digits that hold. */
export interface Level {
  mode: SystemSolution;
  eigenvalue: Located;
  /** Whether its eigenvalue cannot be told from that of the level below. */
  repeats: boolean;
}

/** More are given only to tell neighbours apart. */
const USUAL_DIGITS = 9;
/** Of the gap between two neighbours. */
const GAP_DIGITS = 2;
/** The complex eigenvalues are rough. */
const COMPLEX_DIGITS = 4;
const EDGE_DIGITS = 6;

export function levelsOf(modes: SystemSolution[]): Level[] {
  return modes.map((mode, i) => {
    const value = eigenvalueOf(mode);
    const space = spaceOf(mode, modes);
    const gaps = modes.filter((other) => !space.includes(other)).map((other) => Math.abs(eigenvalueOf(other) - value));
    const telling = digitsInRange(value, Math.min(...gaps), GAP_DIGITS);
    const eigenvalue = located(value, eigenvalueNoise(mode), Math.max(USUAL_DIGITS, telling || 0));
    return { mode, eigenvalue, repeats: space.includes(modes[i - 1]) };
  });
}

/** Rising, and a double one once. */
export const distinctEigenvalues = (modes: SystemSolution[]): number[] =>
  levelsOf(modes).flatMap(({ mode, repeats }) => (repeats ? [] : eigenvalueOf(mode)));

/** The mode whose eigenvalue is nearest to a value. Of a double one's modes, it is the `preferred` one. */
export function modeNearest(
  modes: SystemSolution[],
  value: number,
  preferred?: SystemSolution,
): SystemSolution | undefined {
  const gapOf = (mode: SystemSolution): number =>
    Math.abs(eigenvalueOf(mode) - value) - (mode === preferred ? 2 * eigenvalueNoise(mode) : 0);
  return modes.toSorted((one, other) => gapOf(one) - gapOf(other)).at(0);
}

/** Where the continuous spectrum begins, if one of the values surely lies within it. */
export function continuumHolding({ spectrum, search }: SystemReference, values: number[]): Located | undefined {
  const edge = spectrum?.end;
  if (edge?.kind !== 'continuous' || search === 'cut-short') return undefined;
  const outward = spectrum?.sought === 'highest' ? -1 : 1;
  const isInside = values.some((value) => outward * (value - edge.from) > edge.errorEstimate);
  return isInside ? located(edge.from, edge.errorEstimate, EDGE_DIGITS) : undefined;
}

/** What a search shows about the eigenvalues. */
export interface SpectrumFinding {
  search: SearchFinding;
  sought: Spectrum['sought'];
  /** Whether two of the eigenvalues cannot be told apart. */
  double: boolean;
  complex: Record<'re' | 'im', Located>[];
  /** Present if there are no more. */
  end?: { kind: 'continuous'; from: Located } | { kind: 'no-more' };
}

export function findingOfSpectrum(reference: SystemReference, done: boolean): SpectrumFinding {
  const { sought = 'lowest', complex = [], end } = reference.spectrum ?? {};
  return {
    search: findingOfSearch(reference, done, false),
    sought,
    double: levelsOf(reference.solutions).some(({ repeats }) => repeats),
    complex: complex.map(({ re, im }) => {
      const width = 10 ** -(COMPLEX_DIGITS + 1) * Math.hypot(re, im);
      return { re: located(re, width, COMPLEX_DIGITS), im: located(Math.abs(im), width, COMPLEX_DIGITS) };
    }),
    end:
      end?.kind === 'continuous' ? { kind: end.kind, from: located(end.from, end.errorEstimate, USUAL_DIGITS) } : end,
  };
}

import { intervalOf } from './mesh';

/** A piecewise polynomial. Each piece is a series of `terms` Legendre polynomials on its own interval. */
export interface Piecewise {
  breaks: Float64Array;
  terms: number;
  coefficients: Float64Array;
}

/** Enough for an unknown of the highest order that is read. */
const MOST_TERMS = 64;

/** P_(n+1) = GROWTH_n t P_n − (GROWTH_n − 1) P_(n−1), tabulated to spare a division per term. */
const GROWTH = Float64Array.from({ length: MOST_TERMS }, (_, n) => (2 * n + 1) / (n + 1));

/** The value of piece i at t in [−1, 1]. */
export function valueInPiece({ terms, coefficients }: Piecewise, i: number, t: number): number {
  let sum = 0;
  for (let n = 0, before = 0, legendre = 1; n < terms; n++) {
    sum += coefficients[i * terms + n] * legendre;
    const next = GROWTH[n] * t * legendre - (GROWTH[n] - 1) * before;
    before = legendre;
    legendre = next;
  }
  return sum;
}

export function valueAt(curve: Piecewise, x: number): number {
  const { breaks } = curve;
  const i = intervalOf(breaks, x);
  return valueInPiece(curve, i, (x - breaks[i] - (breaks[i + 1] - x)) / (breaks[i + 1] - breaks[i]));
}

export function slopeAt({ breaks, terms, coefficients }: Piecewise, x: number): number {
  const i = intervalOf(breaks, x);
  const width = breaks[i + 1] - breaks[i];
  const t = (x - breaks[i] - (breaks[i + 1] - x)) / width;
  let sum = 0;
  for (let n = 0, before = 0, legendre = 1, slope = 0; n < terms; n++) {
    sum += coefficients[i * terms + n] * slope;
    slope = t * slope + (n + 1) * legendre;
    [before, legendre] = [legendre, GROWTH[n] * t * legendre - (GROWTH[n] - 1) * before];
  }
  return (2 * sum) / width;
}

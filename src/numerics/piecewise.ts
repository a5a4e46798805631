import { intervalOf } from './mesh';

/** A piecewise polynomial. Each piece is a series of `terms` Legendre polynomials on its own interval. */
export interface Piecewise {
  breaks: Float64Array;
  terms: number;
  coefficients: Float64Array;
}

/** The value of piece i at t in [−1, 1]. */
export function valueInPiece({ terms, coefficients }: Piecewise, i: number, t: number): number {
  let sum = 0;
  for (let n = 0, before = 0, legendre = 1; n < terms; n++) {
    sum += coefficients[i * terms + n] * legendre;
    const next = ((2 * n + 1) * t * legendre - n * before) / (n + 1);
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

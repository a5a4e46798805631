import { gauss, integrated, range, shares, table, type Series } from '../legendre';

/** Gauss points per piece. Fewer than for a scalar problem, since a piece of d unknowns costs (K d)³. */
export const K = 8;

const { points, cardinals } = gauss(K);

/** As shares of a piece. */
export const nodes = shares(points);

/** From values at the Gauss points to Legendre coefficients. */
export const expansion = Float64Array.from(range(K).flatMap((n) => cardinals.map((cardinal) => cardinal[n])));

/** The highest order of an unknown that the tables serve. */
const DEEPEST = 48;

/** The numbers in the table of one depth: a row of K for each Gauss point, and one for the piece's end. */
export const DEPTH = (K + 1) * K;

/** For each r from 0, from values at the Gauss points to their r-fold integral over a piece of length 1. */
export const integrals = new Float64Array((DEEPEST + 1) * DEPTH);

for (let r = 0, series: Series[] = cardinals; r <= DEEPEST; r++, series = series.map(integrated))
  integrals.set(table(series, [...points, 1]), r * DEPTH);

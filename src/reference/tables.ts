import { derived, gauss, integrated, range, rootNear, shares, sum, table, unit, type Series } from './legendre';

/** Gauss points per piece. An even number keeps a piece's own system regular however stiff the equation is. */
export const K = 10;

/** Numbers per piece: u and v at its start, and u'' at its Gauss points. Also the terms of u's polynomial. */
export const S = K + 2;

const { points, cardinals } = gauss(K);
const once = cardinals.map(integrated);
const twice = once.map(integrated);

/** From u'' at the Gauss points to its first and second integrals: at those points, and over the whole piece. */
export const nodes = { at: shares(points), once: table(once, points), twice: table(twice, points) };
export const whole = { once: table(once, [1]), twice: table(twice, [1]) };

const lobatto = [-1, ...range(K - 1).map((j) => rootNear(derived(unit(K)), (points[j] + points[j + 1]) / 2)), 1];

/** Lobatto's points lie between Gauss's and at the ends, where a collocation polynomial fits the equation worst. */
export const checks = {
  at: shares(lobatto),
  weights: Float64Array.from(lobatto, (t) => 1 / (K * (K + 1) * sum(unit(K), t) ** 2)),
  plain: table(cardinals, lobatto),
  once: table(once, lobatto),
  twice: table(twice, lobatto),
};

const coefficients = (series: Series[]): Float64Array =>
  Float64Array.from(range(S).flatMap((n) => series.map((one) => one[n] ?? 0)));

/** From u'' at the Gauss points to S Legendre coefficients of itself and of its integrals. */
export const expansions = { plain: coefficients(cardinals), once: coefficients(once), twice: coefficients(twice) };

const fit = gauss(S);
const fitSlopes = fit.cardinals.map(derived);

/** From S values of u to the numbers of a piece of length 2. */
export const fitting = {
  at: shares(fit.points),
  rows: Float64Array.of(
    ...table(fit.cardinals, [-1]),
    ...table(fitSlopes, [-1]),
    ...table(fitSlopes.map(derived), points),
  ),
};

/** Row `row` of a table with K columns, times the K numbers of `y` from `at` on. */
export function rowTimes(matrix: Float64Array, row: number, y: Float64Array, at: number): number {
  let total = 0;
  for (let m = 0; m < K; m++) total += matrix[row * K + m] * y[at + m];
  return total;
}

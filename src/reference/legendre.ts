// Legendre series on [−1, 1], from which the solvers' tables are made.

export type Series = number[];

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function legendre(count: number, t: number): number[] {
  const values = [1, t];
  for (let n = 1; n < count - 1; n++) values.push(((2 * n + 1) * t * values[n] - n * values[n - 1]) / (n + 1));
  return values.slice(0, count);
}

export const sum = (series: Series, t: number): number =>
  legendre(series.length, t).reduce((total, value, n) => total + value * series[n], 0);

export const unit = (n: number): Series => range(n + 1).map((m) => Number(m === n));

/** d/dt of a Legendre series. */
export const derived = (series: Series): Series =>
  series.map((_, n) => (2 * n + 1) * series.reduce((total, c, m) => (m > n && (m - n) % 2 ? total + c : total), 0));

/** The integral from t = −1, by the share τ = (t + 1)/2 of the piece. */
export function integrated(series: Series): Series {
  const term = (n: number): number => (series[n] ?? 0) / (2 * n + 1) / 2;
  return range(series.length + 1).map((n) => (n === 0 ? term(0) : term(n - 1)) - term(n + 1));
}

export function rootNear(series: Series, start: number): number {
  const slope = derived(series);
  return range(8).reduce((t) => t - sum(series, t) / sum(slope, t), start);
}

/** Gauss points in t, and for each the Legendre series that is 1 there and 0 at the others. */
export function gauss(count: number): { points: number[]; cardinals: Series[] } {
  const points = range(count).map((j) => rootNear(unit(count), -Math.cos((Math.PI * (j + 0.75)) / (count + 0.5))));
  const cardinals = points.map((t) => {
    const weight = 1 / ((1 - t * t) * sum(derived(unit(count)), t) ** 2);
    return legendre(count, t).map((value, n) => (2 * n + 1) * weight * value);
  });
  return { points, cardinals };
}

export const shares = (points: number[]): Float64Array => Float64Array.from(points, (t) => (t + 1) / 2);

/** Row j holds each series' value at point j. */
export const table = (series: Series[], points: number[]): Float64Array =>
  Float64Array.from(points.flatMap((t) => series.map((one) => sum(one, t))));

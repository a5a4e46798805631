/** A step of collocation takes the cube of it in work, and round-off grows with its fourth power. */
export const DEGREE = { least: 2, most: 128 };

export type PointsName = 'chebyshev' | 'uniform';

/** The points through which a polynomial goes, from a to b, with their barycentric weights (Berrut and Trefethen, 2004). */
export interface Nodes {
  x: Float64Array;
  /** The same as shares of the interval, whose differences keep their digits wherever it lies. */
  shares: Float64Array;
  weights: Float64Array;
}

export function nodesOf(a: number, b: number, degree: number, points: PointsName): Nodes {
  const shares = new Float64Array(degree + 1);
  const weights = new Float64Array(degree + 1);
  for (let j = 0, binomial = 1; j <= degree; binomial *= (degree - j) / ++j) {
    const even = j / degree;
    shares[j] = points === 'uniform' ? even : (1 + Math.sin(Math.PI * (even - 0.5))) / 2;
    weights[j] = (-1) ** j * (points === 'uniform' ? binomial : j % degree === 0 ? 0.5 : 1);
  }
  return { x: shares.map((share) => (share === 1 ? b : a + share * (b - a))), shares, weights };
}

const lengthOf = ({ x }: Nodes): number => x[x.length - 1] - x[0];

/** The polynomial through `values`, at any places. */
export function polynomialAt(nodes: Nodes, values: Float64Array, places: Float64Array): Float64Array {
  const { x, shares, weights } = nodes;
  const length = lengthOf(nodes);
  return places.map((place) => {
    const share = (place - x[0]) / length;
    let above = 0;
    let below = 0;
    for (let j = 0; j < shares.length; j++) {
      if (share === shares[j] || place === x[j]) return values[j];
      const term = weights[j] / (share - shares[j]);
      above += term * (values[j] - values[0]);
      below += term;
    }
    return values[0] + above / below;
  });
}

/** Row i holds what each value adds to the first and the second derivative at point i. Each row adds up to 0. */
export function differentiation(nodes: Nodes): { first: Float64Array[]; second: Float64Array[] } {
  const { shares, weights } = nodes;
  const apart = (i: number, j: number): number => (shares[i] - shares[j]) * lengthOf(nodes);
  function rowsOf(entry: (i: number, j: number) => number): Float64Array[] {
    return Array.from(shares, (_, i) => {
      const row = shares.map((_, j) => (j === i ? 0 : entry(i, j)));
      row[i] = -row.reduce((sum, value) => sum + value);
      return row;
    });
  }
  const first = rowsOf((i, j) => weights[j] / weights[i] / apart(i, j));
  return { first, second: rowsOf((i, j) => 2 * first[i][j] * (first[i][i] - 1 / apart(i, j))) };
}

/** Such rows applied to values. Differences come first, against round-off. */
export const differentiated = (rows: Float64Array[], values: Float64Array): Float64Array =>
  values.map((own, i) => rows[i].reduce((sum, entry, j) => sum + entry * (values[j] - own), 0));

/** `count` places from each point up to the next, and the last point. */
export function placesBetween({ x }: Nodes, count: number): Float64Array {
  return Float64Array.from({ length: (x.length - 1) * count + 1 }, (_, n) => {
    const j = Math.floor(n / count);
    return n % count === 0 ? x[j] : x[j] + ((n % count) / count) * (x[j + 1] - x[j]);
  });
}

/** Lebesgue's constant, a little low since it is sampled: the most that a polynomial exceeds its values by, as a factor. */
export function lebesgueConstant(nodes: Nodes): number {
  const { shares } = nodes;
  const cardinal = (j: number, at: number): number =>
    shares.reduce((product, other, m) => (m === j ? product : (product * (at - other)) / (shares[j] - other)), 1);
  // For both kinds of points it is greatest in the first stretch or in the middle one.
  const places = [0, (shares.length - 1) >> 1].flatMap((j) =>
    [0.15, 0.2, 0.3, 0.4, 0.5].map((part) => shares[j] + part * (shares[j + 1] - shares[j])),
  );
  return Math.max(...places.map((at) => shares.reduce((sum, _, j) => sum + Math.abs(cardinal(j, at)), 0)));
}

import { EigenvalueDecomposition } from 'ml-matrix';
import { randomNumbers } from '../general/randomStarts';

/** An estimate of an eigenvalue θ of an operator. Of a complex pair, the two hold the two parts of one vector. */
export interface Ritz {
  re: number;
  im: number;
  /** How far its vector is from being an eigenvector, in the units of θ. */
  residual: number;
  vector(): Float64Array;
}

export interface Operator {
  size: number;
  apply(vector: Float64Array): Float64Array;
}

/** An image that adds less than this share of itself to the basis adds only round-off. */
const DEPENDENT = 1e-13;
/** Roundings of the largest |θ| that spoil all the others. */
const ROUNDINGS = 4;

function dot(one: Float64Array, other: Float64Array): number {
  // Two sums do not wait for each other.
  let even = 0;
  let odd = one.length % 2 ? one[one.length - 1] * other[one.length - 1] : 0;
  for (let i = 1; i < one.length; i += 2) {
    even += one[i - 1] * other[i - 1];
    odd += one[i] * other[i];
  }
  return even + odd;
}

function addTo(sum: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * vector[i];
}

/** Extends an orthonormal basis to hold a vector, which it spoils. Gives the vector's coordinates. */
export function absorb(basis: Float64Array[], vector: Float64Array): number[] {
  const whole = Math.sqrt(dot(vector, vector));
  const coordinates = basis.map(() => 0);
  // Twice is enough (Kahan, in Parlett, 1980).
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < basis.length; i++) {
      const part = dot(basis[i], vector);
      addTo(vector, -part, basis[i]);
      coordinates[i] += part;
    }
  }
  const rest = Math.sqrt(dot(vector, vector));
  if (rest <= DEPENDENT * whole) return coordinates;
  for (let i = 0; i < vector.length; i++) vector[i] /= rest;
  basis.push(vector);
  return [...coordinates, rest];
}

/**
 * The operator's outer eigenvalues, by Arnoldi's method with a block of starts (Ruhe, 1979), which shows each as often
 * as it occurs, up to the block's size. Nothing if the operator has no finite values.
 */
export function ritzPairs({ size, apply }: Operator, block: number, steps: number): Ritz[] | undefined {
  const random = randomNumbers(1951);
  const basis: Float64Array[] = [];
  for (let i = 0; i < block; i++) absorb(basis, apply(new Float64Array(size).map(() => random() - 0.5)));
  const columns: number[][] = [];
  while (columns.length < Math.min(block * steps, basis.length))
    columns.push(absorb(basis, apply(basis[columns.length])));
  if (!columns.every((column) => column.every(Number.isFinite))) return undefined;
  if (columns.length === 0) return [];

  const rows = basis.map((_, i) => columns.map((column) => column[i] ?? 0));
  const small = new EigenvalueDecomposition(rows.slice(0, columns.length));
  const { realEigenvalues, imaginaryEigenvalues } = small;
  const vectors = small.eigenvectorMatrix.transpose().to2DArray();
  const floor =
    ROUNDINGS * Number.EPSILON * Math.max(...realEigenvalues.map((re, i) => Math.hypot(re, imaginaryEigenvalues[i])));
  return realEigenvalues.map((re, i) => {
    const im = imaginaryEigenvalues[i];
    const parts = im === 0 ? [vectors[i]] : [vectors[i], vectors[i + Math.sign(im)]];
    const beyond = parts.flatMap((part) =>
      rows.slice(columns.length).map((row) => row.reduce((sum, entry, j) => sum + entry * part[j], 0)),
    );
    const vector = (): Float64Array => {
      const sum = new Float64Array(size);
      vectors[i].forEach((weight, j) => addTo(sum, weight, basis[j]));
      return sum;
    };
    return { re, im, residual: Math.hypot(...beyond) / Math.hypot(...parts.flat()) + floor, vector };
  });
}

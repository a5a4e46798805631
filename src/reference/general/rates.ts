import type { Equations } from './equations';

// How fast solutions near a curve change, from the eigenvalues of A = ∂F/∂z at one place.

function matrixAt({ orders, size: n, fz }: Equations, t: number, z: Float64Array): Float64Array {
  const jacobian = new Float64Array(orders.length * n);
  fz(t, z, new Float64Array(n), jacobian);
  const matrix = new Float64Array(n * n);
  for (let u = 0, e = 0; u < orders.length; u++, e++) {
    for (const top = e + orders[u] - 1; e < top; e++) matrix[e * n + e + 1] = 1;
    for (let j = 0; j < n; j++) matrix[e * n + j] = jacobian[u * n + j];
  }
  return matrix;
}

function square(matrix: Float64Array, n: number, into: Float64Array): Float64Array {
  into.fill(0);
  for (let i = 0; i < n; i++)
    for (let k = 0; k < n; k++) {
      const entry = matrix[i * n + k];
      if (entry !== 0) for (let j = 0; j < n; j++) into[i * n + j] += entry * matrix[k * n + j];
    }
  return into;
}

/** The logarithm of the largest |eigenvalue|, by Gelfand's formula for a high power of the matrix, which it spoils. */
function logRadius(matrix: Float64Array, n: number, squarings: number): number {
  let spare: Float64Array = new Float64Array(n * n);
  let logarithm = 0;
  for (let power = 1; squarings-- >= 0; power *= 2) {
    let largest = 0;
    for (let i = 0; i < matrix.length; i++) largest = Math.max(largest, Math.abs(matrix[i]));
    if (largest === 0) return -Infinity;
    logarithm += Math.log(largest) / power;
    for (let i = 0; i < matrix.length; i++) matrix[i] /= largest;
    [matrix, spare] = [square(matrix, n, spare), matrix];
  }
  return logarithm;
}

/** The largest |eigenvalue|, roughly. One over it is the width of a layer, or the length of a wave. */
export const rateAt = (equations: Equations, t: number, z: Float64Array): number =>
  Math.exp(logRadius(matrixAt(equations, t, z), equations.size, 4));

/** The largest |real part| of an eigenvalue: how fast a solution may grow, one way or the other. */
export function growthAt(equations: Equations, t: number, z: Float64Array, length: number): number {
  const n = equations.size;
  const matrix = matrixAt(equations, t, z);
  const twice = square(matrix, n, new Float64Array(n * n));
  const step = 0.05 / Math.max(rateAt(equations, t, z), 1 / length);
  const rates = [step, -step].map((h) => {
    const exponential = matrix.map((entry, i) => Number(i % (n + 1) === 0) + h * entry + (h * h * twice[i]) / 2);
    return logRadius(exponential, n, 20) / step;
  });
  return Math.max(...rates);
}

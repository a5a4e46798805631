import { logRadius, square } from '../../numerics/general/spectralRadius';
import { zeros } from '../../numerics/pool';
import type { Equations } from './equations';

// How fast solutions near a curve change, from the eigenvalues of A = ∂F/∂z at one place.

function matrixAt({ orders, size: n, fz }: Equations, t: number, z: Float64Array): Float64Array {
  const jacobian = zeros(orders.length * n);
  fz(t, z, zeros(n), jacobian);
  const matrix = zeros(n * n);
  for (let u = 0, e = 0; u < orders.length; u++, e++) {
    for (const top = e + orders[u] - 1; e < top; e++) matrix[e * n + e + 1] = 1;
    for (let j = 0; j < n; j++) matrix[e * n + j] = jacobian[u * n + j];
  }
  return matrix;
}

/** The largest |eigenvalue|, roughly. One over it is the width of a layer, or the length of a wave. */
export const rateAt = (equations: Equations, t: number, z: Float64Array): number =>
  Math.exp(logRadius(equations.size, matrixAt(equations, t, z), 4));

/** The largest |real part| of an eigenvalue: how fast a solution may grow, one way or the other. */
export function growthAt(equations: Equations, t: number, z: Float64Array, length: number): number {
  const n = equations.size;
  const matrix = matrixAt(equations, t, z);
  const twice = square(matrix, n, zeros(n * n));
  const step = 0.05 / Math.max(rateAt(equations, t, z), 1 / length);
  const rates = [step, -step].map((h) => {
    const exponential = matrix.map((entry, i) => Number(i % (n + 1) === 0) + h * entry + (h * h * twice[i]) / 2);
    return logRadius(n, exponential, 20) / step;
  });
  return Math.max(...rates);
}

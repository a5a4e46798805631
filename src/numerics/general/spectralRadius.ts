import { copyOf, zeros } from '../pool';

/** The square of an n by n matrix, whether it is held by rows or by columns. */
export function square(matrix: Float64Array, n: number, into: Float64Array): Float64Array {
  into.fill(0);
  for (let i = 0; i < n; i++)
    for (let k = 0; k < n; k++) {
      const entry = matrix[i * n + k];
      if (entry !== 0) for (let j = 0; j < n; j++) into[i * n + j] += entry * matrix[k * n + j];
    }
  return into;
}

/** The logarithm of the largest |eigenvalue|, by Gelfand's formula. 30 squarings give about eight digits, whatever the units. */
export function logRadius(n: number, entries: Float64Array, squarings = 30): number {
  let matrix: Float64Array = copyOf(entries);
  let spare: Float64Array = zeros(n * n);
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

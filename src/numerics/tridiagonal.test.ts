import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveTridiagonal } from './tridiagonal';

const systemOf = (rows) => {
  const [lower, diagonal, upper, rhs] = [0, 1, 2, 3].map((j) => Float64Array.from(rows, (row) => row[j]));
  lower[0] = upper[rows.length - 1] = 0;
  return { lower, diagonal, upper, rhs };
};

/** Exact, since the entries are small whole numbers. */
function determinant({ lower, diagonal, upper }) {
  let [before, value] = [1, diagonal[0]];
  for (let i = 1; i < diagonal.length; i++)
    [before, value] = [value, diagonal[i] * value - lower[i] * upper[i - 1] * before];
  return value;
}

test('solves every regular system, zero diagonals included, and refuses every singular one', () => {
  const entry = fc.integer({ min: -2, max: 2 });
  fc.assert(
    fc.property(fc.array(fc.tuple(entry, entry, entry, entry), { minLength: 2, maxLength: 7 }), (rows) => {
      const system = systemOf(rows);
      const column = () => new Float64Array(rows.length);
      const y = solveTridiagonal(systemOf(rows), { factor: column(), y: column() });
      expect(y === undefined).toBe(determinant(system) === 0);
      y?.forEach((_, i) => {
        const row = system.lower[i] * (y[i - 1] ?? 0) + system.diagonal[i] * y[i] + system.upper[i] * (y[i + 1] ?? 0);
        expect(row).toBeCloseTo(system.rhs[i], 10);
      });
    }),
    { seed: 1, numRuns: 3000 },
  );
});

import { describe, expect, test } from 'vitest';
import { distance, solve } from './solve';

const methods = ['relaxation', 'linear-shooting', 'shooting', 'projection', 'derivative-free', 'secant'];

function errorOf(scene, exact) {
  const { x, iterates, ending } = solve(scene);
  expect(ending.outcome).toBe('converged');
  return distance(iterates.at(-1).u, x.map(exact));
}

describe("u'' = 4u, u(0) = 1, u'(1) = 0", () => {
  const scene = { f: '4u', left: '1', right: "u' = 0" };

  test.each(methods)('%s gives u(1) = 0.265802', (method) => {
    expect(
      solve({ ...scene, method, N: 2001 })
        .iterates.at(-1)
        .u.at(-1),
    ).toBeCloseTo(0.265802, 6);
  });

  test('relaxation stays second order', () => {
    const [coarse, fine] = [101, 201].map((N) =>
      errorOf({ ...scene, method: 'relaxation', N }, (x) => Math.cosh(2 - 2 * x) / Math.cosh(2)),
    );
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });
});

describe('mixed conditions at both ends, on a problem whose solution is 1/(1 + x)', () => {
  const scene = { f: '2u^3', left: "u' - 3u = -4", right: "2u + 4u' = 0", slope: 0.9, slope2: 1.1, N: 401 };

  test.each(methods)('%s', (method) => {
    expect(errorOf({ ...scene, method }, (x) => 1 / (1 + x))).toBeLessThan(2e-5);
  });
});

test('a slope condition is met even where the next row cannot eliminate its third entry', () => {
  // With h p = 2, central differences leave the upper diagonal 0.
  const { iterates, ending } = solve({ f: "8u' + u", left: "u' = 1", method: 'relaxation', N: 5 });
  const [u1, u2, u3] = iterates.at(-1).u;
  expect(ending.outcome).toBe('converged');
  expect((-3 * u1 + 4 * u2 - u3) / 0.5).toBeCloseTo(1, 10);
});

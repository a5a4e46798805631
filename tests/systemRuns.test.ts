import { describe, expect, test } from 'vitest';
import { solve } from '../src/library';
import { firstCurves } from '../src/methods/general/guess';
import { runSystem } from '../src/methods/general/run';
import { run } from '../src/methods/run';
import type { System } from '../src/numerics/general/system';
import { fixedSteps } from '../src/numerics/integrators';
import { evaluateAt, type Problem } from '../src/numerics/problem';
import { valueAt } from '../src/numerics/piecewise';
import { searchSystemToEnd } from '../src/reference/general/search';
import { searchToEnd } from '../src/reference/search';
import { systemTaskOf } from '../src/solve/general/instantiate';
import { systemReportOf } from '../src/solve/general/results';
import { systemEndingWords } from '../src/ui/general/outcome/endingWords';
import beyond from './cases/beyond.json';
import { judgedSystem, ranSystem } from './saySystem';
import { distance, quarters, taskFor } from './solve';

describe('the general cases', () => {
  const cases = beyond.filter(({ part }) => part === 'general');

  function expectToMatch(found, { iterations, tolerance }) {
    iterations.forEach(({ values, constants = {} }, k) => {
      expect(Object.keys(found[k].values)).toEqual(Object.keys(values));
      for (const [name, expected] of Object.entries(values))
        expect(distance(quarters(found[k].values[name]), expected)).toBeLessThan(tolerance);
      for (const [name, expected] of Object.entries(constants))
        expect(distance([found[k].constants[name]], [expected])).toBeLessThan(tolerance);
    });
  }

  // The search, which takes nothing from the method, would take most of the time.
  test.each(cases)('$scene.f by $scene.method, $scene.linearization', (one) => {
    const unsearched = { outcome: 'none-found', search: 'cut-short', solutions: [] as never[] } as const;
    expectToMatch([...systemReportOf(ranSystem(one.scene), unsearched, {}).iterations], one);
  });

  test('through solve', { timeout: 30_000 }, () => {
    const results = solve(cases[4].scene);
    expectToMatch(results.iterations, cases[4]);
    expect(results.reference.outcome).toBe('found');
  });
});

describe('the results', () => {
  test('of a beam have the user’s letters, and a free value for each miss', () => {
    const conditions = "w(0) = 0; w'(0) = 0; w(1) = 0; w'(1) = 0";
    const results = solve({ f: "w'''' = 24", conditions, method: 'shooting', N: 5, at: [0.5] });
    const [first, end] = [results.iterations[0], results.iterations.at(-1)];
    expect(results).toMatchObject({ outcome: 'converged', verdict: 'near', x: [0, 0.25, 0.5, 0.75, 1] });
    expect(first).toMatchObject({ free: { "w''": 0, "w'''": 0 }, misses: [expect.closeTo(1), expect.closeTo(4)] });
    expect(first).not.toHaveProperty('slope');
    expect(Object.keys(end.values)).toEqual(['w', "w'", "w''", "w'''"]);
    expect(end.u).toEqual(end.values.w);
    const middle = [expect.closeTo(1 / 16, 10)];
    expect(results.reference.solutions).toMatchObject([{ at: middle, valuesAt: { w: middle } }]);
  });

  test('of a first-order pair, which is a scalar problem, have both its names', () => {
    const results = solve({ f: "phi' = w; w' = -phi", conditions: 'phi(0) = 0; w(1) = cos(1)', at: [0.5] });
    const [sine, cosine] = [Math.sin(0.5), Math.cos(0.5)].map((value) => [expect.closeTo(value, 9)]);
    expect(results.reference.solutions[0].valuesAt).toEqual({ phi: sine, w: cosine });
    expect(results.iterations.at(-1).values.w[50]).toBeCloseTo(Math.cos(0.5), 8);
  });

  test('with an unknown end have each iterate’s interval, and nothing beyond a solution’s', { timeout: 30_000 }, () => {
    const thrown = { f: "y'' = -10", b: 'T', unknown: 'T', 'p.T': 3, conditions: "y(0) = 0; y'(0) = 10; y(T) = 0" };
    const { x, iterations, reference } = solve({ ...thrown, method: 'shooting', N: 5, at: [1, 2, 2.5] });
    expect(iterations[0]).toMatchObject({ slope: 3, miss: expect.closeTo(-15), interval: [0, 3], constants: { T: 3 } });
    // Newton's step on 10 T − 5 T².
    expect(iterations[1].constants.T).toBeCloseTo(2.25, 12);
    expect(distance(x, [0, 0.5, 1, 1.5, 2])).toBeLessThan(1e-10);
    expect(distance(iterations.at(-1).values["y'"], [10, 5, 0, -5, -10])).toBeLessThan(1e-9);
    const at = [expect.closeTo(5, 8), expect.closeTo(0, 8), null];
    expect(reference.solutions).toMatchObject([{ at, constants: { T: expect.closeTo(2, 9) } }]);
  });
});

describe('a scalar problem sent down the general path', () => {
  /** It has a fixed value at a. */
  function asSystem({ a, b, left, right, equation }: Problem): System {
    const fz: System['fz'] = (x, z, values, jacobian) => {
      const { f, q, p } = evaluateAt(equation.fqp, x, z[0], z[1]);
      values[0] = f;
      jacobian.set([q, p]);
    };
    const g: System['g'] = (_, z, values, jacobian) => {
      values.set([z[0] - left.gamma, right.alpha * z[2] + right.beta * z[3] - right.gamma]);
      jacobian.set([1, 0, 0, 0, 0, 0, right.alpha, right.beta]);
    };
    const fixed = [{ condition: 0, entry: 0, value: left.gamma }];
    const { linear, outline } = equation;
    return { orders: [2], size: 2, a, b, points: [a, b], fixed, constants: [], linear, outline, f: fz, fz, g };
  }

  test.each(Object.keys(fixedSteps))('has the same shots with %s', (integrator) => {
    const variants = [
      ['shooting', 'newton'],
      ['shooting', 'picard'],
      ['shooting', 'constant-slope'],
      ['secant'],
      ['bisection'],
    ];
    for (const [method, linearization = 'newton'] of variants) {
      const scene = { f: "u^3/2 + x u'/3", left: 0.5, right: "u + u' = 2", slope: 0.1, slope2: 2, N: 11, max: 4 };
      const { problem, settings } = taskFor({ ...scene, method, linearization, integrator, tol: 1e-30 });
      const scalar = run({ problem, settings }).iterates;
      const general = runSystem({ system: asSystem(problem), settings: { ...settings, start: [0.1] } }).iterates;
      expect(general).toHaveLength(scalar.length);
      scalar.forEach(({ u }, k) => expect(distance(general[k].values[0], u)).toBeLessThan(1e-12));
    }
  });

  test.each([
    [{ f: '-exp(u)', left: 0, right: 0 }, 2],
    [{ f: "1000 u + x u'", left: 1, right: "u' = 2" }, 1],
  ])('has the same solutions: %o', { timeout: 30_000 }, (scene, count) => {
    const { problem } = taskFor(scene);
    const scalar = searchToEnd(problem).solutions.toSorted((one, other) => one.slope - other.slope);
    const general = searchSystemToEnd(asSystem(problem)).solutions.toSorted((p, q) => p.values[1][0] - q.values[1][0]);
    expect([scalar.length, general.length]).toEqual([count, count]);
    scalar.forEach(({ x, u }, i) =>
      expect(
        distance(
          x.map((at) => valueAt(general[i].curves[0], at)),
          u,
        ),
      ).toBeLessThan(1e-8),
    );
  });
});

test.each([
  [{ f: "y'''' = y", conditions: "y(0) = 0; y'(0) = 0; y(1) = 1; y'(1) = 0" }, (x) => 3 * x ** 2 - 2 * x ** 3],
  [{ f: "y''' = y", conditions: 'y(0) = 0; y(0.3) = 0.21; y(1) = 0' }, (x) => x * (1 - x)],
  [{ f: "y' = w + x y; w' = y", conditions: 'y(0) = 1; y(1) + w(1) = 3', guess: 'w = x' }, (x) => 1 + x],
  [{ f: "y' = y", conditions: 'y(1)^2 = 4' }, () => 2],
])('iterate 0 of %o is the polynomial of least degree', (scene, expected) => {
  const { job } = ranSystem({ ...scene, method: 'relaxation', N: 5 });
  const [y] = firstCurves(systemTaskOf(job)).values;
  expect(distance(y, [0, 0.25, 0.5, 0.75, 1].map(expected))).toBeLessThan(1e-9);
});

describe('a run that fails says why', () => {
  const mode = { f: "u'' = -c u", unknown: 'c', 'p.c': 9, conditions: "u(0) = 0; u'(0) = 1; u(1) = 0" };
  const third = { conditions: "y(0) = 0; y'(0) = 1; y(1) = 1", method: 'shooting' };
  const beam = { f: "y'''' = 1", conditions: "y(0) = 0; y'(0) = 0; y(1) = 0; y'(1) = 0" };
  const thrown = { f: "y'' = -10", b: 'T', unknown: 'T', conditions: "y(0) = 0; y'(0) = 10; y(T) = 0" };
  const cycle = { f: "y' = sin(2 pi x) - y", conditions: 'periodic', linearization: 'picard' };

  test.each([
    ...['relaxation', 'linear-shooting', 'shooting', 'projection'].flatMap((method) => [
      [{ ...mode, method, linearization: 'picard' }, 'singular', /constant appears only in the equations/],
      [{ ...cycle, method, N: 1001 }, 'singular', /the conditions do not fix the step/],
    ]),
    [{ ...beam, method: 'secant' }, 'not-applicable', /exactly one free value, and this problem has 2/],
    [{ ...beam, method: 'derivative-free' }, 'not-applicable', /takes only one second-order equation/],
    [{ ...thrown, 'p.T': 0.5, method: 'shooting' }, 'diverged', /next step does not put the interval’s end/],
    [{ f: "y' = y^2", b: 2, conditions: 'y(0) = 1', method: 'shooting' }, 'blew-up', /infinite near x = 1,/],
    [
      { f: "y' = y^2", b: 2, conditions: 'y(0) = 1', method: 'shooting', integrator: 'rk45' },
      'blew-up',
      /infinite near x = 1,/,
    ],
    // RK4 needs 5000 h < 2.785.
    [{ ...third, f: "y''' = 1 - 5000 y''" }, 'blew-up', /unstable at h = 0.01: here it needs h under about 5.[56]e−4/],
    // It fails well before the end, and the step must do up to x = 1.
    [{ ...third, f: "y''' = 1 - 50000 x y''" }, 'blew-up', /here it needs h under about 5.[56]e−5/],
    [{ ...third, f: "y''' = 1e9 y", N: 2001 }, 'blew-up', /grows past the largest number/],
    [{ ...third, f: "y''' = y'/x" }, 'undefined', /singular at the end x = 0,/],
    [{ ...third, f: "y''' = sqrt(y)" }, 'undefined', /partial derivative .* near x = 0\.$/],
    [{ ...third, f: "y''' = sqrt(0.5 - x)", integrator: 'rk45' }, 'undefined', /^The equation .* near x = 0.5\.$/],
    [{ f: "y' = y", conditions: 'log(y(1)) = 1', method: 'shooting' }, 'undefined', /^A condition/],
  ] as [object, string, RegExp][])('%o', (scene, outcome, words) => {
    const result = ranSystem(scene);
    expect(result.history.ending.outcome).toBe(outcome);
    expect(systemEndingWords(result)).toMatch(words);
  });

  test('a matrix is not singular for its units, or for a wild iterate', () => {
    const units = { f: "y' = 1e30 w; w' = 1e-30 y; q' = q", conditions: 'y(0) = 0; y(1) = 1; q(0) = 1' };
    const wild = {
      f: "y' = w; w' = exp(y); q' = 0",
      conditions: 'y(0) = 0; y(1) = 0; q(0) = 1',
      guess: 'y = 200 x (1 - x)',
    };
    for (const scene of [units, wild])
      expect(ranSystem({ ...scene, method: 'relaxation', max: 200 }).history.ending.outcome).toBe('converged');
  });

  test('amplification is the growth of the fastest mode', () => {
    const conditions = "y(0) = 1; y'(0) = 0; y(1) = 1; y'(1) = 0";
    const { amplification, words } = judgedSystem({ f: "y'''' = 50^4 y", conditions, method: 'shooting', N: 201 });
    expect(Math.abs(amplification - 50 / Math.LN10)).toBeLessThan(1);
    expect(words).toContain('amplifies errors');
  });
});

test.each([
  { f: "y' = cos(x); w' = y - sin(x)", conditions: 'y(0) = 0; w(1) = 0' },
  { f: "y'' = k - sin(x)", unknown: 'k', 'p.k': 0, conditions: "y(0) = 0; y'(0) = 1; y(1) = sin(1)" },
  { f: "y'' = -pi^2 y; w' = w", conditions: 'y(0) = 0; y(1) = 0; w(0) = 1' },
])('a run is near although an entry is 0, or the solutions are a family: %o', (scene) => {
  expect(judgedSystem({ ...scene, method: 'relaxation' }).verdict.kind).toBe('near');
});

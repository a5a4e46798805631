import { describe, expect, test } from 'vitest';
import { convergence } from '../src/analysis/convergence';
import { solve as solveScene } from '../src/library';
import { runSystem } from '../src/methods/general/run';
import { lebesgueConstant, nodesOf } from '../src/numerics/polynomial';
import { readScene } from '../src/scene/read';
import { changeOfScene } from '../src/solve/remedy';
import beyond from './cases/beyond.json';
import { randomSystem, settingsFor } from './madeSystems';
import { randomFrom } from './problems';
import { judged } from './say';
import { judgedSystem, ranSystem } from './saySystem';
import { distance, quarters, solve, taskFor } from './solve';
import { viewsOf } from './views/findings';

const RULES = ['newton', 'picard', 'constant-slope'];
const steep = { f: '2500u', left: 1, right: 1 };

test.each(beyond.filter(({ part }) => part === 'methods'))(
  'the case of $scene.method, $scene.linearization $scene.damping: $scene.f',
  ({ scene, iterations, tolerance }) => {
    const found = solveScene(scene).iterations;
    iterations.forEach(({ u, values = { u } }, k) => {
      for (const [name, expected] of Object.entries(values))
        expect(distance(quarters(found[k].values[name]), expected)).toBeLessThan(tolerance);
    });
  },
);

/** A mild problem with f_u > 0, any conditions that keep its solution unique, and a guess that meets neither. */
function randomScene(seed) {
  const { between, pick } = randomFrom(seed);
  const condition = (outward) =>
    pick([`u = ${between(-1, 1)}`, `u + (${outward * between(0.2, 1)}) u' = ${between(-1, 1)}`]);
  return {
    f: `${between(0.2, 1)} u^3 + u + (${between(-1, 1)}) sin(u') + (${between(-2, 2)}) cos(2x)`,
    a: between(-0.3, 0.1),
    b: between(0.7, 1),
    left: condition(-1),
    right: condition(1),
    guess: `${between(-1, 1)} + (${between(-1, 1)}) sin(3x)`,
    tol: 1e-300,
    max: 3,
  };
}

const gapBetween = (one, other) =>
  Math.max(...[1, 2, 3].map((k) => distance(quarters(one.iterates[k].u), quarters(other.iterates[k].u))));

describe('under Newton’s rule, from one guess', () => {
  const seeds = Array.from({ length: 25 }, (_, seed) => seed);

  // All four solve the same linear problems (12)-(13), so their iterates differ by their own errors alone.
  test.each([
    ['relaxation', 2],
    ['galerkin', 2],
    ['linear-shooting', 4],
  ])('%s has collocation’s iterates, up to an error of order %i', (method, order) => {
    const orders = seeds.map((seed) => {
      const scene = randomScene(seed);
      const exact = solve({ ...scene, method: 'collocation', degree: 40 });
      const [coarse, fine] = [41, 161].map((N) => gapBetween(solve({ ...scene, method, N }), exact));
      expect(fine).toBeLessThan(3 * 160 ** -order * 10 ** (order / 2));
      return Math.log2(coarse / fine) / 2;
    });
    expect(Math.min(...orders)).toBeGreaterThan(order - 0.4);
  });

  test('multiple shooting nears them as its segments shorten, and with one segment is shooting', () => {
    for (const seed of seeds) {
      const scene = { ...randomScene(seed), N: 401 };
      const exact = solve({ ...scene, method: 'collocation', degree: 40 });
      const [few, many] = [20, 80].map((segments) =>
        gapBetween(solve({ ...scene, method: 'multiple-shooting', segments }), exact),
      );
      expect(many).toBeLessThan(few / 2.5);
      for (const linearization of RULES) {
        const fixed = { ...scene, left: 0.3, guess: '0.4x', slope: 0.4, linearization, N: 21 };
        expect(gapBetween(solve({ ...fixed, method: 'multiple-shooting', segments: 1 }), solve(fixed))).toBeLessThan(
          1e-12,
        );
      }
    }
  });
});

describe('multiple shooting', () => {
  test('is offered where shooting stalls, and converges', () => {
    const shot = judged(steep);
    expect(shot.history.ending.outcome).toBe('stalled');
    const offered = changeOfScene(shot.remedies()[0]);
    expect(offered.method).toBe('multiple-shooting');
    for (const change of [offered, { method: 'multiple-shooting' }]) {
      const { x, iterates, ending } = solve({ ...steep, ...change });
      expect(ending.outcome).toBe('converged');
      expect(
        distance(
          iterates.at(-1).u,
          x.map((at) => Math.cosh(50 * (at - 0.5)) / Math.cosh(25)),
        ),
      ).toBeLessThan(3e-4);
    }
  });

  test.each(RULES)('has shooting’s limit on random systems, under %s', (linearization) => {
    for (let seed = 0; seed < 12; seed++) {
      const system = randomSystem(seed);
      const limitOf = (change) => runSystem({ system, settings: settingsFor(system, change) }).iterates.at(-1).values;
      const [own, single] = [{ method: 'multiple-shooting', segments: 2 + seed, linearization }, {}].map(limitOf);
      own.forEach((column, j) => expect(distance(column, single[j])).toBeLessThan(1e-10));
    }
  });

  test('finds an unknown end, and meets a condition at a joint', () => {
    const flight = { f: "y'' = -1", b: 'T', unknown: 'T', 'p.T': 1.5, conditions: "y(0) = 0; y'(0) = 1; y(T) = 0" };
    const joint = { f: "y''' = 6", conditions: 'y(0) = 0; y(0.5) = 0.125; y(1) = 1' };
    const [flown, joined] = [flight, joint].map((scene) =>
      ranSystem({ ...scene, method: 'multiple-shooting' }).history.iterates.at(-1),
    );
    expect([flown.constants[0], joined.values[0][20]]).toEqual([expect.closeTo(2, 10), expect.closeTo(0.008, 10)]);
  });

  test.each(RULES)('has the true amplifications, under %s', (linearization) => {
    const scene = {
      f: '(x < 0.5 ? 400 : -9) u',
      method: 'multiple-shooting',
      segments: 2,
      N: 4001,
      max: 0,
      linearization,
    };
    const [{ segments, whole }] = judged(scene).finding.amplifications;
    const trace = 2 * Math.cosh(10) * Math.cos(1.5) + (20 / 3 - 3 / 20) * Math.sinh(10) * Math.sin(1.5);
    expect([...segments, whole]).toEqual([10 / Math.LN10, 0, Math.log10(trace)].map((due) => expect.closeTo(due, 2)));
  });

  test('does not say that a single shot is harmless where a mode grows and then decays', () => {
    const mode = { f: "u'' = (x^2 - 1) u", a: -5, b: 5, left: 0, right: 1, method: 'multiple-shooting', max: 0 };
    const [{ segments, whole }] = judged(mode).finding.amplifications;
    expect(whole).toBeGreaterThan(Math.max(...segments));
  });

  test('says which segment becomes infinite, and where', () => {
    // From u = 2, u' = 4 at x = 1, the trajectory is 1/(1.5 − x).
    const scene = { b: 2, method: 'multiple-shooting', segments: 2, N: 201, guess: '2x^2' };
    const general = { ...scene, f: "u'' = 2u^3", conditions: 'u(0) = 0; u(2)^3 = 1' };
    for (const { words } of [judged({ ...scene, f: '2u^3', left: 0 }), judgedSystem(general)])
      expect(words).toMatch(/A segment of curve 0.* becomes infinite near x = 1\.5,/);
  });

  test.each([
    [{ segments: '101', N: '1001' }, 'segments', /limit of 100/],
    [{ segments: '11', N: '11' }, 'segments', /11 points have 10/],
    [{ method: 'collocation', degree: '129' }, 'degree', /limit of 128/],
    [{ method: 'collocation', degree: '1' }, 'degree', /at least 2/],
  ])('%j is past a limit', (scene, key, words) => {
    expect(readScene({ method: 'multiple-shooting', ...scene }).messages.get(key).text).toMatch(words);
    expect(readScene({ ...scene, method: 'shooting' }).messages.size).toBe(0);
  });
});

describe('damping', () => {
  const methods = [
    'shooting',
    'relaxation',
    'projection',
    'derivative-free',
    'secant',
    'multiple-shooting',
    'collocation',
    'galerkin',
  ];
  const pendulum = {
    f: '-9 sin(u)',
    left: 0,
    right: 1,
    slope: 1,
    slope2: 0.9,
    guess: 'x/2',
    N: 41,
    damping: 'halving',
  };

  test.each(methods)('takes the first share that lowers the residual of %s', (method) => {
    const { iterates, ending } = solve({ ...pendulum, method });
    const steps = iterates.flatMap(({ damping }) => damping ?? []);
    expect([ending.outcome, steps.some(({ share }) => share < 1)]).toEqual(['converged', true]);
    steps.slice(0, -1).forEach(({ before, tries, share }, k) => {
      expect(tries.findIndex(({ norm }) => norm < before)).toBe(-Math.log2(share) + 0);
      expect(steps[k + 1].before).toBe(tries.at(-1).norm);
    });
  });

  test.each([...methods, 'linear-shooting', 'bisection'])('changes nothing while full steps of %s help', (method) => {
    const [plain, damped] = ['none', 'halving'].map((damping) => solve({ method, damping, slope: 0.2, N: 10_001 }));
    expect(damped.iterates.map(({ u }) => u[77])).toEqual(plain.iterates.map(({ u }) => u[77]));
  });

  test.each(['shooting', 'relaxation', 'projection', 'secant', 'multiple-shooting'])(
    'rescues %s on a general problem',
    (method) => {
      const scene = {
        f: "u'' = 0",
        conditions: 'u(0) = 0; atan(u(1)) = 0',
        slope: 3,
        slope2: 3.1,
        guess: '3x',
        method,
      };
      const [plain, damped] = ['none', 'halving'].map(
        (damping) => ranSystem({ ...scene, damping }).history.ending.outcome,
      );
      expect([plain === 'converged', damped]).toEqual([false, 'converged']);
    },
  );

  test('says when no share helps, and is offered only where it does', () => {
    const fold = { f: '-4e^u', left: 0, right: 0, damping: 'halving', max: 8 };
    expect(judged(fold).words).toMatch(/In the last .*no share down to 1\/1024 lowered the residual/);
    const offers = (scene) =>
      judged(scene)
        .remedies()
        .some(({ change }) => change.damping);
    expect([{ f: '6 sinh(6u)', left: 0 }, steep].map(offers)).toEqual([true, false]);
  });
});

describe('collocation', () => {
  test('of degree 16 solves the paper’s problem to 1e-12', () => {
    const [own, fine] = [
      { method: 'collocation', degree: 16 },
      { N: 2001, tol: 1e-15 },
    ].map((scene) => solve({ N: 2001, ...scene }).iterates.at(-1).u);
    expect(distance(own, fine)).toBeLessThan(1e-12);
  });

  test('is exact for a polynomial of its degree, wherever the interval lies', () => {
    for (const points of ['chebyshev', 'uniform']) {
      const scene = {
        f: '20 (x - a)^3',
        a: 1e6,
        b: 1e6 + 1,
        left: "u' = 0",
        right: 1,
        method: 'collocation',
        degree: 5,
        points,
      };
      const { x, iterates } = solve(scene);
      expect(
        distance(
          iterates[1].u,
          x.map((at) => (at - 1e6) ** 5),
        ),
      ).toBeLessThan(1e-8);
    }
  });

  test('blames the degree, and not the mesh', () => {
    const { verdict, words, remedies } = judged({ f: '10000u', left: 1, right: 1, method: 'collocation' });
    expect(verdict).toMatchObject({ kind: 'coarse-mesh', enough: 16 });
    expect(words).toMatch(/the error of degree 8\. A higher degree brings it closer\./);
    expect(remedies()[0].change).toEqual({ degree: 16 });
  });

  test('at uniform points meets Runge’s trouble, and says so', () => {
    const scene = {
      f: '1/(1 + 25x^2)',
      a: -1,
      left: 0,
      right: 0,
      method: 'collocation',
      degree: 20,
      points: 'uniform',
    };
    const { verdict, words, remedies } = judged(scene);
    expect(verdict.kind).toBe('spurious');
    expect(words).toMatch(/uniform points can grow about 10000 times/);
    expect(remedies()[0].change).toEqual({ points: 'chebyshev' });
    const [chebyshev, uniform] = viewsOf(scene).degrees();
    expect([chebyshev.best.error < 1e-10, chebyshev.worst, uniform.worst.error > 10]).toEqual([true, undefined, true]);
  });

  // Trefethen, Approximation Theory and Approximation Practice, theorem 15.2; and the tabulated value for 21 points.
  test('has Lebesgue’s constants', () => {
    expect(lebesgueConstant(nodesOf(0, 1, 20, 'uniform')) / 10_986.7).toBeCloseTo(1, 1);
    expect(lebesgueConstant(nodesOf(0, 1, 101, 'chebyshev'))).toBeCloseTo((2 / Math.PI) * Math.log(101) + 0.9625, 2);
  });
});

describe('Galerkin’s method', () => {
  test('is exact at the mesh points where f is a polynomial in x, with a condition on the slope too', () => {
    const { x, iterates } = solve({ f: '30x^4', left: "u - u' = 0", right: "u + u' = 7", method: 'galerkin', N: 4 });
    expect(
      distance(
        iterates[1].u,
        x.map((at) => at ** 6),
      ),
    ).toBeLessThan(1e-14);
  });

  test('has the textbook’s stiffness and mass in an element’s block', () => {
    const { block } = solve({ f: "3u + 5u'", method: 'galerkin', N: 5 }).iterates[0].element;
    const due = [-4 - 0.25 + 2.5, 4 - 0.125 - 2.5, 4 - 0.125 + 2.5, -4 - 0.25 - 2.5];
    expect(block).toEqual(due.map((entry) => expect.closeTo(entry, 13)));
  });

  test('is offered at a singular end, which it never evaluates', () => {
    const star = { f: "-2u'/x - u^5", left: "u' = 0", right: 'sqrt(3)/2' };
    expect(
      judged(star)
        .remedies()
        .map(({ change }) => change.method),
    ).toContain('galerkin');
  });
});

test.each(['collocation', 'galerkin'])('%s does not apply to a general problem', (method) => {
  expect(solveScene({ f: "u''' = u", conditions: "u(0) = 0; u'(0) = 1; u(1) = 0", method }).outcome).toBe(
    'not-applicable',
  );
});

test('Picard’s factor under Galerkin and collocation is not predicted from the difference equations', () => {
  const studied = (scene) => convergence(taskFor({ ...scene, linearization: 'picard', max: 200 }), []);
  // With h = 1/4, the lowest eigenvalue is 96 (1 − c)/(2 + c) for hats, and 32 (1 − c) for differences, which diverge.
  const c = Math.cos(Math.PI / 4);
  const { rate, theory } = studied({ f: '10u', method: 'galerkin', N: 5 });
  expect([theory, rate.kind]).toEqual([undefined, 'linear']);
  expect(rate.step.factor).toBeCloseTo((-10 * (2 + c)) / (96 * (1 - c)), 3);
  expect(studied({ f: '9u', method: 'collocation', degree: 2 }).theory).toBeUndefined();
});

test.each(['relaxation', 'galerkin', 'collocation'])(
  'damping takes %s under Picard’s rule all the way to the tolerance, where full steps diverge',
  (method) => {
    const outcomeWith = (damping) => solve({ f: '20u', method, linearization: 'picard', damping }).ending.outcome;
    expect([outcomeWith('none'), outcomeWith('halving')]).toEqual(['diverged', 'converged']);
  },
);

import { describe, expect, test } from 'vitest';
import { judged } from './say';

const causeOf = (scene) => judged(scene).history.ending.cause;

describe('a run that overflows', () => {
  test('u = 1/(1 − x)² truly becomes infinite, at 1 on any mesh', () => {
    for (const N of [21, 101, 1001]) {
      const { history, words } = judged({ f: '6u^2', left: 1, b: 2, slope: 2, N });
      expect(history.ending).toMatchObject({ cause: { kind: 'infinite' }, x: expect.closeTo(1, 2) });
      expect(words).toContain('becomes infinite near x = 1,');
    }
  });

  test('a circle turns vertical, and stays finite', () => {
    expect(causeOf({ f: "(1 + u'^2)^1.5", b: 3, left: 0, right: 0 }).kind).toBe('steep');
  });

  test.each([
    ['rk4', 2.785],
    ['euler', 2],
  ])('%s is unstable on a fast decay until h is under %d over its rate', (integrator, limit) => {
    const { kind, stableH } = causeOf({ f: "-1e6 u'", left: 0, right: 1, slope: 1, integrator });
    expect([kind, stableH * 1e6]).toEqual(['unstable', expect.closeTo(limit, 6)]);
  });

  test('z can overflow beside a trajectory that does not', () => {
    const { history, words } = judged({ f: '1e6 u', left: 0, right: 1, N: 10_001 });
    expect(history.ending).toMatchObject({ of: 'z', cause: { kind: 'overflow' } });
    expect(words).not.toContain('infinite');
  });

  test('slopes that ran away are blamed, and not the last trajectory', () => {
    expect(judged({ f: '-4e^u', left: 0, right: 0, linearization: 'picard' }).words).toMatch(
      /Diverged. The slopes run/,
    );
  });

  test('f is not undefined where it only overflows, at any offset', () => {
    const shifted = (by) => judged({ f: `10 sinh(10(u - ${by}))`, left: by, right: by + 1, slope: 1 }).history.ending;
    for (const by of [0, 1000]) expect(shifted(by).cause.kind).toBe('infinite');
  });
});

test.each([40, 50, 70])('shooting on u″ = %d² u is told that errors grow by sinh(k)/k', (k) => {
  const { amplification, words } = judged({ f: `${k}^2 u`, left: 1, right: 1 });
  expect(amplification).toBeCloseTo(Math.log10(Math.sinh(k) / k), 0);
  expect(words).toContain('amplifies errors');
});

test('that there is no solution comes first, and nothing is offered', () => {
  const { words, remedies } = judged({ f: "y'' + y = 0", b: 'pi', left: 0, right: 1 });
  expect(words).toMatch(/^This problem seems to have no solution/);
  expect(remedies()).toEqual([]);
});

test('a finer mesh is not offered where it blows up', () => {
  const scene = { f: "y'' = 3y' + y^3 + x", b: 4, left: 0, right: 0, N: 5 };
  const { verdict, remedies } = judged({ ...scene, method: 'secant', slope: -1, slope2: 1, integrator: 'euler' });
  expect(verdict.kind).toBe('spurious');
  expect(remedies().map(({ change }) => change.method)).toEqual(['collocation']);
});

test.each([11, 101, 1001])('a run that crossed a pole is told so on %d points, and offered a better guess', (N) => {
  const scene = { f: "c'' + 2c'/x = 16c/(c + 0.08)", left: "c'(0) = 0", right: 1, method: 'relaxation', N };
  const { pole, words, remedies } = judged(scene);
  expect(pole.u).toBeCloseTo(-0.08, 6);
  expect(words).not.toMatch(/mesh error|artefact/);
  expect(remedies().some(({ guess }) => guess)).toBe(true);
});

test('the right answer to a homework on six points has a mesh error, said calmly', () => {
  const { words, tone } = judged({ f: '5u', left: "u'(0) = -1", right: 0.5, method: 'relaxation', N: 6 });
  expect(words).toContain('that is the mesh error with 6 points');
  expect(tone).toBe('plain');
});

test('a search that stopped at its cap condemns no run', () => {
  expect(judged({ f: '-u^3', left: 0, right: 0, slope: 300, N: 11 }).verdict.kind).toBe('unchecked');
});

test.each([
  ["x u'' + u' = x", 1.25],
  ["x u'' + u' + x u = 0", 0.7651976865579666],
])('%s starts level from its singular end', (f, right) => {
  expect(judged({ f, left: 1, right }).reference.solutions[0].slope).toBeCloseTo(0, 8);
});

test.each(["3y - 2y'", "-(2.3y' + 0.7y)/3", '4.1(y - 20)/3'])(
  'linear shooting adapts its steps where w is level: %s',
  (f) => {
    const left = f.includes('20') ? 20 : 0;
    expect(judged({ f, left, right: 1.7, method: 'linear-shooting', integrator: 'rk45' }).verdict.kind).toBe('near');
  },
);

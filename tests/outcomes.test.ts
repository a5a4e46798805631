import { expect, test } from 'vitest';
import { solve } from './solve';

test.each([
  [{ f: '10 sinh(10u)', left: 0, slope: 1 }, { outcome: 'blew-up' }, 0.21],
  [{ f: '6u^2', left: 1, b: 2, slope: 2 }, { outcome: 'blew-up' }, 1],
  [{ f: 'exp(u) - exp(2u)/2 + exp(3u)', slope: 5 }, { outcome: 'blew-up' }, 0.25],
  [{ f: 'sqrt(u)', slope: -3 }, { outcome: 'undefined', term: 'f' }, 0.17],
  [{ f: 'sqrt(u)', left: 0 }, { outcome: 'undefined', term: 'q', singularEnd: false }, 0],
  [{ f: '1/(x - 0.5)', method: 'relaxation' }, { outcome: 'undefined', singularEnd: false }, 0.5],
  [{ f: "-2u'/x - u^5", left: "u' = 0", slope: 1 }, { outcome: 'undefined', singularEnd: true }, 0],
  [{ f: 'u^1.5/sqrt(x)', method: 'linear-shooting' }, { outcome: 'undefined', singularEnd: true }, 0],
  [{ method: 'relaxation', guess: '1/(x - 0.5)' }, { outcome: 'undefined' }, 0.5],
])('%j ends as %j near x = %d', (scene, expected, x) => {
  const { ending, iterates } = solve(scene);
  expect(ending).toMatchObject(expected);
  expect(Math.abs(ending.x - x)).toBeLessThan(0.06);
  expect(iterates).toHaveLength(1);
});

test.each([
  ['slowly', { f: '4.6u', linearization: 'picard', max: 2000 }],
  ['slowly, by relaxation', { f: '9.7u', linearization: 'picard', method: 'relaxation', max: 2000 }],
  ['after a wild jump', { f: '2u^2 - 12 sin(5x)', left: 0, slope: -1 }],
  [
    'after leaving an unstable solution',
    {
      f: '-12 sin(u)',
      left: 0,
      right: 0,
      method: 'relaxation',
      linearization: 'picard',
      guess: '1e-8 sin(pi x)',
      max: 500,
    },
  ],
])('a run that converges %s is not cut off', (_, scene) => {
  expect(solve(scene).ending.outcome).toBe('converged');
});

test.each([
  [{ f: '5.5u', linearization: 'picard' }, 'diverged'],
  [{ f: '2500u' }, 'stalled'],
  [{ method: 'derivative-free', left: 0 }, 'not-applicable'],
  [{ method: 'bisection', slope: 1 }, 'not-applicable'],
  [{ method: 'secant', slope2: 0 }, 'singular'],
  [{ f: '1', left: "u' = 0", right: "u' = 0", method: 'relaxation' }, 'singular'],
  [{ f: 'u', left: "u' = 0", right: "u' = 1", method: 'projection', linearization: 'picard' }, 'singular'],
  [{ method: 'derivative-free', left: 0, right: 0 }, 'converged'],
])('%j ends as %s', (scene, outcome) => {
  expect(solve(scene).ending.outcome).toBe(outcome);
});

test('Picard’s rule and the derivative-free method never evaluate q, which here has no value at the start', () => {
  for (const scene of [{ linearization: 'picard' }, { method: 'derivative-free' }]) {
    expect(solve({ f: 'sqrt(u)', left: 0, slope: 1, ...scene }).ending.outcome).toBe('converged');
  }
});

import { expect, test } from 'vitest';
import { judgedSystem } from './saySystem';

const thrown = { conditions: "y(0)=0; y'(0)=1; y(T)=0", unknown: 'T', b: 'T' };

test.each([
  [{ f: "y' = c y", conditions: 'y(0)=1; y(1)=100', unknown: 'c', N: 6 }, 'c', Math.log(100)],
  [{ ...thrown, f: "y'' = -y", 'p.T': 3, N: 11 }, 'T', Math.PI],
])('where only the constant has a mesh error, the verdict gives that one: %j', (scene, name, exact) => {
  const { verdict, history, words } = judgedSystem({ ...scene, method: 'relaxation' });
  expect(verdict.distance).toBeCloseTo(Math.abs(history.iterates.at(-1).constants[0] - exact), 7);
  expect(words).toContain(`from a solution in ${name}.`);
});

test.each([
  { f: "y'' = -1", 'p.T': 0.5 },
  { f: "y'' = -1", 'p.T': 0.5, tol: 1e-3 },
  { f: "y'' = -y", 'p.T': 1 },
  { f: "y'' = -y", 'p.T': 0.3, method: 'multiple-shooting' },
  { f: "y'' = -1", 'p.T': 5.5, a: 5, conditions: "y(5)=0; y'(5)=1; y(T)=0" },
])('a run that shrinks its interval to a point has found no solution: %j', (scene) => {
  const { verdict, tone, remedies } = judgedSystem({ ...thrown, ...scene, damping: 'halving' });
  expect([verdict, tone]).toEqual([{ kind: 'spurious', why: 'no-interval' }, 'bad']);
  expect(remedies().length).toBeGreaterThan(0);
});

test('a very short interval is no point', () => {
  const { verdict } = judgedSystem({ ...thrown, f: "y'' = -1e9", 'p.T': 1, tol: 1e-6 });
  expect(verdict.kind).toBe('stopped-early');
});

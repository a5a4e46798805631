import { describe, expect, test } from 'vitest';
import { taskFor } from '../../tests/solve';
import { valueAt } from '../numerics/piecewise';
import { searchToEnd } from './search';
import { solveFrom } from './solveFrom';

const { abs, cbrt, sqrt } = Math;

function problemOf(scene, exact) {
  const { a = 0, b = 1 } = scene;
  return taskFor({ left: exact(a), right: exact(b), ...scene }).problem;
}

const solutionsOf = (scene, exact) => searchToEnd(problemOf(scene, exact), { quick: true }).solutions;

/** Of the drawn points, which go on to the doubles next to an end, and of the curve between them. */
function errorOf({ curve, x, u }, exact) {
  const between = x.map((at, i) => at + 0.382 * ((x[i + 1] ?? at) - at));
  return Math.max(
    ...u.map((value, i) => abs(value - exact(x[i]))),
    ...between.map((at) => abs(valueAt(curve, at) - exact(at))),
  );
}

describe('a power of the distance from an end', () => {
  test.each([
    [{ f: '-2/9 (1 - x)^(-5/3)' }, (x) => cbrt(1 - x)],
    [{ f: '-2/9 (x - 1)^(-5/3)', a: 1, b: 2 }, (x) => cbrt(x - 1)],
    [{ f: '-2/9 (x + 7.3)^(-5/3)', a: -7.3, b: 0 }, (x) => cbrt(x + 7.3) + x],
    [{ f: '-2/9 ((1 - x)^(-5/3) + (1 + x)^(-5/3))', a: -1 }, (x) => cbrt(1 - x) + cbrt(1 + x)],
    [{ f: '-2/9 (1 - x)^(-5/3)', left: "u' = -1/3" }, (x) => cbrt(1 - x)],
    [{ f: '-0.09 x^-1.9' }, (x) => x ** 0.1],
    [{ f: '-0.09 (1 - x)^-1.9' }, (x) => (1 - x) ** 0.1],
    [{ f: '-2/9 (1 - x)^(-5/3) + u^3 - (1 - x)' }, (x) => cbrt(1 - x)],
    [{ f: "2/3 u'/(1 - x)" }, (x) => 5 + cbrt(1 - x)],
    [{ f: "-u'^2/u" }, (x) => sqrt(1 - x)],
  ])('is solved for %j', (scene, exact) => {
    const [solution] = solutionsOf(scene, exact);
    expect(errorOf(solution, exact)).toBeLessThanOrEqual(solution.errorEstimate);
    expect(solution.errorEstimate).toBeLessThan(1e-7);
    expect(solution.x.every((x, i) => i === 0 || x > solution.x[i - 1])).toBe(true);
  });

  test('is solved from a given curve', () => {
    const exact = (x) => cbrt(1 - x);
    const solution = solveFrom(problemOf({ f: '-2/9 (1 - x)^(-5/3)' }, exact), (x) => 1 - x);
    expect(errorOf(solution, exact)).toBeLessThan(1e-9);
  });
});

test.each([
  ['two powers', { f: '-2/9 (1 - x)^(-5/3) - 0.25 (1 - x)^-1.5' }, (x) => cbrt(1 - x) + sqrt(1 - x)],
  ['a pole just beyond the end', { f: '-2/9 (1 - x + 1e-17)^(-5/3)' }, (x) => cbrt(1 - x + 1e-17)],
  ['an end far from 0', { f: '-2/9 (x - 1000)^(-5/3)', a: 1000, b: 1001 }, (x) => cbrt(x - 1000) + x],
])('the estimate is honest for %s', (_, scene, exact) => {
  const solutions = solutionsOf(scene, exact);
  expect(solutions).toHaveLength(1);
  expect(errorOf(solutions[0], exact)).toBeLessThanOrEqual(solutions[0].errorEstimate);
});

test('two powers too close to tell apart leave the search cut short', () => {
  const exact = (x) => (1 - x) ** 0.2 + (1 - x) ** 0.21;
  const reference = searchToEnd(problemOf({ f: '-0.16 (1 - x)^-1.8 - 0.1659 (1 - x)^-1.79' }, exact));
  expect(reference).toMatchObject({ search: 'cut-short', solutions: [] });
});

test.each(['(1 - x)^-2', '(1 - x)^-2.2'])('%s, for which u has no limit, is given no tail', (f) => {
  expect(solutionsOf({ f }, () => 0)).toEqual([]);
});

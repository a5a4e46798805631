import { describe, expect, test } from 'vitest';
import { valueAt } from '../src/numerics/piecewise';
import { searched } from './generalSearching';

const { PI, sin, sqrt, tanh } = Math;
const first = (count, formula) => Array.from({ length: count }, (_, n) => formula(n + 1));
const six = (formula) => first(6, formula);
const under = (f, conditions, a = '0', b = '1') => ({ f, conditions, a, b, unknown: 'k' });
const held = (f, a = '0', b = '1') => under(f, `u(${a}) = 0; u(${b}) = 0`, a, b);
const eigenvaluesOf = ({ solutions }) => solutions.map(({ constants }) => constants[0]);

describe('exact eigenvalues, in order and within their estimates', () => {
  test.each([
    ['a string', held("-u'' = k u"), six((n) => (n * PI) ** 2)],
    ['a wave number', held("u'' + k^2 u = 0"), six((n) => n * PI)],
    ['a strong drift', held("-u'' + 80u' = k u"), six((n) => 1600 + (n * PI) ** 2)],
    ['a ring, with double ones', under("-u'' = k u", 'periodic', '0', '2pi'), [0, 1, 1, 4, 4, 9]],
    ['a column', under("u'''' + k u'' = 0", "u(0)=0; u''(0)=0; u(1)=0; u''(1)=0"), six((n) => (n * PI) ** 2)],
    ['a ball', under("u'' + 2u'/x + k u = 0", "u'(0) = 0; u(1) = 0"), six((n) => (n * PI) ** 2)],
    [
      'Chebyshev’s equation, with k in its conditions',
      under("(1 - x^2) u'' - x u' + k u = 0", "u'(-1) = -k u(-1); u'(1) = k u(1)", '-1'),
      six((n) => (n - 1) ** 2),
    ],
    ['an atom', held("-u''/2 - u/x = k u", '0', 'inf'), six((n) => -0.5 / n ** 2)],
    ['a well far from the origin', held("-u'' + (x - 100)^2 u = k u", '-inf', 'inf'), six((n) => 2 * n - 1)],
    ['a well in raw units', held("-1e-38 u'' + 1e-2 x^2 u = k u", '-inf', 'inf'), six((n) => 1e-20 * (2 * n - 1))],
    [
      'two coupled wells',
      under("-p'' + x^2 p + q = k p; -q'' + x^2 q + p = k q", 'p(±inf) = 0; q(±inf) = 0', '-inf', 'inf'),
      [0, 2, 2, 4, 4, 6],
    ],
    ['thirty of them', { ...held("-u'' = k u", '0', 'pi'), modes: '30' }, first(30, (n) => n * n)],
  ])('%s', (_, scene, exact) => {
    const { solutions, search } = searched(scene);
    expect([search, solutions.length]).toEqual(['finished', exact.length]);
    const size = Math.max(...exact.map(Math.abs));
    solutions.forEach(({ constants: [value], errorEstimates }, n) => {
      expect(Math.abs(value - exact[n])).toBeLessThanOrEqual(errorEstimates.at(-1));
      expect(errorEstimates.at(-1)).toBeLessThan(1e-8 * size);
    });
  });

  test('the modes are within their estimates too', () => {
    searched(held("-u'' = k u")).solutions.forEach(({ curves: [u], errorEstimates, x }, n) => {
      const height = valueAt(u, 0.5 / (n + 1));
      const errors = x.map((at) => Math.abs(valueAt(u, at) - height * sin((n + 1) * PI * at)));
      expect(height).toBeCloseTo(1, 2);
      expect(Math.max(...errors)).toBeLessThanOrEqual(2 * errorEstimates[0]);
    });
  });

  // The figures are those of Pryce (1993).
  test('none of Coffey and Evans’s cluster is skipped', () => {
    const found = eigenvaluesOf(searched(held("-u'' + (900 sin(2x)^2 - 60 cos(2x)) u = k u", '-pi/2', 'pi/2')));
    const known = [0, 117.946307662, 231.664929237, 231.664929313, 231.664929389, 340.88829981];
    expect(found).toEqual(known.map((value) => expect.closeTo(value, 8)));
  });
});

describe('what is said of a spectrum', () => {
  const near = (values) => values.map((value) => expect.closeTo(value, 8));

  test.each([
    ['highest', held("u'' = k u", '0', 'pi'), [-36, -25, -16, -9, -4, -1]],
    [
      'nearest-zero',
      { ...under("p' = k q; q' = -k p", 'p(0) = 0; p(pi) = 0', '0', 'pi'), modes: '5' },
      [-2, -1, 0, 1, 2],
    ],
    ['positive', held("u'' = -k^2 u", '0', 'pi'), [1, 2, 3, 4, 5, 6]],
  ])('the %s are sought where there is no lowest', (sought, scene, exact) => {
    const found = searched(scene);
    expect([found.spectrum.sought, eigenvaluesOf(found)]).toEqual([sought, near(exact)]);
  });

  test('a shallow well runs out of levels, where a continuous spectrum begins', () => {
    const found = searched(held("-u'' + (5 - 12 sech(x)^2) u = k u", '-inf', 'inf'));
    expect(eigenvaluesOf(found)).toEqual(near([-4, 1, 4]));
    expect(found).toMatchObject({ search: 'finished', spectrum: { end: { kind: 'continuous' } } });
    expect(Math.abs(found.spectrum.end.from - 5)).toBeLessThanOrEqual(found.spectrum.end.errorEstimate);
  });

  test('an eigenvalue that is only in the conditions has few values', () => {
    const found = searched(under("u'' = u", "-u'(0) = k u(0); u'(1) = k u(1)"));
    expect([eigenvaluesOf(found), found.spectrum.end]).toEqual([near([tanh(0.5), 1 / tanh(0.5)]), { kind: 'no-more' }]);
  });

  test('a damped string has only complex ones', () => {
    const { solutions, spectrum } = searched(held("u'' = (k^2 + k) u"));
    expect(solutions).toEqual([]);
    expect(spectrum.complex[0]).toEqual({ re: expect.closeTo(-0.5, 5), im: expect.closeTo(sqrt(PI ** 2 - 0.25), 5) });
  });

  test('every value is one if the conditions repeat themselves', () => {
    expect(searched(under("-u'' = k u", "u(0) = u(1); u'(0) = -u'(1)")).outcome).toBe('continuum');
  });

  test('where k enters in another way, true ones are found, and no order is promised', () => {
    const found = searched(held("-u'' = exp(k) u"));
    expect(found).toMatchObject({ search: 'cut-short', shortfall: 'order' });
    expect(eigenvaluesOf(found)).toEqual(near(six((n) => 2 * Math.log(n * PI))));
  });

  test.each([
    ['levels that settle while their modes grow', held("u'' - 2x u' + k u = 0", '-inf', 'inf')],
    ['a well that leaks', held("-u'' + (x^2 - x^3/10) u = k u", '-inf', 'inf')],
    ['an end that every solution meets', held("-u'' - u/(4x^2) = k u")],
  ])('nothing is claimed of %s', (_, scene) => {
    const { search, solutions, spectrum } = searched(scene, { effort: 0.3 });
    expect([search, solutions, spectrum.end]).toEqual(['cut-short', [], undefined]);
  });
});

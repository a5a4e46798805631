import { describe, expect, test } from 'vitest';
import { valueAt } from '../src/numerics/piecewise';
import { searched } from './generalSearching';

const { exp, log, sinh, sqrt, tanh, cosh, SQRT2 } = Math;
const onward = (f, conditions, more = {}) => ({ f, conditions, b: 'inf', ...more });
const bothWays = (f, conditions, more = {}) => onward(f, conditions, { a: '-inf', ...more });
const wall = "f(0) = 0; f'(0) = 0; f'(inf) = 1";
const fading = 'u(0) = 1; u(inf) = 0';

describe('exact solutions, within their estimates far beyond any cut', () => {
  test.each([
    ['a tail like a power', onward("u'' = 6u^2", fading), 0, (x) => 1 / (1 + x) ** 2],
    ['a tail like 1/x', onward("u'' + 2u'/(1 + x) = 0", fading), 0, (x) => 1 / (1 + x)],
    ['a short length', onward("u'' = 1e8 u", fading), 0, (x) => exp(-1e4 * x)],
    ['a long length', onward("u'' = 1e-10 u", fading), 0, (x) => exp(-1e-5 * x)],
    ['a stretching sheet', onward("f''' + f f'' = f'^2", "f(0)=0; f'(0)=1; f'(inf)=0"), 0, (x) => 1 - exp(-x)],
    ['a soliton beside zero', onward("u'' = u - 2u^3", "u'(0) = 0; u(inf) = 0"), 0, (x) => 1 / cosh(x)],
    [
      'an unknown that creeps on when the others have settled',
      onward("u'' = u; w' = u + 1/(1 + x)^2", `${fading}; w(0) = 0`),
      2,
      (x) => 2 - exp(-x) - 1 / (1 + x),
    ],
    [
      'one that grows without bound',
      onward("u'' = u; w' = u + 1/(1 + x)", `${fading}; w(0) = 0`),
      2,
      (x) => 1 - exp(-x) + log(1 + x),
    ],
    [
      'a monopole',
      onward(
        "x^2 K'' = K*(K^2 - 1) + x^2 h^2 K; h'' + 2h'/x = 2K^2 h/x^2",
        'K(0) = 1; K(inf) = 0; h(0) = 0; h(inf) = 1',
      ),
      0,
      (x) => x / sinh(x),
    ],
    [
      'a front of unknown speed',
      bothWays("u'' + c u' + u*(1 - u)*(u - 0.3) = 0", 'u(-inf) = 1; u(0) = 0.5; u(inf) = 0', { unknown: 'c' }),
      0,
      (x) => (1 - tanh(x / (2 * SQRT2))) / 2,
    ],
    [
      'a load beyond the first cut',
      bothWays("u'' = u + (4(x - 50)^2 - 3) exp(-(x - 50)^2)", 'u(±inf) = 0'),
      0,
      (x) => exp(-((x - 50) ** 2)),
    ],
  ])('%s', (_, scene, entry, exact) => {
    const places = [1e-5, 0.3, 1, 4, 20, 50, 1e3, 1e5, 1e7];
    const errorOf = ({ curves }) => Math.max(...places.map((x) => Math.abs(valueAt(curves[entry], x) - exact(x))));
    const near = searched(scene, { effort: 0.3 }).solutions.filter((solution) => errorOf(solution) < 0.1);
    expect(near).toHaveLength(1);
    expect(errorOf(near[0])).toBeLessThanOrEqual(near[0].errorEstimates[entry]);
    expect(near[0].errorEstimates[entry]).toBeLessThan(1e-8);
  });
});

describe('known values at the wall', () => {
  test.each([
    ['Hiemenz', onward("f''' + f f'' + 1 - f'^2 = 0", wall), 2, [1.2325876568]],
    ['Kidder', onward("u'' + 2x u'/sqrt(1 - u/2) = 0", fading), 1, [-1.1917906497]],
    ['a vortex', onward("u'' + u'/x - u/x^2 + u = u^3", 'u(0) = 0; u(inf) = 1'), 1, [0.5831894959]],
    [
      'both flows over a shrinking sheet',
      onward("f''' + f f'' = f'^2", "f(0) = 3; f'(0) = -1; f'(inf) = 0"),
      2,
      [(3 - sqrt(5)) / 2, (3 + sqrt(5)) / 2],
    ],
  ])('%s', (_, scene, entry, known) => {
    const found = searched(scene).solutions.map(({ curves }) => valueAt(curves[entry], 0));
    expect(found.sort((one, other) => one - other)).toEqual(known.map((value) => expect.closeTo(value, 9)));
  });
});

describe('how a search ends', () => {
  test.each([
    ['a line', onward("u'' = 0", fading)],
    ['a logarithm', onward("u'' + u'/(1 + x) = 0", fading)],
    ['a wave', onward("u'' = -u", fading)],
    ['a layer that clings to the cut', onward("u'' = u", 'u(0) = 1; u(inf) = 1')],
    ['a boundary layer past separation', onward("f''' + f f'' = 0.3 (1 - f'^2)", wall)],
  ])('%s exists only because of the cut', (_, scene) => {
    expect(searched(scene, { effort: 0.3 })).toMatchObject({ outcome: 'none-found', solutions: [] });
  });

  test('a wall that may stand anywhere is a continuum', () => {
    expect(searched(bothWays("u'' = u^3 - u", 'u(-inf) = -1; u(inf) = 1')).outcome).toBe('continuum');
  });

  test('a condition that every solution meets leaves a family', () => {
    expect(searched(onward("u'' + 3u' + 2u = 0", fading))).toMatchObject({ family: true, search: 'cut-short' });
  });
});

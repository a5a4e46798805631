import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { taskFor } from '../../tests/solve';
import { evaluateAt } from '../numerics/problem';
import { patched } from '../scene/keys';
import { readScene } from '../scene/read';

const { sin, cos, exp, log, sqrt, abs, PI } = Math;
const r = String.raw;

/** Text, what it means, and the parameters that are declared. */
const readings = [
  [r`\frac{d^2y}{dx^2} + \frac{\mathrm{d}y}{\mathrm{d}x} = x`, (x, u, v) => x - v],
  ['d²y/dx² = x y', (x, u) => x * u],
  ['d/dx((1+x) dy/dx) = y', (x, u, v) => (u - v) / (1 + x)],
  [r`\frac{d}{dr}\left(r\frac{du}{dr}\right) = r u`, (x, u, v) => u - v / x],
  [r`\ddot{x} + \dot x = \cos t`, (x, u, v) => cos(x) - v],
  ['ẍ = -x', (x, u) => -u],
  [r`y^{\prime\prime} = y^\prime \cdot y`, (x, u, v) => u * v],
  ["y''[x] + Sin[y[x]] y'[x] == E^x", (x, u, v) => exp(x) - sin(u) * v],
  ['D[y[x], {x, 2}] == D[y[x], x]', (x, u, v) => v],
  ['diff(y,x,2) == x*diff(y,x);', (x, u, v) => x * v],
  ['D2y + Dy = y', (x, u, v) => u - v],
  ['u_{xx} + u_x = u', (x, u, v) => u - v],
  ['@(x,u,v) u.^2./x + 2.*v', (x, u, v) => (u * u) / x + 2 * v],
  ["f(x, u, u') = x + u'", (x, u, v) => x + v],
  ['𝑦″ = 𝑥𝑦′ − 𝑦²', (x, u, v) => x * v - u * u],
  ["xy'' + yy' = 0", (x, u, v) => (-u * v) / x],
  ["theta''(s) + sin(theta(s)) = s", (x, u) => x - sin(u)],
  ["T'' = T^4 - X", (x, u) => u ** 4 - x],
  ["x = 2u'' - u'' u", (x, u) => x / (2 - u)],
  ["u''/(1+u'^2)^(3/2) = 1", (x, u, v) => (1 + v * v) ** 1.5],
  ['3/2 y^2', (x, u) => 1.5 * u * u],
  ['sin x cos u + sinx', (x, u) => sin(x) * cos(u) + sin(x)],
  ['sin 2x u/3', (x, u) => sin(2 * x * u) / 3],
  ['sin^-1(x) + tan⁻¹ u + sin²x', (x, u) => Math.asin(x) + Math.atan(u) + sin(x) ** 2],
  ['ln|u - 2| x', (x, u) => log(abs(u - 2)) * x],
  ['||u| - 2| |x|', (x, u) => abs(abs(u) - 2) * x],
  [
    r`\sqrt[3]{-u} + \sqrt{x}u + \frac12 + \log_2 x + \log_{10}(u)`,
    (x, u) => -Math.cbrt(u) + sqrt(x) * u + 0.5 + Math.log2(x) + Math.log10(u),
  ],
  ['xe^x + e^-x^2 + e^x/2 + 2^-u x', (x, u) => x * exp(x) + exp(-x * x) + exp(x) / 2 + 2 ** -u * x],
  ['x²u + ½u + 1,25x + 0,125', (x, u) => x * x * u + u / 2 + 1.25 * x + 0.125],
  ['sin(pix) + 2πu', (x, u) => sin(PI * x) + 2 * PI * u],
  ['max(u,0.5) + min(x, u, 0.35)', (x, u) => Math.max(u, 0.5) + Math.min(x, u, 0.35)],
  ['np.where(x < 0.5, u, -u) + (x >= 0.5).*u', (x, u) => (x < 0.5 ? u : 0)],
  ['u if 0.2 < x <= 0.5 else x', (x, u) => (x <= 0.5 ? u : x)],
  ['If[x < 0.1 || x > 0.5, 1, u]', (x, u) => (x > 0.5 ? 1 : u)],
  ['Piecewise[{{u, x < 0.5}, {2u, x > 0.9}}]', (x, u) => (x < 0.5 ? u : 0)],
  ['Piecewise((u, x < 0.5), (2*u, True))', (x, u) => (x < 0.5 ? u : 2 * u)],
  [r`\begin{cases} u, & \text{if } x \le 0.5 \\ 2u & \text{otherwise} \end{cases}`, (x, u) => (x <= 0.5 ? u : 2 * u)],
  ['a + b u', (x, u) => u],
  ['ku + K', (x, u) => 2 * u + 3, { k: 2, K: 3 }],
  ['ku', () => 5, { ku: 5 }],
  ["epsu'' = Re(1 - u)", (x, u) => (3 * (1 - u)) / 2, { eps: 2, Re: 3 }],
  [r`\lambda u + \mu_1 x`, (x, u) => 2 * u + 3 * x, { λ: 2, mu_1: 3 }],
  ['λ u + lambda x', (x, u) => 2 * u + 3 * x, { λ: 2, lambda: 3 }],
  ['µ u', (x, u) => 2 * u, { µ: 2 }],
  ["rate u + Pe u' + c_1 + k2 + end + constructor", (x, u, v) => u + v + 4],
];

const sceneOf = (f, parameters = {}) => ({
  f,
  ...Object.fromEntries(Object.entries(parameters).map(([name, value]) => [`p.${name}`, `${value}`])),
});

describe('spellings', () => {
  test.each(readings)('%s', (text, meaning, parameters) => {
    const { equation } = taskFor(sceneOf(text, parameters)).problem;
    for (const point of [
      [0.3, 0.7, -1.2],
      [0.8, 0.4, 0.6],
    ]) {
      expect(evaluateAt(equation.f, ...point).f).toBeCloseTo(meaning(...point), 12);
    }
    for (const tex of Object.values(readScene(sceneOf(text, parameters)).equation.tex)) katex.renderToString(tex);
  });

  test.each([
    ["y'' = t y", 'y', 't'],
    ['-sin θ', 'θ', 'x'],
    ["x'' = -x", 'x', 't'],
    [r`\phi''(r) = r`, 'φ', 'r'],
  ])('%s is in the letters %s and %s', (f, u, x) => expect(readScene({ f }).names).toMatchObject({ u, x }));
});

describe('refusals', () => {
  test.each([
    ['1/2u', ['(1/2)u', '1/(2u)']],
    ["x + 2/x u'", ["(2/x) u'", "2/(x u')"]],
    ['e^2x + 1', ['e^(2x)', '(e^2)x']],
    ['1,000u', ['1000', '1.000']],
    ['u^1/2', ['u^(1/2)', '(u^1)/2']],
    ['ku', ['k u', 'one parameter, ku']],
    ['u2', ['u^2 ', 'one parameter, u2']],
    ['√2u', ['√(2)u', '√(2u)']],
    ['y(2)', ["y'", '(2y)']],
    ['sinn(u)', ['sin', 'a parameter sinn, times the bracket']],
    ['(u+1', ['Close it with )']],
  ])('%s offers %j, and each can be read', (f, labels) => {
    const { repairs } = readScene({ f }).messages.get('f');
    expect(repairs.map(({ label }) => label)).toEqual(labels);
    for (const { text = f, declare, others } of repairs) {
      expect(readScene(patched(sceneOf(text, declare && { [declare]: 1 }), others ?? {})).messages.size).toBe(0);
    }
  });

  test.each([
    [{ f: "u'' = w; w'' = u" }, /4 needed, 2 given/],
    [{ f: "(u u'')' = 1" }, /3 needed, 2 given/],
    [{ f: 'd^3y/dx^3 = y' }, /3 needed, 2 given/],
    [{ f: "sign(u'') + u'' = 1" }, /linear in u''/],
    [{ f: "eps u'' = u", 'p.eps': '0' }, /coefficient of u'' is 0/],
    [{ f: 'g(x) + u' }, /not a known function/],
    [{ f: 'sine(u)' }, /Did you mean sin/],
    [{ f: 'u+'.repeat(1000) + 'u' }, /limit is 2000/],
    [{ f: `${'('.repeat(101)}u${')'.repeat(101)}` }, /limit is 100/],
    [{ b: '2 inf' }, /∞ cannot be part of a formula/],
    [{ right: '∞' }, /∞ is not a value/],
    [{ left: "u(0) u'(1) = 1" }, /not this end/],
    [{ left: 'u(0) = u(1)' }, /not this end/],
    [{ left: "θ' + u = 1" }, /derivative of a constant/],
    [{ f: "θ'' = ℃", left: "θ' = 1" }, /no meaning/],
    [{ left: 'u(0) = 1', right: "u'(0) = 0" }, /initial value problem/],
    [{ N: 'many' }, /not a number/],
    [{ N: '100001', max: '61' }, /past the limit/],
    [{ guess: 'u', method: 'relaxation' }, /function of x alone/],
  ])('%j is named as %s', (scene, words) => {
    const { job, messages } = readScene(scene);
    expect(job).toBeUndefined();
    expect([...messages.values()].map(({ text }) => text)).toEqual([expect.stringMatching(words)]);
  });

  test.each([
    [
      { left: 'y(1) = 1', right: "y'(2) = 2" },
      { a: 1, b: 2 },
    ],
    [
      { right: 'u(L) = 0', 'p.L': '3' },
      { a: 0, b: 3 },
    ],
    [
      { left: 'u(2) = 5', right: 'u(0) = 4' },
      { a: 0, b: 2, left: { gamma: 4 } },
    ],
  ])('conditions at other points, %j, offer to move the interval', (scene, expected) => {
    const [{ repairs }] = readScene(scene).messages.values();
    expect(readScene(patched(scene, repairs[0].others)).source).toMatchObject(expected);
  });

  test('a usual letter that has become a parameter is pointed out', () => {
    expect(readScene({ f: "y'' = u + x" }).notes).toEqual([
      'u is a parameter here: the unknown is y, and the variable x.',
    ]);
  });

  test('an error points at its place in the text as it was typed', () => {
    const f = r`\frac{𝑢²}{2} + sinn(u)`;
    const { span } = readScene({ f }).messages.get('f');
    expect(f.slice(span.from, span.to)).toBe('sinn');
  });
});

describe('within the limits', () => {
  test.each([
    ['100 nested functions', `${'sin('.repeat(100)}u${')'.repeat(100)}`],
    ['a product of 100 factors', Array.from({ length: 100 }, (_, i) => `(u+${i}u')`).join('')],
    ['a product of 1000 factors', Array(1000).fill('u').join('*')],
  ])('the code for %s grows only in proportion', (_, f) => {
    const { f: value, fqp } = readScene({ f }).job.problem;
    expect(fqp.body.length).toBeLessThan(8 * value.body.length);
  });

  test.each([
    ['100001', '50'],
    ['1001', '1000'],
  ])('N = %s with %s iterations is admitted', (N, max) => {
    expect(readScene({ N, max }).job).toBeDefined();
  });
});

test('parameters may stand in the interval, the conditions and the guess', () => {
  const scene = {
    f: "y'' = y",
    b: '2L',
    left: "y'(0) - h y(0) = 0",
    right: 'y(2L) = c',
    guess: 'A x',
    'p.L': '3',
    'p.h': '4',
  };
  const { source, parameters } = readScene(scene);
  expect(parameters.map(({ name }) => name)).toEqual(['L', 'h', 'c', 'A']);
  expect(source).toMatchObject({
    b: 6,
    left: { alpha: -4, beta: 1, gamma: 0 },
    right: { alpha: 1, beta: 0, gamma: 1 },
  });
});

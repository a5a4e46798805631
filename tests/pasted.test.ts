import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { evaluateAt } from '../src/numerics/problem';
import { patched } from '../src/scene/keys';
import { reaching } from '../src/scene/parameters';
import { readScene } from '../src/scene/read';
import { offersFor } from '../src/scene/repairs';
import { taskOf } from '../src/solve/instantiate';
import { solve } from '../src/library';
import pasted from './cases/pasted.json';
import { notations, printed } from './notations';

const r = String.raw;
const SEEDS = Array.from({ length: Number(process.env.CASES ?? 40) }, (_, seed) => seed);

const questionsOf = ({ messages, doubts }) => [
  ...[...messages].map(([key, message]) => ({ key, ...message })),
  ...doubts,
];

/** The scenes that the buttons lead to, by label. */
function answersTo(scene) {
  const reading = readScene(scene);
  const offers = questionsOf(reading).flatMap(({ key, repairs }) => offersFor(reading, key, repairs));
  return Object.fromEntries(offers.map(({ label, patch }) => [label, patched(reading.scene, patch)]));
}

/** What a scene poses, as numbers. */
function meaningOf(scene) {
  const { job, messages } = readScene(scene);
  expect([...messages.values()].map(({ text }) => text)).toEqual([]);
  const { a, b, left, right, equation } = taskOf(job).problem;
  const scaled = ({ alpha, beta, gamma }) => [alpha, beta, gamma].map((value) => value / (beta || alpha));
  return [a, b, ...scaled(left), ...scaled(right), evaluateAt(equation.f, 0.7, 0.4, -1.3).f].map(
    (value) => Number(value.toPrecision(12)) + 0,
  );
}

const sceneOf = (given) => (typeof given === 'string' ? { f: given } : given);

describe('pasted.json', () => {
  test.each(pasted)('$must $kind: $scene.f', ({ must, scene, values }) => {
    if (must === 'ask' && questionsOf(readScene(scene)).length > 0) return;
    const meets = ({ at }) => values.every((value, i) => Math.abs(at[i] - value) < 1e-6 * Math.max(1, Math.abs(value)));
    const results = solve(scene);
    expect(results.reference.solutions.filter(meets)).toHaveLength(1);
    expect(solve(results.scene).iterations).toEqual(results.iterations);
  });

  test('a script is told of another reading too', () => {
    expect(solve({ f: 'Acos(x)' }).otherReadings).toEqual([{ key: 'f', text: expect.stringContaining('arccos') }]);
  });
});

test.each(Object.keys(notations))(
  'random problems in the notation %s are read back',
  { timeout: 600_000 },
  (notation) => {
    for (const seed of SEEDS) {
      const { text, f, a, b, ends, u, x } = printed(seed, notation);
      const { job, messages, names, scene } = readScene({ f: text });
      expect([...messages.values()], text).toEqual([]);
      const { equation, ...posed } = taskOf(job).problem;
      const [left, right] = ends.map(({ alpha, beta, gamma }) => ({ alpha, beta, gamma }));
      expect({ ...posed, u: names.u, x: names.x }, text).toEqual({ a, b, left, right, u, x });
      expect(evaluateAt(equation.f, 0.7, 0.4, -1.3).f, text).toBeCloseTo(f(0.7, 0.4, -1.3), 10);
      expect(readScene(scene).scene, text).toEqual(scene);
    }
  },
);

test.each(Object.keys(notations))(
  'no number of the notation %s is dropped in silence',
  { timeout: 600_000 },
  (notation) => {
    for (const seed of SEEDS) {
      const { text } = printed(seed, notation);
      const gaps = [...text.matchAll(/ /g)];
      for (const stray of ['8.7654', '(8.7654)', ', 8.7654,', 'q = 8.7654', 'twice']) {
        const { index } = gaps[(31 * seed + 7 * stray.length) % gaps.length];
        const reading = readScene({ f: `${text.slice(0, index)} ${stray}${text.slice(index)}` });
        const kept = JSON.stringify([reading.scene, reading.doubts.map(({ text }) => text)]);
        expect(kept, `${stray} at ${index} of ${text}`).toMatch(/8\.7654|twice/);
      }
    }
  },
);

test.each([
  ["y'' = 2y^3, 1 ≤ x ≤ 2, y(1) = 1/4 and y(2) = 1/5.", { f: '2u^3', a: '1', b: '2', left: '1/4', right: '1/5' }],
  ["y'' = y for x ∈ [0, pi]", { f: 'u', b: 'pi' }],
  ["y'' = y, y(0) = 1, y'(2) = 0", { f: 'u', b: '2', left: '1', right: "u' = 0" }],
  ["y'' = 2y y(0) = 1 y(3) = 2", { f: '2u', b: '3', left: '1', right: '2' }],
  ['At x = 0, T = 50; at x = 2, dT/dx = 0; d²T/dx² = 6T', { f: '6u', b: '2', left: '50', right: "u' = 0" }],
  ["u'' = -1, u = 0 at x = 0 and x = 3", { f: '-1', b: '3', left: '0', right: '0' }],
  ["u'' = -e^u, u(±1) = 0", { f: '-e^u', a: '-1', left: '0', right: '0' }],
  ["u'' + u'/r = 0, 1 < r < 2", { f: '-v/x', a: '1', b: '2' }],
  ["u'' = a u, a = 3, u(0) = 1, u(2) = 0", { f: '3u', b: '2', left: '1', right: '0' }],
  ["u'' = u, a < x < b, u(a) = 1, u(b) = 0, a = 2, b = 5", { f: 'u', a: '2', b: '5', left: '1', right: '0' }],
  [
    "T'' = h(T - T∞), T(0) = 3 K, T(10) = 4 K, h = 0.05 m^-2, T∞ = 2 K",
    { f: '(u - 2)/20', b: '10', left: '3', right: '4' },
  ],
  ["y'' = 0,5y, y(0) = 1,5, y(2) = 3", { f: 'u/2', b: '2', left: '1.5', right: '3' }],
  ['{ −u′′(x) = x, x ∈ ]0, 2[ u(0) = 0, u(2) = 0', { f: '-x', b: '2', left: '0', right: '0' }],
  ["y'' = y for t from 0 to 3", { f: 'u', b: '3' }],
  ["u'' = x > 0.2 and x < 0.8 ? 1 : 0, u(0) = u(1) = 0", { f: '1', left: '0', right: '0' }],
  ["-(p(x) u')' + q u = f(x), p(x) = 1 + x, q(x) = x^2, f(x) = 1", { f: '(x^2 u - 1 - v)/(1 + x)' }],
  ["k(T) T'' + k'(T) T'^2 = 0, k(s) = 1 + s^2", { f: '-2u v^2/(1 + u^2)' }],
  ["T'' = m^2 T, m = sqrt(h/k), h = 8, k = 2, T'(1) = -m T(1)", { f: '4u', right: "u' + 2u = 0" }],
  ['(k(T) T_x)_x = 0, k(T) = 1 + T', { f: '-v^2/(1 + u)' }],
  [r`D_{AB} \frac{d^2C_A}{dz^2} = kC_A - C_{Ab}`, { f: 'u - 1' }],
  ['diff(x*diff(y(x),x),x) = 1', { f: '(1 - v)/x' }],
  ['(D@@2)(y)(x) + D(y)(x) = x', { f: 'x - v' }],
  ['Eq(y(x).diff(x,2), y(x))', { f: 'u' }],
  ['def rhs(t, z):\n    y, v = z\n    return v, -y + t', { f: 'x - u' }],
  ['function f!(du, u, p, t)\n θ = u[1]\n dθ = u[2]\n du[1] = dθ\n du[2] = t - sin(θ)\nend', { f: 'x - sin(u)' }],
  ['function dydx = ode(x,y)\ndydx = zeros(2,1);\ndydx = [y(2)\n  -y(1)];\nend', { f: '-u' }],
  [
    "L = chebop(@(x,u) diff(u,2) - x*u); L.bc = 'dirichlet'; u = L\\1",
    { f: '1 + x u', a: '-1', left: '0', right: '0' },
  ],
  [{ f: r`\theta'' = \theta - \theta_\infty`, 'p.theta_∞': '3' }, { f: 'u - 3' }],
  [r`\sqrt xu + \frac x2`, { f: 'sqrt(x) u + x/2' }],
  [r`\begin{aligned} u'' &= x, && 0 < x < 2 \end{aligned}`, { f: 'x', b: '2' }],
  ["y'' = f(x, y) = 2y s.t. y(0) = 1 & y(2) = 0", { f: '2u', b: '2', left: '1', right: '0' }],
  [
    { f: "y'' = a y", 'p.a': '3', left: 'y(a) = 1' },
    { f: '3u', left: '1' },
  ],
  ["Solve u'' = 2u by finite differences.", { f: '2u' }],
  ['return -y*x', { f: '-u x' }],
  ['uₓₓ = uₓ + eᵘ', { f: 'v + e^u' }],
  [
    { f: "T'' = T", left: 'T = 50 at x = 0', right: 'T_x(1) = 2' },
    { f: 'u', left: '50', right: "u' = 2" },
  ],
  [
    { f: 'U^3', left: "u' = 0", right: 'U = 2' },
    { left: "u' = 0", right: '2' },
  ],
  [
    { f: "u'' = 0", right: 'U', 'p.U': '3' },
    { f: '0', right: '3' },
  ],
  [
    { f: "y'' = y, y(0) = 1, y(2) = 3", b: '2.0', left: 'y(0) = 1' },
    { f: 'u', b: '2', left: '1', right: '3' },
  ],
  [{ f: "x'' = -sin(x)", guess: 'x^2' }, { f: '-sin(u)' }],
])('%j means %j', (given, plain) => {
  expect(meaningOf(sceneOf(given))).toEqual(meaningOf(plain));
});

test.each([
  ["y'' = tan x y'", "tan (x) y'", { f: 'tan(x) v' }],
  ["u'' = Acos(t)", 'A cos', { f: 'cos(x)' }],
  ['3*z(1) - x*z(2)', "u and u'", { f: '3u - x v' }],
  ['5x + 2y[1] - y[2]', "y and y'", { f: '5x + 2u - v' }],
  ['2x - 3yp + y', "y'", { f: '2x - 3v + u' }],
  ['y*yPrime', "y'", { f: 'u v' }],
  ["y'' = dy/dx^2", '(dy/dx)^2', { f: 'v^2' }],
  ["T'' + h'(25 - T) = 0", 'h′ is a constant: call it h_1', { f: 'u - 25' }],
  ["u'' + u'/r = 0", 'r is the variable', { f: '-v/x' }],
  ["u'' = v u'", 'a parameter v', { f: 'v' }],
  ["y'' = x + 2 (3)", 'It is the equation’s number', { f: 'x + 2' }],
  ["y'' = y (0 < x < 2)", 'It is the interval', { f: 'u', b: '2' }],
  ["y'' = 5 × 10−3 y", '× 10^(-3)', { f: '0.005u' }],
  ['1/2u + e^2x', '1/(2u), e^(2x)', { f: '1/(2u) + e^(2x)' }],
  ['2..5 y', '2.5', { f: '2.5u' }],
  ["y'' (x - y)/8", "y'' = …", { f: '(x - u)/8' }],
  ['exo(u)', 'exp', { f: 'e^u' }],
  ['\nu u', r`\nu`, { f: 'u' }],
  ['\frac{1}{2} u + \theta', r`\frac`, { f: 'u/2 + 1' }],
  [{ left: 'y(0) 17' }, '… = 17', { left: '17' }],
  [{ right: '-14 1/3' }, '(14 + 1/3)', { right: '-43/3' }],
  [{ left: 'bounded' }, "u' = 0", { left: "u' = 0" }],
  [{ left: '90 °C' }, 'Just the number', { left: '90' }],
  [{ b: '25 cm' }, 'Just the number', { b: '25' }],
  [{ left: '∂u/∂n = 2' }, "u'", { left: "u' = 2" }],
  [{ f: "y'' = y, y(0) = 1, y(2) = 3", b: '1' }, 'Use 2', { f: 'u', b: '2', left: '1', right: '3' }],
])('%j has the button %s', (given, label, plain) => {
  const answers = answersTo(sceneOf(given));
  expect(Object.keys(answers)).toContain(label);
  expect(meaningOf(answers[label])).toEqual(meaningOf(plain));
  for (const scene of Object.values(answers)) expect(readScene(scene).messages.size).toBe(0);
});

test.each([
  ["u, u(0) = u(1), u'(0) = u'(1)", /links two points/],
  ["u'' = u, u(0) = 1, u'(0) = 0", /initial value problem/],
  ["u'' = u, u(0) = 1, u bounded as x → ∞", /give the limit/],
  ["u, u(0) = 1, u(1) = 0, u'(1) = 2", /two conditions, and this has 3/],
  ["u'' = -1 with Dirichlet conditions", /write it as an equation/],
  ["u'' = u, 0 < x < 1, u(0) = 1, u(2) = 0", /condition at 2/],
  ["u'' = g(x), g(x) = h(x), h(x) = g(x)", /in terms of itself/],
  ['[y(2); y(3); -y(1)]', /system/],
  ['where(not x < 0.5, 1, 0)', /negation/],
])('%s is refused as %s', (f, reason) => {
  expect(readScene({ f }).messages.get('f').text).toMatch(reason);
});

test('plain equations are not questioned', () => {
  for (const f of [
    'u^3',
    "mu(1-u^2)u' - u",
    "y'' = k(y - 20) + sin 2x",
    'x(1-x)u',
    'u(1-u)',
    "T'' = 4 m",
    'sin pi x',
  ]) {
    expect(questionsOf(readScene({ f })), f).toEqual([]);
  }
});

test('a name in a key that could not be typed is no parameter', () => {
  const { parameters, notes } = readScene({ f: 'k u(', [r`p.a_}\rule{99em}{99em}{`]: '3' });
  expect(parameters).toEqual([]);
  expect(notes.join()).toContain('mean nothing');
});

test('a slider’s range reaches a value that is typed beyond it', () => {
  const rangeAt = (value) => reaching(readScene({ f: 'k u', 'p.k': value, 'range.k': '1;5;log' }).parameters[0]);
  expect([rangeAt('20'), rangeAt('-1')]).toEqual([
    { low: 1, high: 20, log: true },
    { low: -1, high: 5, log: false },
  ]);
});

test.each([
  ['21', 21],
  ['20 intervals', 21],
  ['h = 0.25', 9],
  ['h = 0.15', undefined],
])('N = %s on [1, 3] has %s points', (N, points) => {
  expect(readScene({ a: '1', b: '3', N }).job?.settings.N).toBe(points);
});

test('spliced statements give a problem or a message, and their buttons work', { timeout: 600_000 }, () => {
  const texts = Object.keys(notations).flatMap((notation) => [0, 1, 2].map((seed) => printed(seed, notation).text));
  const part = fc.tuple(fc.constantFrom(...texts, ...pasted.map(({ scene }) => scene.f)), fc.nat(120), fc.nat(120));
  const spliced = fc
    .array(part, { minLength: 1, maxLength: 3 })
    .map((parts) => parts.map(([text, from, length], i) => text.substr(i && from, length)).join(''));
  fc.assert(
    fc.property(fc.constantFrom('f', 'f', 'f', 'left'), spliced, (key, text) => {
      const reading = readScene({ [key]: text });
      const { job, general, messages, equation, parameters } = reading;
      expect((job ?? general?.job) !== undefined || messages.size > 0).toBe(true);
      for (const tex of [equation?.tex.f ?? '', ...parameters.map(({ tex }) => tex)])
        katex.renderToString(tex, { strict: false });
      for (const question of questionsOf(reading)) {
        for (const { patch } of offersFor(reading, question.key, question.repairs)) {
          expect(readScene(patched(reading.scene, patch)).messages.has(question.key)).toBe(false);
        }
      }
    }),
    { seed: 6, numRuns: 25 * SEEDS.length },
  );
});

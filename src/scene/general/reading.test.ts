import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { guessOf, systemOf } from '../../solve/general/instantiate';
import { patched } from '../keys';
import { typingEquation } from '../posed';
import { readScene } from '../read';
import { offersFor } from '../repairs';
import { withheld, wholeSystemJobOf } from '../withheld';
import { firstOrderTex } from './form';
import { pinPatch } from './patches';

function generalOf(scene) {
  const { general, messages } = readScene(scene);
  expect([...messages]).toEqual([]);
  return general;
}

function applied(mapping, t, input, count) {
  const values = new Float64Array(count);
  const jacobian = new Float64Array(count * input.length);
  mapping(t, Float64Array.from(input), values, jacobian);
  return { values: [...values], jacobian };
}

const near = (values) => values.map((value) => expect.closeTo(value, 10));
const namesOf = (general) => general.equations.entries.map(({ name }) => name).join(' ');
const state = (length) => Array.from({ length }, (_, j) => 0.3 + Math.sin(j + 1) / 2);
const faultsOf = (scene) => [...readScene(scene).messages].map(([key, { text }]) => `${key}: ${text}`).join('\n');
const chain = (count, order) =>
  Array.from({ length: count }, (_, i) => `y${i + 1}${"'".repeat(order)} = y${((i + 1) % count) + 1}`).join('; ');

describe('equations', () => {
  const fourth = (x, [y]) => [x * y];
  test.each([
    ["g''' + g g'' = T; T'' + Sc g T' = 0", "g g' g'' T T'", (x, [g, , h, T, S]) => [T - g * h, -g * S]],
    ["x' = v\nv' = t x - f\nf' = x v", 'x v f', (t, [x, v, f]) => [v, t * x - f, x * v]],
    ["(x^2 u'')'' = 1", "u u' u'' u'''", (x, [, , p, q]) => [(1 - 2 * p - 4 * x * q) / x ** 2]],
    ["p'' + q'^2 = 0; q' = p", "p p' q", (x, [p]) => [-p * p, p]],
    ["u' + v' = 1; u' - v' = x", 'u v', (x) => [(1 + x) / 2, (1 - x) / 2]],
    ["M = (1 + x) w''; M'' = 2", "w w' M M'", (x, [, , M]) => [M / (1 + x), 2]],
    ["A' = -r; B' = r; r = A B", 'A B', (x, [A, B]) => [-A * B, A * B]],
    ["mu' = nu; nu' = λ_1; λ_1' = 2 lambda_1", 'mu nu λ_1', (x, [, nu, l]) => [nu, l, 2 * l]],
    ["E I w''' = gamma Re", "w w' w''", () => [1]],
    ...['y^{iv}', 'y^iv', 'y^{(4)}', 'y⁗', 'y⁽⁴⁾', 'd^4y/dx^4', String.raw`\frac{d^4 y}{dx^4}`, 'y_xxxx', 'y^(4)'].map(
      (top) => [`${top} = x y`, "y y' y'' y'''", fourth],
    ),
  ])('%j', (f, names, highest) => {
    const general = generalOf({ f, conditions: 'periodic' });
    expect(namesOf(general)).toBe(names);
    const z = state(general.source.size);
    expect(applied(systemOf(general.source).f, 0.7, z, highest(0.7, z).length).values).toEqual(near(highest(0.7, z)));
  });

  test('y^(4) is a power with two conditions, and a derivative with four', () => {
    const f = "y^(4) + y'' = 0";
    const power = readScene({ f, conditions: 'y(0) = 0; y(1) = 1' });
    expect(power.job).toBeDefined();
    expect(offersFor(power, 'f', power.doubts[0].repairs).map(({ label }) => label)).toEqual(['y^4', "y''''"]);
    expect(generalOf({ f, conditions: "y(0) = y'(0) = 0; y(1) = y^(3)(1) = 1" }).source.orders).toEqual([4]);
  });

  test('a mass matrix is solved where its corner is 0', () => {
    const f = "sin(x) u' + cos(x) v' = 1; cos(x) u' - sin(x) v' + x w' = 2; x u' + (1 + x) w' = 3";
    const { f: highest } = systemOf(generalOf({ f, conditions: 'periodic' }).source);
    for (const x of [0, 0.4]) {
      const [u, v, w] = applied(highest, x, state(3), 3).values;
      const [sin, cos] = [Math.sin(x), Math.cos(x)];
      expect([sin * u + cos * v, cos * u - sin * v + x * w, x * u + (1 + x) * w]).toEqual(near([1, 2, 3]));
    }
  });

  test('twelve equations with a total order of 24 are read', () => {
    expect(generalOf({ f: chain(12, 2), conditions: 'periodic' }).source).toMatchObject({ size: 24, linear: true });
  });

  test('the first-order form numbers the entries, and avoids a letter that is taken', () => {
    const { equations } = generalOf({ f: "z'' = k; y' = z", conditions: 'periodic; z(0) = 1', unknown: 'k' });
    expect(firstOrderTex(equations).rows).toEqual([
      "w_{1}' = w_{2}",
      "w_{2}' = {w_{4}}",
      "w_{3}' = {w_{1}}",
      "w_{4}' = 0",
    ]);
  });
});

describe('conditions', () => {
  const f = "u''' = x u";
  test.each([
    ["u(0) = u(1) = 0, u'(0)^2 = 4", [0, 1], ([u, v], [U]) => [u, U, v * v - 4]],
    ["u = u' = 1 at x = 0\nu(1/4) = u''(1)", [0, 0.25, 1], ([u, v], [m], [, , W]) => [u - 1, v - 1, m - W]],
    ["u'''(1) = 2; (x u)'(1) = 0; du/dx|_{x=0} = 3", [0, 1], ([, v], [U, V]) => [U - 2, U + V, v - 3]],
    ['periodic', [0, 1], (start, end) => start.map((value, j) => value - end[j])],
  ])('%j', (conditions, points, misses) => {
    const { source } = generalOf({ f, conditions });
    expect(source.points).toEqual(points);
    const z = state(3 * points.length);
    const expected = misses(...points.map((_, p) => z.slice(3 * p, 3 * p + 3)));
    expect(applied(systemOf(source).g, NaN, z, 3).values).toEqual(near(expected));
  });

  test('a value at a is fixed, and the other entries take their starts', () => {
    const { source, job } = generalOf({ f, conditions: "u(1) = 0; 2u'(0) = 1; u''(1) = u(0)", start: "u'' = 3" });
    expect([source.fixed, job.settings.start]).toEqual([[{ condition: 1, entry: 1, value: 0.5 }], [0, 3]]);
  });

  test('left and right may be nonlinear, and serve a pair', () => {
    const { source } = generalOf({ f: 'u v', right: "u' = u(1 - u)" });
    expect(applied(systemOf(source).g, NaN, [1, 2, 3, 4], 2).values).toEqual([0.5, 10]);
    expect(generalOf({ f: "p' = 2q; q' = 3p", left: 'q = 1', right: '3' }).source.fixed[0].entry).toBe(1);
  });

  test('one linear condition at each end is a problem of format 1', () => {
    const written = readScene({ f: "u'' = u^3", conditions: "u'(1) = 2; u(0) = 1", start: "u' = 3", guess: 'u = x' });
    expect(written.general).toBeUndefined();
    expect(written.job).toEqual(readScene({ left: '1', right: "u' = 2", slope: '3', guess: 'x' }).job);
  });

  test('a pinned value can be changed alone', () => {
    const reading = readScene({ f, conditions: "u(0) = u(1) = 0; u'(0) = u(1)" });
    expect(pinPatch(reading, 1, '2')).toEqual({ conditions: "u(0) = 0; u(1) = 2; u'(0) = u(1)" });
  });
});

describe('unknown constants', () => {
  const flight = { f: "u'' = -k x", b: 'T', unknown: 'T', conditions: 'u(0) = 0; u(T/2) = 1; u(T) = 0' };

  test('an unknown end rescales x, and its points keep their shares', () => {
    const { source } = generalOf(flight);
    expect(source).toMatchObject({ a: 0, b: 1, points: [0, 0.5, 1], constants: [1], linear: false });
    expect(applied(systemOf(source).fz, 0.5, [0, 0, 6], 1)).toEqual({
      values: [-3],
      jacobian: Float64Array.of(0, 0, -0.5),
    });
  });

  test('slope never sets one, start does, and neither changes the problem', () => {
    expect(generalOf({ ...flight, slope: '2', 'p.T': '5' }).job.settings.start).toEqual([2, 5]);
    const named = readScene({ ...flight, start: 'T = 7' });
    expect([named.general.job.settings.start, named.scene['p.T']]).toEqual([[0, 7], '7']);
    expect(named.problemId).toBe(readScene(flight).problemId);
  });

  test('the only free value may be a constant', () => {
    const scene = { f: "u'' = -λ u", conditions: "u(0) = u(1) = 0; u'(0) = 1", unknown: 'lambda', 'p.λ': '9' };
    const general = generalOf({ ...scene, method: 'secant', slope: '4' });
    expect([namesOf(general), general.job.settings]).toMatchObject(["u u' lambda", { slope: 9, slope2: 10 }]);
  });

  test('an end that would start on the other one starts beyond it', () => {
    expect(generalOf({ ...flight, a: '3', conditions: "u(3) = u(T) = 0; u'(3) = 1" }).source.constants).toEqual([4]);
  });

  test('a swept parameter is one more constant', () => {
    const { sweep } = generalOf({ ...flight, view: 'branches', 'p.k': '2' });
    expect(sweep).toMatchObject({ name: 'k', source: { size: 4, constants: [1, 2] } });
  });
});

test('a guess gives exact derivatives, and leaves the other unknowns alone', () => {
  const { job } = generalOf({ f: "f''' = T; T' = f", conditions: 'periodic', guess: 'f = x^3', method: 'relaxation' });
  const z = Float64Array.of(0, 0, 0, 9);
  guessOf(job.guess)(2, z);
  expect([...z]).toEqual([8, 12, 12, 9]);
});

test('a question is refused where the first trajectory is its answer', () => {
  const scene = { f: "y' = -y", conditions: 'y(0) = 1', ask: 'limit' };
  expect(readScene(scene).messages.get('ask').text).toMatch(/already the answer/);
  expect(readScene({ ...scene, method: 'relaxation' }).ask).toBe('limit');
});

test('an answer that is kept back stops the run', () => {
  const reading = withheld(readScene({ f: "u''' = u", conditions: 'periodic', k: '1', ask: 'next' }));
  expect([reading.general.job.settings.max, wholeSystemJobOf(reading).settings.max]).toEqual([1, 50]);
});

test.each([
  [
    "w'''' = q, w(0) = w'(0) = 0, w(L) = w''(L) = 0, L = 3, q = 2",
    { f: "w'''' = q", b: 'L', 'p.L': '3', 'p.q': '2', conditions: "w(0)=0; w'(0)=0; w(L)=0; w''(L)=0" },
  ],
  [
    "Solve u'' + u' = cos x on [0, 2pi] with periodic boundary conditions",
    { f: "u'' + u' = cos x", b: '2pi', conditions: 'periodic' },
  ],
  ["p'' = q, q'' = p - 1, p and q are periodic", { f: "p'' = q; q'' = p - 1", conditions: 'periodic' }],
  ["u'' = u + cos x on [0, 2pi], where u is periodic", { f: "u'' = u + cos x", b: '2pi', conditions: 'periodic' }],
  [
    "p'' = q, q'' = p, p periodic, q(0) = 0, q(2) = 1",
    { f: "p'' = q; q'' = p", b: '2', conditions: "p(0) = p(2); p'(0) = p'(2); q(0) = 0; q(2) = 1" },
  ],
  [
    "y^{iv} = 1; y = y' = 0 at x = 0; y = 0, y'' = 0 at x = 2",
    { f: "y'''' = 1", b: '2', conditions: "y(0)=0; y'(0)=0; y(2)=0; y''(2)=0" },
  ],
  [
    "x'' = -1; x(0) = 0; x'(0) = 3; x(T) = 0; T unknown",
    { f: "x'' = -1", b: 'T', unknown: 'T', conditions: "x(0)=0; x'(0)=3; x(T)=0" },
  ],
  [
    "NDSolve[{y'''[x] == y[x], y[0] == 1, y'[0] == 0, y[3] == 2}, y, {x, 0, 3}]",
    { f: "y''' = y", b: '3', conditions: "y(0)=1; y'(0)=0; y(3)=2" },
  ],
])('the whole problem %j moves to its keys', (f, parts) => {
  const { source } = generalOf({ f });
  expect({ ...source, values: new Set(source.values) }).toEqual({
    ...generalOf(parts).source,
    values: new Set(generalOf(parts).source.values),
  });
});

test('a pasted problem takes the place of all of the last one', () => {
  const before = {
    f: "p' = k q; q' = p",
    conditions: 'periodic; p(0) = 1',
    unknown: 'k',
    start: 'q = 1',
    guess: 'p = 1; q = x',
  };
  const { job, messages } = readScene(patched(before, typingEquation(before, "y'' = y, y(0) = 1, y(2) = 3")));
  expect([job.problem.b, job.guess, messages.size]).toEqual([2, undefined, 0]);
});

const third = { f: "u''' = u", conditions: "u(0) = 0; u(1) = 1; u'(0) = 0" };

test.each([
  [{ f: "f''' = T; T'' = f", conditions: "f(0) = f'(0) = T(0) = 0; T(1) = 1" }, /^conditions: 5 needed, 4 given/],
  [{ f: "u'' = u", conditions: 'w periodic' }, /^conditions: w is called periodic, but/],
  [{ f: chain(13, 1), conditions: 'periodic' }, /^f: This has 13 equations; the limit is 12/],
  [{ f: chain(9, 3), conditions: 'periodic' }, /^f: The orders add up to 27; the limit is 24/],
  [{ f: chain(12, 2), conditions: 'periodic', N: '10001' }, /^N: .* limit/],
  [{ ...third, N: '100001', max: '60', method: 'projection' }, /^max: .* limit/],
  [{ ...third, f: String.raw`u''' = \int_0^x u` }, /Integral terms/],
  [{ ...third, f: "u''' = u(x - 1)" }, /delay/],
  [{ ...third, f: "u''' = i u" }, /Complex values/],
  [{ ...third, f: "u'''^2 = u" }, /cannot be solved for its highest derivative/],
  [{ ...third, f: "k u''' = u", 'p.k': '0' }, /coefficient of u''' is 0/],
  [{ ...third, f: "u'' = v; v' = w; u^2 + w^2 = 1" }, /algebraic equations/],
  [{ f: "x u' + x v' = 1; u' + v' = 2" }, /cannot be solved/],
  [{ f: "y' = -y(t - 1)" }, /delay/],
  [{ ...third, conditions: "u(0) = 0; u(1) = 1; u'(0) = w(1)" }, /w is not an unknown/],
  [{ ...third, a: 'inf' }, /^a: /],
  [{ ...third, conditions: "u(0) = 0; u(0) = 1; u'(0) = 0" }, /same value/],
  [{ ...third, conditions: "u(0) = 0; u(1) = 1; u' = 0" }, /names no point/],
  [{ ...third, conditions: "u(0) = 0; u(1) = 1; u''''(0) = 0" }, /no derivative above/],
  [{ ...third, unknown: 'k', conditions: `${third.conditions}; u'(1) = 0` }, /^unknown: k stands in no equation/],
  [{ f: "u'' = 1", b: 'T', unknown: 'T', conditions: 'u(0) = u(0.5) = u(T) = 0' }, /keep its share/],
  [{ ...third, start: 'u = 1' }, /^start: u is not one of the free values: u''/],
  [{ f: "p' = q; q' = 2p; r' = p", conditions: 'periodic', answer: 'p = x' }, /^answer: Give a formula for each/],
])('%j is refused as %s', (scene, reason) => expect(faultsOf(scene)).toMatch(reason));

test.each([
  [{ f: "u''' = u" }, 'conditions', "Add u'(0) = 0"],
  [{ f: "u'' = -k u", conditions: "u(0) = u(1) = 0; u'(0) = 1" }, 'conditions', 'k is unknown'],
  [{ ...third, conditions: "u(0) = u(2) = 0; u'(0) = 1" }, 'conditions', 'Solve from 0 to 2'],
  [{ left: 'u(0) = u(1)' }, 'left', 'Move both to Conditions'],
  [{ left: 'u^2 = 1', right: 'u(0) = u(1)' }, 'right', 'Move both to Conditions'],
  [{ left: 'periodic' }, 'left', 'Make it periodic'],
])('%j is mended at %s by “%s”', (scene, key, label) => {
  const reading = readScene(scene);
  const { patch } = offersFor(reading, key, reading.messages.get(key).repairs).find((offer) => offer.label === label);
  expect(generalOf(patched(reading.scene, patch)).job).toBeDefined();
});

const formula = (leaves) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(...leaves),
      fc.tuple(tie('any'), fc.constantFrom('+', '-', '*'), tie('any')).map((parts) => `(${parts.join(' ')})`),
      fc.tuple(fc.constantFrom('sin', 'tanh', 'atan'), tie('any')).map(([name, inner]) => `${name}(${inner})`),
    ),
  })).any;

test('the Jacobians agree with differences, on random systems with a mass matrix and an unknown end', () => {
  const term = formula(['x', 'p', "p'", 'q', 'k', 'L', 'b']);
  const value = formula(['p(1)', "p''(L)", 'q((1 + L)/2)', "q'(1)", 'k', 'L']);
  const scenes = fc.tuple(term, term, term, term, value, value).map(([m, n, r, s, g, h]) => ({
    f: `(3 + sin(${m})) p'' + cos(${n}) q' = ${r} + k; x p'' + (9 + p^2) q' = ${s}`,
    ...{ a: '1', b: 'L', unknown: 'k; L' },
    conditions: `p(1) = 0; q(L)^3 = ${g}; p'(1) p(L) = ${h}; q(1) = k; p'(L) = 1`,
  }));
  fc.assert(
    fc.property(scenes, (scene) => {
      const { f, fz, g, size, points } = systemOf(generalOf(scene).source);
      expect(applied(fz, 0.4, state(size), 2).values).toEqual(applied(f, 0.4, state(size), 2).values);
      for (const [mapping, count, width] of [
        [fz, 2, size],
        [g, size, size * points.length],
      ]) {
        const z = state(width);
        const moved = (j, step) => applied(mapping, 0.4, z.with(j, z[j] + step), count).values;
        const { jacobian } = applied(mapping, 0.4, z, count);
        z.forEach((_, j) => {
          const [above, below] = [moved(j, 1e-6), moved(j, -1e-6)];
          above.forEach((high, i) => expect(jacobian[i * width + j]).toBeCloseTo((high - below[i]) / 2e-6, 6));
        });
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test('text with a piece cut out or put in gives a problem or a message, and TeX that can be set', () => {
  const whole = {
    f: "(x f'')' + f^(2) = k T; T'' = f T'; m = 2x",
    conditions: "f(0) = f'(0) = 0, T = 1 at x = L; f(L/2) = T'(0)^2; T(±0) = m",
    ...{ b: 'L', unknown: 'L; k', start: "f'' = 1; k = 2", guess: 'f = x^2; T(x) = 1' },
  };
  const pieces = fc.constantFrom(
    '',
    '',
    "'",
    '(',
    ')',
    '=',
    ';',
    ',',
    '^(4)',
    ' at ',
    'periodic',
    'x',
    '\n',
    '\\',
    '{',
    '|',
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(whole)),
      fc.nat(60),
      fc.nat(30),
      pieces,
      fc.boolean(),
      (key, at, cut, piece, pasted) => {
        const scene = { ...whole, [key]: whole[key].slice(0, at) + piece + whole[key].slice(at + cut) };
        const { job, general, messages } = readScene(pasted ? { f: `${scene.f}; ${scene.conditions}` } : scene);
        expect((job ?? general?.job) !== undefined || messages.size > 0).toBe(true);
        for (const tex of [...(general?.equations?.tex ?? []), ...(general?.conditions ?? []).map(({ tex }) => tex)])
          katex.renderToString(tex, { strict: false });
      },
    ),
    { seed: 2, numRuns: 120 },
  );
});

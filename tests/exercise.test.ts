import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keyEntry } from '../src/analysis/answerKey';
import { markedForm } from '../src/analysis/closedForm';
import { agrees } from '../src/analysis/exercise';
import { marked } from '../src/analysis/marking';
import { answerKeyCsv, keyQuestion } from '../src/export/answerKey';
import { solve } from '../src/library';
import { methodNames } from '../src/methods/catalog';
import { readClassList } from '../src/scene/classList';
import { numbersIn, placesOf } from '../src/scene/question';
import { drawn } from '../src/scene/random';
import { readScene } from '../src/scene/read';
import { curveOf, problemOf, taskOf } from '../src/solve/instantiate';

const homework = { f: "y'' = 4(y - x)", left: '0', right: '2', method: 'relaxation', N: '5', ask: 'limit' };

function mark(scene, answer) {
  const { job, ask, at, k = 0, messages } = readScene(scene);
  expect([...messages]).toEqual([]);
  const given = typeof answer === 'string' ? numbersIn(answer) : answer;
  const places =
    placesOf(ask, job, at).find(({ length }) => length === given?.length) ?? placesOf(ask, job, at)[0] ?? [];
  return marked(taskOf(job), { ask, k, places }, given);
}

const four = (values) => values.map((value) => Number(value.toPrecision(4)));
const inner = ({ u }) => u.slice(1, -1);

describe('numbers', () => {
  test('the homework’s values are 697/1764, 81/98 and 2363/1764', () =>
    expect(mark(homework).values).toEqual(
      [697 / 1764, 81 / 98, 2363 / 1764].map((value) => expect.closeTo(value, 13)),
    ));

  test.each([
    '0.3951; 0.8265; 1.340',
    '0.3951 0.8265 1.34',
    '0.3951\r\n0.8265\r\n\r\n1.340\r\n',
    '0.3951;\n0.8265;\n1.340;',
    '0.3951\t0.8265\u00a01.340',
    '[0.3951, 0.8265, 1.340]',
    '697/1764; 81 / 98; 1 + 599/1764',
    'y2 = 0.3951, y3 = 0.8265, y(0.75)=1.340',
    '3.951e-1 .8265 +1.33957',
    '0; 0.3951; 0.8265; 1.340; 2',
    '0.3951,0.8265,1.340',
    '0,3951; 0,8265; 1,340',
    '0.3951, 0.8265 and 1.340',
    'y₄≈1.340; y₃≈0.8265; y₂≈0.3951',
  ])('%j is right', (text) => expect(mark(homework, text).mark).toEqual({ kind: 'right' }));

  test.each([
    ['-1 -2 −3', [-1, -2, -3]],
    ['1 - 2', [-1]],
    ['2 pi; 1e-3', [2 * Math.PI, 0.001]],
    ['2 * 3 4', [6, 4]],
    ['(1 + 2)', [3]],
    ['1.5 × 10^-3', [0.0015]],
    ['1,2,3', [1, 2, 3]],
    ['u(0.5) = 2, u(-0.5) = 1', [1, 2]],
    ['', []],
  ])('%j reads as %j', (text, numbers) => expect(numbersIn(text)).toEqual(numbers));

  test.each([
    ['1;;3', 'Entry 2 is empty'],
    ['1; two', 'Entry 2, “two”, cannot be read'],
    ['1; 1/0', 'not finite'],
    ['1,340', 'ambiguous'],
  ])('%j is refused', (text, words) => expect(() => numbersIn(text)).toThrow(words));

  test('four digits are right, and an error in the fourth is not, at any scale', () =>
    fc.assert(
      fc.property(fc.double({ min: 1, max: 9.99, noNaN: true }), fc.integer({ min: -30, max: 30 }), (digits, power) => {
        const value = digits * 10 ** power;
        expect(agrees(Number(value.toPrecision(4)), value, 0)).toBe(true);
        expect(agrees((digits + 0.0011) * 10 ** power, value, 0)).toBe(false);
      }),
      { seed: 1 },
    ));

  const exact = [0.25, 0.5, 0.75].map((x) => x + Math.sinh(2 * x) / Math.sinh(2));
  test.each([
    ['0.39; 0.82; 1.33', [0, 1, 2], { kind: 'close' }],
    ['0.3951; -0.8265; 1.340', [1], { kind: 'sign' }],
    ['1.340; 0.8265; 0.3951', [0, 2], { kind: 'reversed' }],
    [four(exact), [0, 1, 2], { kind: 'exact' }],
    ['0.5; 1; 1.5', [0, 1, 2], { kind: 'iterate', k: 0 }],
    ['0.3951; 0.9; 1.340', [1], undefined],
  ])('%j is off at %j', (answer, off, slip) => expect(mark(homework, answer).mark).toEqual({ kind: 'off', off, slip }));

  test('a step by another rule, integrator or sign is named', () => {
    const scene = { f: '2u^3', N: '5', slope: '-0.5', k: '1', ask: 'slope' };
    const [, before, right] = solve(scene).iterations.map(({ slope }) => slope);
    const from = (change) => solve({ ...scene, slope: before, ...change }).iterations[1].slope;
    const slipOf = (value) => mark(scene, four([value])).mark.slip;
    expect(mark(scene, four([right])).mark.kind).toBe('right');
    expect(slipOf(from({ linearization: 'picard' }))).toEqual({
      kind: 'setting',
      option: 'linearization',
      value: 'picard',
    });
    expect(slipOf(from({ integrator: 'euler' }))).toEqual({ kind: 'setting', option: 'integrator', value: 'euler' });
    expect(slipOf(2 * before - right)).toEqual({ kind: 'correction-sign' });
    expect(slipOf(right - before)).toEqual({ kind: 'correction' });
  });

  test.each(methodNames)('the answers are those of the results file: %s', (method) => {
    const scene = { f: '2u^3', N: '6', method, slope: '-0.5', slope2: '1', k: '1' };
    const { iterations } = solve(scene);
    expect(mark({ ...scene, ask: 'next' }, four(inner(iterations[2]))).mark.kind).toBe('right');
    expect(mark({ ...scene, ask: 'next' }, four(inner(iterations[1]))).mark.slip).toEqual({ kind: 'iterate', k: 1 });
    // The limit is not where a loose tolerance stops.
    expect(mark({ ...scene, ask: 'limit', tol: '0.05' }, four(inner(iterations.at(-1)))).mark.kind).toBe('right');
  });

  test('an end with a condition on the slope is asked for, and so are the points of `at`', () => {
    expect(mark({ ...homework, right: "y' = 1" }).values).toHaveLength(4);
    expect(mark({ ...homework, at: '0.5; 0.875' }).values).toEqual(
      [81 / 98, (2 + 2363 / 1764) / 2].map((value) => expect.closeTo(value, 12)),
    );
  });

  test('a place that is 0 but for round-off is 0', () => {
    const { job } = readScene({ ...homework, a: '-0.1', b: '0.2', N: '4' });
    expect(placesOf('limit', job, [])[0][0]).toBe(0);
  });

  test('a value that is 0 but for round-off is 0', () =>
    expect(mark({ ...homework, f: 'u^3', left: '-1', right: '1' }).values[1]).toBe(0));

  test.each([
    { f: '6u', linearization: 'picard', ask: 'limit' },
    { f: '4u', k: '3', ask: 'slope' },
    { f: '6 sinh(6u)', left: '0', ask: 'next' },
  ])('%j has no answer', (scene) => expect(mark(scene).values).toBeUndefined());

  test('a method without slopes cannot be asked for one', () =>
    expect(readScene({ ...homework, ask: 'slope' }).messages.get('ask').text).toContain('tries no slopes'));
});

describe('closed forms', () => {
  function markOf(scene, answer) {
    const reading = readScene({ ...scene, ask: 'solution', answer });
    return markedForm(problemOf(reading.job.problem), curveOf(reading.answer, reading.job.problem)).mark;
  }
  const layer = { f: "1000u'", left: '0', right: '1' };
  const warm = { f: '4(u - 300)', left: '300', right: '301' };

  test.each([
    [homework, 'x + sinh(2x)/sinh(2)', { kind: 'right' }],
    [homework, 'y = x + 0.1379 (e^(2x) - e^(-2x))', { kind: 'right' }],
    [homework, 'x + 0.14 (e^(2x) - e^(-2x))', { kind: 'off', misses: ['right'] }],
    [homework, 'x + 0.1383 (e^(2x) - e^(-2x))', { kind: 'close' }],
    [{ f: 'u', left: '1', right: '1' }, '0.2689e^x + 0.7311e^(-x)', { kind: 'right' }],
    [{ f: 'u', left: '1', right: '1' }, 'cosh(x - 0.5)/1.128', { kind: 'right' }],
    [{ f: 'u', left: '1', right: '1' }, '1.1 - x/10', { kind: 'off', misses: ['left'] }],
    [homework, '2x', { kind: 'off', misses: [], meetsBoth: true }],
    [{ f: 'u^3', left: '0', right: '0' }, 'x(1-x)', { kind: 'off', misses: [], meetsBoth: true }],
    [{ f: 'u^3', left: '0', right: '0' }, 'sin(pi x)', { kind: 'off', misses: [], meetsBoth: true }],
    [{ f: 'u^3', left: '0', right: '0' }, '1000 x(1-x) + 0.1', { kind: 'off', misses: ['left', 'right'] }],
    [{ f: 'u', left: "u' = 1", right: 'e' }, 'through(5; 3; e)', { kind: 'off', misses: [], meetsBoth: false }],
    [homework, '-x - sinh(2x)/sinh(2)', { kind: 'sign' }],
    [homework, 'sqrt(x - 1/2)', { kind: 'undefined' }],
    [homework, 'x + sinh(2x)/sinh(2) + sin(1000 pi x)/10', { kind: 'off' }],
    [layer, 'e^(1000(x - 1))', { kind: 'right' }],
    [layer, 'e^(900(x - 1))', { kind: 'off', misses: [] }],
    [warm, '300 + x', { kind: 'off', misses: [] }],
    [warm, '300 + sinh(2x)/sinh(2)', { kind: 'right' }],
    [{ f: "-2u'/x - u", left: "u' = 0", right: 'sin(1)' }, 'sin(x)/x', { kind: 'right' }],
    [{ f: '1.5u^2', left: '4', right: '1' }, '4/(1 + x)^2', { kind: 'right' }],
    [{ f: 'u', left: "u' = 1", right: 'e' }, 'e x^2', { kind: 'off', misses: ['left'] }],
  ])('%j: %s', (scene, answer, expected) => expect(markOf(scene, answer)).toMatchObject(expected));
});

describe('variants', () => {
  test('the generator never changes', () => {
    const choices = { low: 0, high: 999_999, step: 1 };
    expect([drawn(choices, '12345', 'k'), drawn(choices, '12345', 'c'), drawn(choices, 'Zoë Ångström', 'λ')]).toEqual([
      140779, 827538, 208499,
    ]);
  });

  test('every value is drawn about as often, and parameters are drawn apart', () => {
    const counts = new Map();
    for (let seed = 0; seed < 9000; seed++) {
      const pair = ['k', 'c'].map((name) => drawn({ low: -0.1, high: 0.1, step: 0.1 }, `${seed}`, name)).join();
      counts.set(pair, (counts.get(pair) ?? 0) + 1);
    }
    expect([...counts.keys()].sort()).toEqual(
      ['-0.1', '0', '0.1'].flatMap((k) => ['-0.1', '0', '0.1'].map((c) => `${k},${c}`)),
    );
    for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
  });

  test('the library draws as the page does, in format 2, whatever the seed’s spacing and encoding', () => {
    const scene = { f: 'k u', 'p.k': 'random(1; 5; 0.01)' };
    const results = solve({ ...scene, seed: 'Zoë B' });
    expect(results.format).toBe(2);
    expect(results.iterations).toEqual(solve({ f: 'k u', 'p.k': results.drawn.k }).iterations);
    expect(solve({ ...scene, seed: ' Zoe\u0308\u00a0 B ' }).drawn).toEqual(results.drawn);
    expect(() => solve(scene)).toThrow(/^seed: /);
  });

  test.each(['random(1;5)', 'random(1,5,1)', 'random(5;1;1)', 'random(1;5;0)', 'random(0;1;1e-9)', 'random(1;;2)'])(
    '%s is refused',
    (text) => expect([...readScene({ f: 'k u', 'p.k': text, seed: 'a' }).messages.keys()]).toEqual(['p.k']),
  );

  test('a class list is read as it is pasted', () => {
    const list = '\uFEFFAda Lovelace\r\n\r\n Noether,\u00a0Emmy \r007\t"J ""B"" Fourier"\nAda  Lovelace\n';
    expect(readClassList(list)).toEqual([
      { name: 'Ada Lovelace', repeated: false },
      { name: 'Noether, Emmy', repeated: false },
      { name: '007 J "B" Fourier', repeated: false },
      { name: 'Ada Lovelace', repeated: true },
    ]);
    expect(() => readClassList('a\n'.repeat(501))).toThrow('limit is 500');
    expect(() => readClassList('A\0d\0a\0')).toThrow('damaged');
  });

  test('the key keeps names as text, and flags just the variants that have no solution', () => {
    const names = ['=1+1', '@x', '-2', '007', 'a;=1', 'Zoë "Z", B', 'TRUE', 'March 1', ...'abcdefgh'];
    const scene = { f: '-c e^u', left: '0', right: '0', 'p.c': 'random(1;6;1)', ask: 'limit', at: '0.5' };
    const variants = names.map((name) => {
      const reading = readScene({ ...scene, seed: name });
      return { name, link: 'link', reading, entry: keyEntry(taskOf(reading.job), keyQuestion(reading, reading.job)) };
    });
    const [head, ...rows] = answerKeyCsv(variants).trimEnd().split('\r\n');
    expect(head).toBe('\uFEFF"student","c","u(0.5)","status","link"');
    expect(rows.slice(0, 8).map((row) => row.split(/,\d,/)[0])).toEqual([
      `"'=1+1"`,
      `"'@x"`,
      `"'-2"`,
      `"'007"`,
      `"a;'=1"`,
      '"Zoë ""Z"", B"',
      `"'TRUE"`,
      `"'March 1"`,
    ]);
    // Bratu's problem folds at 3.51, and has u(1/2) = 0.14054 at 1.
    const flagged = rows.map((row) => row.includes('fails to converge'));
    expect(flagged).toEqual(variants.map(({ reading }) => reading.values.get('c') > 3.51));
    expect(new Set(flagged).size).toBe(2);
    expect(rows.find((row) => row.includes('",1,'))).toContain(',0.14053');
  });
});

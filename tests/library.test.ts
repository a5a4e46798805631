import { expect, test } from 'vitest';
import { welcome } from '../src/examples/welcome';
import { lessons } from '../src/lessons/lessons';
import { solve } from '../src/library';
import { refusalOf } from './refusal';

test('the results are plain data, with the method’s run and the reference', () => {
  const results = solve({ f: '6x', left: 0, right: 1, N: 3, at: [0.5, '1/4'] });
  expect(results).toStrictEqual(JSON.parse(JSON.stringify(results)));
  expect(results).toMatchObject({ format: 1, outcome: 'converged', x: [0, 0.5, 1], scene: { N: '3', at: '0.5;1/4' } });
  expect(results.iterations.at(-1).u[1]).toBeCloseTo(1 / 8, 12);
  expect(results.reference.solutions[0].at[1]).toBeCloseTo(1 / 64, 10);
});

test('undefined and null leave a key at its default', () => {
  expect(solve({ f: undefined, N: null, format: null, b: 2 }).scene).toMatchObject({ f: 'u^3', N: '101', b: '2' });
});

test.each([
  'f=u+x&N=5',
  '#f=u+x&N=5',
  ' #N=5&f=u%2Bx\r\n',
  'https://example.org/app/?from=mail#f=u+x&N=5',
  'localhost:4173/#f=u+x&N=5',
])('%j is a link', (link) => expect(solve(link).scene).toMatchObject({ f: 'u+x', N: '5' }));

test.each(['https://example.org/app/', 'http://localhost:4173/#'])('%s opens the welcome scene', (link) => {
  expect(solve(link).scene).toMatchObject(welcome);
});

test.each(
  [
    ...['', '#', 'u^3', 'f', "u'' = u", 'y=x', '# a comment', '?f=u&N=5', '"f=u&N=5"', 'scene.json'],
    ...[undefined, null, 3, true, [], new Map([['f', 'u']]), Promise.resolve({}), () => {}],
    ...[{ equation: 'u' }, { format: 1, pages: [{ f: 'u' }] }],
  ].map((input) => [input]),
)('%o is not solved as the defaults', (input) => {
  expect(refusalOf(input).messages).toEqual({ scene: expect.any(String) });
});

test('a refusal names every key at fault, in its messages and in its text', () => {
  const error = refusalOf({ f: 'u^', N: 2, method: 'magic' });
  expect(error).toBeInstanceOf(Error);
  expect(error.messages).toStrictEqual({
    f: expect.stringContaining('exponent is missing'),
    N: 'This must be at least 3.',
    method: expect.stringContaining('relaxation | linear-shooting'),
  });
  expect(error.message).toContain('N: This must be at least 3.');
});

test.each([
  [{ at: 7 }, 'at'],
  [{ f: NaN }, 'f'],
  [{ f: ['u'] }, 'f'],
  [{ format: 99, f: {} }, 'format'],
  ['lesson=juggling', 'lesson'],
  ['lesson=shooting&page=99', 'page'],
  ['lesson=shooting&page=0', 'page'],
  [JSON.parse('{"f": "u", "__proto__": {"N": 5}}'), '__proto__'],
])('%o is refused for its %s', (input, key) => expect(Object.keys(refusalOf(input).messages)).toEqual([key]));

test('keys that every object has are keys like any other', () => {
  const { scene } = solve('N=5&__proto__=1&constructor=2');
  expect(Object.entries(scene).slice(-2)).toEqual([
    ['__proto__', '1'],
    ['constructor', '2'],
  ]);
});

test('a lesson’s page brings its scene, over the link’s own keys', () => {
  const { pages } = lessons.find(({ name }) => name === 'shooting');
  expect(solve('#lesson=shooting&page=4&f=u&N=11').scene).toMatchObject({ ...pages[3], N: '11', page: '4' });
  // As on the page, a prediction is about its own scene alone.
  expect(solve('#lesson=shooting&page=2&f=u&N=11').scene).toMatchObject({ ...pages[1], N: '101', page: '2' });
});

test('the Roots page gives the root’s iterates, and nothing of a boundary value problem', () => {
  const results = solve({ view: 'roots', F: 'x^2 = 2', x0: 1 });
  expect(Object.keys(results)).toEqual(['format', 'scene', 'outcome', 'verdict', 'milliseconds', 'root', 'iterations']);
  expect(results).toMatchObject({ outcome: 'converged', verdict: 'near', scene: { view: 'roots', x0: '1' } });
  expect(results.iterations.slice(0, 2)).toEqual([
    { k: 0, x: 1, F: -1, m: 2 },
    { k: 1, x: 1.5, F: 0.25, m: 3 },
  ]);
  expect(Math.abs(results.root.x - Math.SQRT2)).toBeLessThanOrEqual(results.root.within);
  expect(results.root.within).toBeLessThan(1e-12);
  expect(solve('view=roots&F=e^-x')).toMatchObject({ outcome: 'converged', verdict: 'unchecked', root: null });
  expect(Object.keys(refusalOf({ view: 'roots', F: 'x^' }).messages)).toEqual(['F']);
});

import { describe, expect, test } from 'vitest';
import { patched } from '../keys';
import { readScene } from '../read';
import { offersFor } from '../repairs';

const r = String.raw;
const decay = { f: 'u', b: 'inf', left: '1', right: '0' };
const layer = { f: "g''' + g g'' = 0", b: 'inf', conditions: "g(0) = 0; g'(0) = 0; g'(inf) = 2" };

function sourceOf(scene) {
  const { general, messages } = readScene(scene);
  expect([...messages]).toEqual([]);
  return general.job.system;
}

const pinsOf = (scene) => readScene(scene).general.conditions.map(({ pins }) => Object.values(pins));

describe('spellings', () => {
  test.each(['∞', '+inf', 'infinity', 'Infinity', 'Inf', r`\infty`, 'oo', 'np.inf'])('%s is an end', (end) => {
    expect(sourceOf({ ...decay, b: end })).toEqual(sourceOf(decay));
    expect(sourceOf({ ...decay, a: `−${end}` })).toMatchObject({ points: [-10, 10], infinite: { a: true, b: true } });
  });

  test('oo stays a parameter where it is one', () => {
    expect(readScene({ b: 'oo', 'p.oo': '3' }).source.b).toBe(3);
    expect(readScene({ f: 'oo u', b: '2oo' }).source.b).toBe(2);
  });

  test.each([
    "g'(∞) = 2",
    "g'(∞) → 2",
    "g'(x→∞) = 2",
    "g' → 2 as x → ∞",
    "g'(x) -> 2 as x -> oo",
    "g' tends to 2 as x goes to infinity",
    "g' = 2 at infinity",
    "g' → 2 (x → ∞)",
    r`\lim_{x\to\infty} g'(x) = 2`,
    "Limit[g'[x], x -> Infinity] == 2",
  ])('%s takes the end with it', (condition) => {
    const scene = { f: layer.f, conditions: `g(0) = g'(0) = 0; ${condition}` };
    expect(sourceOf(scene)).toEqual(sourceOf(layer));
  });

  test.each([
    "u'' = u, 0 < x < ∞, u(0) = 1, u(∞) = 0",
    "u'' = u on [0, ∞), u(0) = 1, u → 0 as x → ∞",
    "u'' = u for x > 0, u(0) = 1, u(x) → 0 as x → ∞",
    "u'' = u, x ∈ [0, ∞[; x = 0: u = 1; x → ∞: u → 0",
    r`$u'' = u$ with $u(0) = 1$ and $u(t) \to 0$ as $t \to \infty$.`,
    r`DSolve[{y''[x] == y[x], y[0] == 1, y[\[Infinity]] == 0}, y[x], x]`,
    'dsolve({diff(y(x),x$2) = y(x), y(0) = 1, y(infinity) = 0}, y(x))',
    'dsolve(Eq(y(x).diff(x,2), y(x)), y(x), ics={y(0): 1, y(oo): 0})',
    '(x,u,v) -> u, u(0) = 1, u(inf) = 0',
  ])('%s', (f) => {
    expect(sourceOf({ f })).toEqual(sourceOf(decay));
    expect(readScene({ f }).doubts).toEqual([]);
  });

  test.each(['u(±∞) = 2', 'u → 2 as |x| → ∞', 'x ∈ ℝ, u → 2 as x → ±∞'])('%s holds at both ends', (rest) => {
    expect(pinsOf({ f: `u'' = u, ${rest}` })).toEqual([
      [0, 0, 2],
      [0, 1, 2],
    ]);
  });

  test('x > 0 is a remark where nothing is at ∞', () => {
    expect(readScene({ f: "u'' = u, x > 0, u(0) = 1, u(2) = 0" }).source.b).toBe(2);
  });

  test('an end that was set is one click from ∞', () => {
    const reading = readScene({ ...layer, b: '5' });
    const [{ patch }] = offersFor(reading, 'conditions', reading.messages.get('conditions').repairs);
    expect(sourceOf(patched(reading.scene, patch))).toEqual(sourceOf(layer));
  });
});

describe('the cut', () => {
  test.each([
    [{ cut: '7' }, [0, 7]],
    [{ cut: '2L', 'p.L': '3' }, [0, 6]],
    [{ a: '-inf', b: '1', cut: '4' }, [-4, 1]],
    [{ a: '-5', cut: '-1' }, [-5, -1]],
    [{ a: '20' }, [20, 40]],
    [{ a: '-inf', b: '-30' }, [-60, -30]],
    [{ ...layer, conditions: "g(0) = 0; g(12) = 1; g'(b) = 2" }, [0, 12, 24]],
  ])('%j gives the points %j', (scene, points) => {
    expect(sourceOf({ ...decay, ...scene })).toMatchObject({ a: points[0], b: points.at(-1), points });
  });

  test('is no part of the problem, as its finite end is', () => {
    const idOf = (scene) => readScene({ ...decay, ...scene }).problemId;
    expect([idOf({ cut: '3' }), idOf({ cut: 'L', 'p.L': '4' })]).toEqual([idOf({}), idOf({})]);
    expect(new Set([{}, { a: '1' }, { b: '10' }, { a: '-inf', b: '0' }, { a: '-inf' }].map(idOf)).size).toBe(5);
  });

  test('bounds the mesh, and not the points to report', () => {
    const { general, at } = readScene({ ...decay, cut: '4', N: 'h = 0.5', at: '1; 50' });
    expect([general.job.settings.N, at]).toEqual([9, [1, 50]]);
  });
});

test.each([
  [{ f: 'inf u' }, 'f', /∞ is not a value/],
  [{ f: 'b u' }, 'f', /b is an end of the interval, and is infinite/],
  [{ a: 'inf' }, 'a', /cannot start at \+∞/],
  [{ b: '-inf' }, 'b', /cannot end at −∞/],
  [{ b: '1/inf' }, 'b', /part of a formula/],
  [{ right: 'u = 1/x' }, 'right', /needs x at an infinite end/],
  [{ f: 'x u', right: "u''(inf) = 0" }, 'right', /needs x at an infinite end/],
  [{ conditions: 'periodic' }, 'conditions', /finite interval/],
  [{ a: 'T', unknown: 'T', conditions: "u(T) = 1; u'(T) = -1; u(inf) = 0" }, 'unknown', /other is infinite/],
  [{ a: '20', cut: '10' }, 'cut', /beyond the interval’s other end, 20/],
  [{ a: '-inf', cut: '0' }, 'cut', /positive/],
  [{ cut: 'inf' }, 'cut', /finite/],
  [{ cut: '2x' }, 'cut', /a number/],
])('%j is refused', (scene, key, words) => {
  const { messages, general } = readScene({ ...decay, ...scene });
  expect(messages.get(key).text).toMatch(words);
  expect(general?.job).toBeUndefined();
});

import { expect, test } from 'vitest';
import { signChanges } from './zeroCurves';

function changesOf(f) {
  const x = Array.from({ length: 33 }, (_, i) => -2 + i / 8);
  const steps = signChanges(([p, q]) => f(p, q), { x, y: x, values: x.map((q) => x.map((p) => f(p, q))) });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const pointsOf = ({ x, y }) => x.flatMap((p, i) => (Number.isNaN(p) ? [] : [[p, y[i]]]));
const strokesIn = ({ x }) => x.filter(Number.isNaN).length;

function expectOn(strokes, distance) {
  expect(pointsOf(strokes).length).toBeGreaterThan(20);
  for (const point of pointsOf(strokes)) expect(Math.abs(distance(...point))).toBeLessThan(2e-3);
}

test('a circle is one closed stroke', () => {
  const { zeros, leaps } = changesOf((p, q) => p * p + q * q - 1.3);
  expectOn(zeros, (p, q) => Math.hypot(p, q) - Math.sqrt(1.3));
  expect([strokesIn(zeros), strokesIn(leaps)]).toEqual([1, 0]);
  expect(pointsOf(zeros).at(-1)).toEqual(pointsOf(zeros)[0]);
});

test.each([1, -1])('the two branches in a saddle stay apart (%i)', (sign) => {
  const { zeros } = changesOf((p, q) => (p - 0.06) * (q - 0.06) - sign * 1e-3);
  expect(strokesIn(zeros)).toBe(2);
  const firstBranch = zeros.x.slice(0, zeros.x.findIndex(Number.isNaN));
  expect(new Set(firstBranch.map((p) => p > 0.06)).size).toBe(1);
});

test.each([
  ['pole', (d) => 1 / d],
  ['jump', (d) => d + Math.sign(d) / 100],
  ['jump beside a huge value', (d) => (d > 0 ? Math.exp(300 * d) : -1)],
])('a %s is a leap and no zero', (_, f) => {
  const distance = (p, q) => p - 0.3 * q - Math.SQRT1_2;
  const { zeros, leaps } = changesOf((p, q) => f(distance(p, q)));
  expect(zeros.x).toEqual([]);
  expectOn(leaps, distance);
});

test.each([
  ['flat', (d) => d ** 3],
  ['steep', (d) => Math.tanh(1e6 * d)],
  ['beside places without a value', (d) => (d > 0.02 ? NaN : d)],
])('a zero that is %s is found', (_, f) => {
  const distance = (p, q) => p - 0.03 * q - 0.57;
  const { zeros, leaps } = changesOf((p, q) => f(distance(p, q)));
  expect(leaps.x).toEqual([]);
  for (const point of pointsOf(zeros)) expect(Math.abs(distance(...point))).toBeLessThan(5e-3);
  expect(pointsOf(zeros).length).toBeGreaterThan(28);
});

test('nothing is drawn across a gap, for noise, or for 0', () => {
  expect(changesOf((p) => (Math.abs(p - 0.06) < 0.01 ? NaN : p - 0.06)).zeros.x).toEqual([]);
  expect(changesOf((p, q) => 1e-16 * Math.sin(1e9 * p * q + p)).kind).toBe('tangled');
  expect(changesOf(() => 0).kind).toBe('zero');
});

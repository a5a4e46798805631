import { expect, test } from 'vitest';
import { systemMissCurve } from '../../analysis/general/missCurve';
import { shoot } from '../../methods/general/trajectory';
import { rangeOver } from '../../numerics/spread';
import { maxAbs, maxDistance } from '../../numerics/vectors';
import { readScene } from '../../scene/read';
import { systemTaskOf } from '../../solve/general/instantiate';
import { spectrumWords } from '../../ui/general/modes/words';
import { studyAnalyses } from '../../worker/general/studyAnalyses';
import { bodyLength } from './body';
import { combinationFor } from './combination';
import { rootlessOf } from './rootless';
import { distinctEigenvalues, findingOfSpectrum, levelsOf } from './spectrum';
import { taughtSearch } from './taughtSearch';

const taskOf = (scene) => systemTaskOf(readScene({ unknown: 'k', ...scene }).general.job);
const lastOf = (steps) => [...steps].findLast(Boolean);
const curveOf = (scene, known) =>
  lastOf(systemMissCurve(taskOf(scene), rangeOver(known), known, { kind: 'some', count: known.length }));

const ring = { f: "u'' = -k u", b: '2pi', conditions: 'periodic', modes: '5' };
const well = { f: "u'' = (x^2 - k) u", a: '-inf', b: 'inf', conditions: 'u(-inf) = 0; u(inf) = 0' };
const ends = 'u(0) = 0; u(1) = 0';

test('levels hold their digits, and a double eigenvalue is joined and drawn as the run’s own mixture', () => {
  const { system } = taskOf(ring);
  const { solutions } = taughtSearch(system);
  const levels = levelsOf(solutions);
  expect(levels.map(({ repeats }) => repeats)).toEqual([false, false, true, false, true]);
  [0, 1, 1, 4, 4].forEach((exact, i) =>
    expect(Math.abs(levels[i].eigenvalue.value - exact)).toBeLessThanOrEqual(levels[i].eigenvalue.within),
  );
  expect(distinctEigenvalues(solutions)).toHaveLength(3);
  const shot = shoot(system, taskOf(ring).settings, [0.7, 1]);
  const { x, values } = combinationFor(system, shot, solutions[1], solutions);
  expect(
    maxDistance(
      values[0],
      x.map((at) => Math.cos(at) + 0.7 * Math.sin(at)),
    ),
  ).toBeLessThan(1e-5);
});

test.each([
  [{ f: "u'' = -k u", conditions: ends, modes: '2' }, /^The 2 lowest eigenvalues\.$/],
  [{ f: "u'' = k u", conditions: ends, modes: '2' }, /^The 2 highest eigenvalues\./],
  [{ f: "u'' = -k^2 u", conditions: ends, modes: '2' }, /^The 2 lowest positive eigenvalues\./],
  // Pöschl and Teller's well has the two levels −4 and −1.
  [{ ...well, f: "u'' = -(k + 6/cosh(x)^2) u" }, /^Found 2 discrete eigenvalues, and no more\..* begins at k.=.0\.$/],
])('the spectrum of %j is told', (scene, words) =>
  expect(spectrumWords(findingOfSpectrum(taughtSearch(taskOf(scene).system), true), 'k')).toMatch(words),
);

test('the determinant of a hinged beam’s misses has its roots at (nπ)⁴', () => {
  const known = [1, 2, 3, 4].map((n) => (n * Math.PI) ** 4);
  const curve = curveOf({ f: "u'''' = k u", conditions: `${ends}; u''(0) = 0; u''(1) = 0` }, known);
  expect(curve.roots.map(({ s }, i) => s / known[i])).toEqual(known.map(() => expect.closeTo(1, 4)));
  expect(rootlessOf(curve, known)).toEqual({ grazed: [], missing: [] });
});

test('a coarse mesh lifts the determinant off the axis at double eigenvalues, and a near cut loses roots', () => {
  expect(rootlessOf(curveOf(ring, [0, 1, 4]), [0, 1, 4])).toEqual({ grazed: [1, 4], missing: [] });
  // Walls at ±1 leave one eigenvalue under 6, near 2.6.
  expect(rootlessOf(curveOf({ ...well, cut: '1' }, [1, 3, 5]), [1, 3, 5])).toEqual({ grazed: [], missing: [1, 5] });
});

test.each([0.5, 2.9, 3.1, 7.4])('at %d the oscillator’s body ends at its turning point, far below its tail', (k) => {
  const { system, settings } = taskOf({ ...well, N: '401' });
  const [u] = shoot(system, settings, [k]).values;
  expect(-10 + 0.05 * (bodyLength(u) - 1)).toBeCloseTo(Math.sqrt(k), 0.8);
  expect(Math.abs(u.at(-1))).toBeGreaterThan(1e10 * maxAbs(u.subarray(0, bodyLength(u))));
});

test('a nonlinear column’s branches leave zero at Euler’s loads', () => {
  const { general, sweep } = readScene({
    f: "u'''' + P u'' = 0.001u^3",
    conditions: `${ends}; u''(0) = 0; u''(1) = 0`,
    view: 'branches',
    to: '100',
  });
  const input = { job: general.job, source: general.sweep.source, range: sweep.range, here: 0 };
  expect(lastOf(studyAnalyses.branches(input)).fromZero.map(({ value }) => value)).toEqual([9.87, 39.48, 88.83]);
});

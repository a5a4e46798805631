import { expect } from 'vitest';
import { holdToClaims } from '../../tests/lessonClaims';
import { distance } from '../../tests/solve';
import { readScene } from '../scene/read';
import { runSystemJob } from '../solve/general/running';
import { infinite } from './infinite';

/** The last iterate, with its mesh. */
function endOf(scene) {
  const { iterates, ending } = runSystemJob(readScene(scene).general.job).history;
  expect(ending.outcome).toBe('converged');
  const { values, interval, free } = iterates.at(-1);
  const x = values[0].map((_, i) => (interval[1] * i) / (values[0].length - 1));
  return { x, u: values[0], slope: values[1], free, first: iterates[0] };
}

function errorOf(scene, exact) {
  const { x, u } = endOf(scene);
  return distance(u, x.map(exact));
}

const fading = (x) => Math.exp(-x);
const cutAt = (cut) => (x) => Math.sinh(cut - x) / Math.sinh(cut);
const twoDigits = (value) => Number(value.toPrecision(2));
const cutError = (scene, exact) => errorOf({ ...scene, N: '4001' }, exact);

/** As in sentences.test.ts: pieces of each page's words, and what must hold for them to be true. */
const claims = {
  'ends $0.135$ too low': (scene) => expect(errorOf(scene, fading)).toBeCloseTo(0.135, 3),
  'the cut error is $0.018$, and the mesh error only $0.0012$': (scene) =>
    expect([cutError(scene, fading), errorOf(scene, cutAt(4))].map(twoDigits)).toEqual([0.018, 0.0012]),
  'falls to about $10^{-7}$': (scene) => expect(Math.log10(fading(Number(scene.cut)))).toBeCloseTo(-7, 0),
  'grows to $0.021$. The answer is no better'(scene) {
    expect(twoDigits(errorOf(scene, cutAt(16)))).toBe(0.021);
    expect(errorOf(scene, fading)).toBeGreaterThan(errorOf({ ...scene, cut: '4' }, fading));
  },
  'It is near $6$, where neither part is much larger'(scene) {
    const cuts = [3, 4, 5, 6, 7, 8, 12];
    const errors = cuts.map((cut) => errorOf({ ...scene, cut: `${cut}` }, fading));
    expect(cuts[errors.indexOf(Math.min(...errors))]).toBe(6);
    expect(errorOf({ ...scene, cut: '6' }, cutAt(6)) / fading(6)).toBeCloseTo(1, 0);
  },
  'misses by $1.1$ at the cut. Each further unit of length multiplies that by $2.7$'(scene) {
    const [miss, further] = ['10', '11'].map((cut) => endOf({ ...scene, cut }).first.misses[0]);
    expect([endOf(scene).first.misses[0], further / miss].map(twoDigits)).toEqual([1.1, 2.7]);
  },
  'still $0.008$, and twice the length leaves more than a quarter'(scene) {
    const [near, far] = [scene, { ...scene, cut: '20' }].map((one) => cutError(one, (x) => (1 + x) ** -2));
    expect(near).toBeCloseTo(0.008, 3);
    expect(far / near).toBeGreaterThan(0.25);
  },
  'read $0.332057$': (scene) => expect(endOf(scene).free[0]).toBeCloseTo(0.332057, 6),
  'In the other it is $-0.141$, and the flow near the plate runs backward'(scene) {
    const [forward, backward] = [scene, { ...scene, slope: '-0.14' }].map(endOf);
    expect([forward.free[0], backward.free[0]]).toEqual([expect.closeTo(0.319, 3), expect.closeTo(-0.141, 3)]);
    expect(backward.slope[5]).toBeLessThan(0);
    const [soon, late] = [forward, backward].map(({ slope }) => slope.findIndex((speed) => speed > 0.99));
    expect(late).toBeGreaterThan(soon);
  },
  'the straight line from $1$ down to $0$'(scene) {
    for (const cut of [3, 30]) expect(errorOf({ ...scene, cut: `${cut}` }, (x) => 1 - x / cut)).toBeLessThan(1e-12);
  },
};

holdToClaims([infinite], claims);

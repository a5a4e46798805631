import { expect } from 'vitest';
import { holdToClaims } from '../../tests/lessonClaims';
import { branches } from '../analysis/branches';
import { systemMissCurve } from '../analysis/general/missCurve';
import { runSystem } from '../methods/general/run';
import { searchSystemToEnd } from '../reference/general/search';
import { readScene } from '../scene/read';
import { familySource } from '../scene/sweep';
import { systemTaskOf } from '../solve/general/instantiate';
import { familyOf } from '../solve/instantiate';
import { eigenvalues } from './eigenvalues';

const taskOf = (scene) => systemTaskOf(readScene(scene).general.job);
const iteratesOf = (scene) => runSystem(taskOf(scene)).iterates;
const missOf = (scene) => iteratesOf({ ...scene, max: '1' })[0].misses[0];
const modesOf = (scene) => searchSystemToEnd(taskOf(scene).system).solutions;
const lastOf = (steps) => [...steps].findLast(Boolean);
const threeDigits = (value) => Number(value.toPrecision(3));

function crossingsOf(u) {
  const signs = [...u].filter((value) => Math.abs(value) > 1e-6).map(Math.sign);
  return signs.filter((sign, i) => sign === -signs[i - 1]).length;
}

/** As in sentences.test.ts: pieces of each page's words, and what must hold for them to be true. */
const claims = {
  'about $9.87$, and its mode is half a sine wave'(scene) {
    const [{ constants, x, values }] = modesOf(scene);
    expect(constants[0]).toBeCloseTo(Math.PI ** 2, 8);
    x.forEach((at, i) => expect(Math.abs(values[0][i])).toBeCloseTo(Math.sin(Math.PI * at), 3));
  },
  'ends $0.35$ too high': (scene) => expect(missOf(scene)).toBeCloseTo(0.35, 2),
  'the end flips from one side to the other': (scene) =>
    expect(['9.8', '9.9', '39', '40'].map((P) => Math.sign(missOf({ ...scene, 'p.P': P })))).toEqual([1, -1, -1, 1]),
  'one of its roots: $9.87$, $39.5$, $88.8$'(scene) {
    const { roots } = lastOf(systemMissCurve(taskOf(scene), [0, 100], [], { kind: 'looking', count: 0 }));
    expect(roots.map(({ s }) => threeDigits(s))).toEqual([9.87, 39.5, 88.8]);
  },
  'from $30$ to the second root'(scene) {
    const iterates = iteratesOf(scene);
    expect([iterates[0], iterates.at(-1)].map(({ free }) => threeDigits(free[0]))).toEqual([30, 39.5]);
  },
  'and so does the mode that it finds, at $P = 88.8$'(scene) {
    const iterates = iteratesOf(scene);
    expect([iterates[0], iterates.at(-1)].map(({ values }) => crossingsOf(values[0]))).toEqual([2, 2]);
    expect(threeDigits(iterates.at(-1).constants[0])).toBe(88.8);
  },
  'once more than the one before': (scene) =>
    expect(modesOf(scene).map(({ values }) => crossingsOf(values[0]))).toEqual([0, 1, 2, 3]),
  'only for $\\lambda = 1, 3, 5$': (scene) =>
    expect(modesOf(scene).map(({ constants }) => threeDigits(constants[0]))).toEqual([1, 3, 5, 7]),
  'it goes down, and with $3.1$ it goes up': (scene) =>
    expect([scene, { ...scene, 'p.λ': '3.1' }].map(missOf).map(Math.sign)).toEqual([-1, 1]),
  'here $2.47$ and $22.2$'(scene) {
    const reading = readScene(scene);
    const { fromZero } = lastOf(branches(familyOf(familySource(reading, reading.sweep)), reading.sweep.range, 4 / 30));
    expect(fromZero.map(({ value }) => threeDigits(value))).toEqual([2.47, 22.2]);
  },
};

holdToClaims([eigenvalues], claims);

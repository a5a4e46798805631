import { expect } from 'vitest';
import { holdToClaims } from '../../tests/lessonClaims';
import { ratios } from '../../tests/claims';
import { distance } from '../../tests/solve';
import { boxAt } from '../methods/general/box';
import { runSystem } from '../methods/general/run';
import { shoot } from '../methods/general/trajectory';
import { readScene } from '../scene/read';
import { systemTaskOf } from '../solve/general/instantiate';
import { beams } from './beams';

function runOf(scene) {
  const task = systemTaskOf(readScene(scene).general.job);
  return { ...task, ...runSystem(task) };
}

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const clampsOf = ({ values: [u, slope] }) => [u[0], slope[0], u.at(-1), slope.at(-1)];

/** As in sentences.test.ts: pieces of each page's words, and what its run must show for them to be true. */
const claims = {
  'That leaves $u = -10x^2(1 - x)^2$'({ iterates: [first] }) {
    const exact = first.values[0].map((_, i) => -10 * (i / 100) ** 2 * (1 - i / 100) ** 2);
    expect(distance(first.values[0], exact)).toBeLessThan(1e-12);
    expect(clampsOf(first)).toEqual(near([0, 0, 0, 0]));
  },
  'So it takes four conditions': (_, scene) => expect(readScene(scene).general.count).toEqual({ needed: 4, given: 4 }),
  'each curve is the slope of the one before'({ iterates: [{ values }] }, scene) {
    expect(scene.draw.split(';')).toEqual(readScene(scene).general.equations.entries.map(({ name }) => name));
    for (const j of [1, 2, 3]) expect((values[j - 1][31] - values[j - 1][29]) / 0.02).toBeCloseTo(values[j][30], 2);
  },
  'ends $0.5$ too high, with the slope $-1$': ({ iterates }) => expect(iterates[0].misses).toEqual(near([0.5, -1])),
  'Each free value changes both misses': ({ iterates }) =>
    expect(iterates[0].J.flat()).toEqual(near([1 / 2, 1 / 6, 1, 1 / 2])),
  'the rates never change, and trajectory 1 meets all four conditions'({ iterates: [first, second] }) {
    expect(second.J).toEqual(first.J);
    expect(clampsOf(second)).toEqual(near([0, 0, 0, 0]));
    const change = second.free.map((value, i) => value - first.free[i]);
    expect(first.J.map(([p, q]) => -p * change[0] - q * change[1])).toEqual(near(first.misses));
  },
  'so $J$ changes from shot to shot': ({ iterates: [first, second] }) =>
    expect(distance(first.J.flat(), second.J.flat())).toBeGreaterThan(0.1),
  'watch Newton’s rule find the crossing': ({ system, settings, iterates }) =>
    expect(shoot(system, settings, iterates.at(-1).free).misses).toEqual(near([0, 0])),
  '$z$ should change by $h$ times $F$, taken halfway'({ iterates }) {
    const z = iterates.at(-1).values;
    const [u, ...rates] = z.map((column) => (column[1] + column[2]) / 2);
    expect(z.map((column) => (column[2] - column[1]) / 0.25)).toEqual(near([...rates, -240 - 2000 * u ** 3]));
  },
  '20 equations for 20 corrections'({ system, settings, iterates }) {
    const box = boxAt(system, settings, iterates, 0);
    expect([box.G.length, box.solve(iterates[0]).length, box.L.blocks.length]).toEqual([20, 20, 4 * 2 * 4 ** 2]);
  },
  'it bends to meet all four conditions'({ iterates: [{ projection }, next] }) {
    expect(clampsOf(projection)).toEqual(near([0, 0, 0, 0]));
    expect(next.free).toEqual(near([projection.values[2][0], projection.values[3][0]]));
  },
  'but for a mesh error that falls like $h^2$'(_, scene) {
    const nextOf = (change) => runOf({ ...scene, ...change, max: '1' }).iterates[1].free;
    const gaps = ['41', '81', '161'].map((N) => distance(nextOf({ N }), nextOf({ N, method: 'shooting' })));
    expect(ratios(gaps)).toEqual(near([0.25, 0.25], 2));
  },
  'There are three free values, and three misses': ({ iterates: [{ free, misses }] }) =>
    expect([free.length, misses.length]).toEqual([3, 3]),
  'settle near $147$'({ iterates }) {
    const { constants, values } = iterates.at(-1);
    expect([Math.round(constants[0]), values[0][50]]).toEqual(near([147, -0.3]));
  },
};

holdToClaims([beams], claims, (scene) => [runOf(scene), scene]);

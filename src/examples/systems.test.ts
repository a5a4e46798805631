import { expect, test } from 'vitest';
import { falls } from '../../tests/claims';
import { measureSystem } from '../findings/general/errors';
import { taughtSearch } from '../findings/general/taughtSearch';
import { runSystem } from '../methods/general/run';
import { readScene } from '../scene/read';
import { systemTaskOf } from '../solve/general/instantiate';
import { systemExamples } from './systems';

const runOf = (scene) => runSystem(systemTaskOf(readScene(scene).general.job));
const firstMiss = (scene) => runOf({ ...scene, max: '1' }).iterates[0].misses[0];
const eigenvaluesOf = (modes) => modes.map(({ constants }) => constants[0]);

/** A piece of each sentence, and what the example's run must show for that to be true. */
const claims = {
  'each step corrects both at once'({ iterates }) {
    for (const { free, misses, change } of iterates)
      expect([free, misses, change].map(({ length }) => length)).toEqual([2, 2, 2]);
    expect(
      iterates
        .slice(0, 4)
        .flatMap(({ change }) => change)
        .filter((change) => Math.abs(change) < 0.1),
    ).toEqual([]);
    expect(falls(iterates.map(({ misses }) => Math.hypot(...misses)))).toBe(true);
  },
  'hardly changes if the interval is cut farther out'({ iterates }, scene) {
    // Blasius's constant, on the whole half line.
    for (const run of [{ iterates }, runOf({ ...scene, cut: '16' })])
      expect(run.iterates.at(-1).free).toEqual([expect.closeTo(0.33206, 4)]);
  },
  'the flow at the wall runs backward'(_, __, solutions) {
    // Hartree's and Stewartson's wall shears for β = −0.12.
    expect(solutions.map(({ values }) => values[2][0]).sort()).toEqual([
      expect.closeTo(-0.1429, 3),
      expect.closeTo(0.2818, 3),
    ]);
  },
  'a lob hits, and so does a flat throw'(_, __, solutions) {
    const angles = solutions.map(({ values: [, across, , up] }) => Math.atan2(up[0], across[0]) / (Math.PI / 180));
    expect(angles.sort()).toEqual([expect.closeTo(20, -0.5), expect.closeTo(60, -0.5)]);
  },
  'its path closes into a loop'({ iterates }) {
    const gapOf = ({ values }) => Math.hypot(...values.map((column) => column.at(-1) - column[0]));
    expect([gapOf(iterates[0]) > 1, gapOf(iterates.at(-1)) < 1e-9]).toEqual([true, true]);
  },
  'have its given length. The other solution is an arch'({ iterates }, _, solutions) {
    expect(solutions.map(({ constants: [c] }) => Math.sign(c)).sort()).toEqual([-1, 1]);
    const {
      values: [y],
      constants: [c],
    } = iterates.at(-1);
    expect(y.slice(1).reduce((length, next, i) => length + Math.hypot(0.01, next - y[i]), 0)).toBeCloseTo(1.6, 8);
    // That of a catenary over a span of 1 that rises by 0.5.
    expect(Math.hypot(0.5, (2 / c) * Math.sinh(c / 2))).toBeCloseTo(1.6, 3);
  },
  'each of them is a root of the miss'(_, scene, modes) {
    expect(eigenvaluesOf(modes)).toEqual([1, 2, 3, 4, 5, 6].map((n) => expect.closeTo((n * Math.PI) ** 2, 6)));
    for (const P of eigenvaluesOf(modes)) expect(firstMiss({ ...scene, 'p.P': `${P}` })).toBeCloseTo(0, 4);
  },
  'the tail flips from one side to the other'(_, scene) {
    const sides = [0.9, 1.1, 2.9, 3.1, 4.9, 5.1].map((value) => Math.sign(firstMiss({ ...scene, 'p.λ': `${value}` })));
    expect(sides).toEqual([1, -1, -1, 1, 1, -1]);
  },
  'energies are −1/n²': (_, __, modes) =>
    expect(eigenvaluesOf(modes)).toEqual([1, 2, 3, 4].map((n) => expect.closeTo(-1 / n ** 2, 7))),
  'its second tone is 2.3 times as high'(_, __, modes) {
    // The first zeros of Bessel's J₀.
    const [first, second] = eigenvaluesOf(modes).map(Math.sqrt);
    expect([first, second]).toEqual([expect.closeTo(2.4048256, 6), expect.closeTo(5.5200781, 6)]);
    expect(second / first).toBeCloseTo(2.3, 1);
  },
};

test.each(systemExamples)(
  '$title does what it says',
  ({ scene, watch, solutions: count }) => {
    const reading = readScene(scene);
    expect(reading).toMatchObject({ messages: new Map(), notes: [], doubts: [] });
    const task = systemTaskOf(reading.general.job);
    const history = runSystem(task);
    expect(history.ending.outcome).toBe('converged');
    expect(history.iterates.length).toBeLessThan(10);
    const { solutions } = taughtSearch(task.system, { guess: task.guess, quick: count === undefined });
    expect(measureSystem(task.system, history, solutions).approaches).toBe(true);
    if (count !== undefined) expect(solutions).toHaveLength(count);
    const piece = Object.keys(claims).find((piece) => watch.includes(piece));
    expect(piece, 'The sentence needs a claim.').toBeDefined();
    claims[piece](history, scene, solutions);
  },
  60_000,
);

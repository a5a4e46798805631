import { describe, expect, test } from 'vitest';
import { linearization } from '../src/analysis/linearization';
import { sensitivity } from '../src/analysis/sensitivity';
import { run } from '../src/methods/run';
import { pointIndex, pointInEffect } from '../src/solve/point';
import { standingsAt } from '../src/solve/standings';
import { problemFrom, randomFrom, settingsFrom } from './problems';
import { distance, solve, taskFor } from './solve';

const SEEDS = [...Array(Number(process.env.CASES ?? 60)).keys()];

function linesOf(scene, k = 0, along = 'u', index = undefined) {
  const task = taskFor(scene);
  const history = run(task);
  const i = index ?? pointIndex(history);
  const standings = standingsAt(history, task.settings, i);
  const converged = history.ending.outcome === 'converged';
  return linearization(task, { i, x: history.x[i], standings, k, along, converged });
}

function shotsOf(scene, k = 0, notch = 0) {
  const task = taskFor(scene);
  const { iterates } = run(task);
  const { slope, kind } = iterates[k];
  const request = { slope, firstSlope: iterates[0].slope, notch, notches: 9, projects: kind === 'projected' };
  return [...sensitivity(task, request)].at(-1);
}

const slopesOf = ({ lines }) => Object.fromEntries(lines.map(({ name, slope }) => [name, slope]));

function randomScene(seed, overrides) {
  const random = randomFrom(seed);
  const known = problemFrom(random);
  return { known, random, scene: { ...known.scene, ...settingsFrom(random, known), max: 3, ...overrides } };
}

describe('the point', () => {
  test('is an inner mesh point, and by default the middle', () => {
    const history = solve({ N: 5 });
    expect([undefined, -3, 0.3, 1, 1e300].map((x) => pointInEffect(history, x))).toEqual([0.5, 0.25, 0.25, 0.75, 0.75]);
  });

  test('avoids a node of the first step, and what a trajectory does not reach', () => {
    expect(pointInEffect(solve({ method: 'relaxation', left: -1, right: 1 }))).toBeCloseTo(0.7);
    expect(pointInEffect(solve({ slope: 50 }))).toBeLessThan(0.5);
  });
});

describe('the three lines', () => {
  test('have the slopes 3u², 0 and 3u₀² for u³', () => {
    const found = linesOf({ method: 'relaxation', linearization: 'constant-slope' }, 1);
    expect(slopesOf(found)).toEqual({
      newton: expect.closeTo(3 * found.here.u ** 2, 12),
      picard: 0,
      'constant-slope': 3 * 0.75 ** 2,
    });
    expect(found).toMatchObject({ shape: 'curved', own: 'constant-slope', first: { at: 0.75, graph: undefined } });
    expect(found.next.f).toBeCloseTo(found.next.at ** 3, 12);
  });

  test('relaxation’s next iterate has the second difference that the line gives', () => {
    const scene = { method: 'relaxation', N: 5 };
    const { u } = solve(scene).iterates[1];
    expect(linesOf(scene).next.line).toBeCloseTo(16 * (u[1] - 2 * u[2] + u[3]), 12);
  });

  test.each([
    [{ f: '5u + x' }, 'straight'],
    [{ f: "u u'", slope: 1 }, 'straight'],
    [{ f: "u'^2" }, 'independent'],
    [{ f: 'abs(u)', left: 0 }, 'corner'],
    [{ f: 'abs(u)^1.5', left: 0 }, 'curved'],
    [{ f: 'u^3', left: 0 }, 'curved'],
    [{ f: '1e9 + u^2', method: 'relaxation', max: 1 }, 'curved'],
    [{ f: 'sqrt(u)', method: 'relaxation', guess: 0 }, 'no-slope'],
    [{ f: 'sqrt(u)', method: 'relaxation', guess: -1 }, 'undefined'],
  ])('%o is %s', (scene, shape) => expect(linesOf(scene).shape).toBe(shape));

  test('the curve breaks at a pole and nowhere else', () => {
    const { at, values } = linesOf({ f: '0.1/(u - 0.6)', method: 'relaxation', N: 4 }).graph;
    expect(at.filter((_, j) => Number.isNaN(values[j]))).toEqual([expect.closeTo(0.6, 1)]);
  });

  test('there are none beyond the end of a trajectory, and secant owns none', () => {
    expect(linesOf({ slope: 50 }, 0, 'u', 90)).toEqual({ kind: 'unreached' });
    expect(linesOf({ method: 'secant' }).own).toBeUndefined();
  });

  test('the derivative-free estimate is near the tangent, and is not it', () => {
    const { newton, estimate } = slopesOf(linesOf({ method: 'derivative-free', N: 11 }, 1));
    expect(estimate).toBeCloseTo(newton, 1);
    expect(estimate).not.toBeCloseTo(newton, 4);
  });

  test('semi-implicit Euler’s f is the one that made its step', () => {
    for (const direction of ['forward', 'backward']) {
      const scene = { f: "u u'", N: 5, slope: 1, integrator: 'semi-implicit-euler', direction };
      const { u } = solve(scene).iterates[0];
      expect(linesOf(scene, 0, 'v', 2).here.f).toBeCloseTo(16 * (u[1] - 2 * u[2] + u[3]), 12);
    }
  });

  test('the axes hold still through a run', () => {
    const frames = [0, 1, 2, 3].map((k) => linesOf({}, k)).map(({ across, height }) => [across, height]);
    expect(frames).toEqual(frames.map(() => frames[0]));
  });

  test('their q and p are those in the run’s own matrix', () => {
    let compared = 0;
    for (const seed of SEEDS) {
      const { scene, random } = randomScene(seed, { N: 7, method: seed % 2 ? 'relaxation' : 'projection' });
      const { iterates, x } = solve(scene);
      const [k, i] = [random.pick([...iterates.keys()]), random.pick([1, 3, 5])];
      if (!iterates[k]?.system) continue;
      const { lines, own, across, here } = linesOf(scene, k, 'u', i);
      const { q, p } = lines.find(({ name }) => name === own);
      const [lower, diagonal, upper] = iterates[k].system.rows[i].slice(i - 1);
      const h = (x[6] - x[0]) / 6;
      const size = Math.abs(lower) + Math.abs(diagonal) + Math.abs(upper);
      expect(Math.abs(lower + diagonal + upper + h * h * q) / size, `q of seed ${seed}`).toBeLessThan(1e-9);
      expect(Math.abs(lower - upper - h * p) / size, `p of seed ${seed}`).toBeLessThan(1e-9);
      expect(across[0] < here.u && here.u < across[1], `frame of seed ${seed}`).toBe(true);
      compared++;
    }
    expect(compared).toBeGreaterThan(0.7 * SEEDS.length);
  });
});

describe('z', () => {
  test.each([
    [{}, (x) => Math.sinh(x), Math.sinh(1)],
    [{ right: "u' = 1" }, (x) => Math.sinh(x), Math.cosh(1)],
    [{ left: "u' = 1" }, (x) => Math.cosh(x), Math.cosh(1)],
    [{ direction: 'backward' }, (x) => Math.sinh(x - 1), -Math.sinh(1)],
    [{ N: 100001 }, (x) => Math.sinh(x), Math.sinh(1)],
  ])('of u″ = u with %o is exact, and so is every quotient', (scene, exact, l) => {
    const { x, truth, nearby, approach } = shotsOf({ f: 'u', ...scene });
    expect(x.length).toBeLessThanOrEqual(401);
    for (const found of [truth, nearby.quotient]) {
      expect(distance(found.z, x.map(exact))).toBeLessThan(1e-8);
      expect(found.l).toBeCloseTo(l, 8);
    }
    expect(approach).toBe('equals');
  });

  test('is approached at first order in Δs', () => {
    const [wide, narrow] = [6, 9].map((notch) => shotsOf({}, 0, notch));
    const off = ({ nearby, truth }) => nearby.quotient.l - truth.l;
    expect(off(wide) / off(narrow)).toBeCloseTo(10, 0);
    expect(wide.approach).toBe('tends');
  });

  test('is not approached across a jump of f', () => {
    expect(shotsOf({ f: 'sign(u - 0.7)', slope: 1, integrator: 'rk45' }).approach).toBe('jumps');
  });

  test('has a second shot close to a blow-up, and none after one', () => {
    expect(shotsOf({ f: '5 sinh(5u)', left: 0, slope: 0.045 }).nearby).toBeDefined();
    expect(shotsOf({ slope: 50 })).toEqual({ kind: 'unfinished' });
  });

  test('ends in the l of the run', () => {
    let compared = 0;
    for (const seed of SEEDS) {
      const { scene, random } = randomScene(seed, { method: 'shooting' });
      const { iterates } = solve(scene);
      const k = random.pick([...iterates.keys()]);
      if (iterates[k]?.kind !== 'aimed') continue;
      const { truth, instead, kind } = shotsOf(scene, k);
      expect(kind, `seed ${seed}`).toBe('shots');
      const { l } = iterates[k];
      expect(Math.abs((instead ?? truth).l - l), `seed ${seed}`).toBeLessThanOrEqual(1e-10 * Math.abs(l));
      compared++;
    }
    expect(compared).toBeGreaterThan(0.7 * SEEDS.length);
  });
});

describe('the stretched z', () => {
  const scene = { method: 'projection', f: "u^3 + u u'" };

  test.each(['newton', 'picard', 'constant-slope'])(
    'is the correction in the exact form, under %s',
    (linearization) => {
      for (const [direction, difference] of [
        ['forward', 'backward'],
        ['backward', 'forward'],
      ]) {
        const exact = { ...scene, linearization, direction, difference, integrator: 'semi-implicit-euler' };
        expect(shotsOf(exact, 1).stretch.kind).toBe('round-off');
      }
    },
  );

  test('is otherwise off by a mesh error of second order', () => {
    const [coarse, fine] = [21, 41].map((N) => shotsOf({ ...scene, N }).stretch);
    expect([coarse.kind, fine.kind]).toEqual(['mesh-error', 'mesh-error']);
    expect(coarse.distance / fine.distance).toBeCloseTo(4, 0);
  });

  test('is compared with the run’s own correction', () => {
    let compared = 0;
    for (const seed of SEEDS) {
      const { scene, random } = randomScene(seed, { method: seed % 3 ? 'projection' : 'derivative-free' });
      const { iterates } = solve(scene);
      const k = random.pick([...iterates.keys()]);
      const stretch = iterates[k]?.kind === 'projected' && shotsOf(scene, k).stretch;
      if (!stretch) continue;
      const { u, projection } = iterates[k];
      const size = Math.max(...u.map(Math.abs), ...projection.map(Math.abs));
      const reached = u.map((value, i) => value + stretch.y[i]);
      expect(distance(reached, projection), `seed ${seed}`).toBeLessThanOrEqual(1e-9 * size);
      const stretched = stretch.z.map((value) => stretch.factor * value);
      expect(Math.abs(distance(stretched, stretch.y) - stretch.distance)).toBeLessThanOrEqual(1e-9 * size);
      compared++;
    }
    expect(compared).toBeGreaterThan(0.4 * SEEDS.length);
  });
});

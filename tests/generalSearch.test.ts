import { describe, expect, test } from 'vitest';
import { systemExamples } from '../src/examples/systems';
import { valueAt } from '../src/numerics/piecewise';
import { warmingUp } from '../src/worker/general/warmUp';
import { buffersIn } from '../src/worker/runs';
import { branchesOf, searched, trial } from './generalSearching';

const clamped = "w(0)=0; w'(0)=0; w(1)=0; w'(1)=0";
const pinned = "w(0)=0; w''(0)=0; w(1)=0; w''(1)=0";
const free = "w''(0)=0; w'''(0)=0; w''(1)=0; w'''(1)=0";
const periodic = { b: '2pi', conditions: 'periodic' };
const bratu = (strength) => ({ f: `p' = 2q; q' = -${strength} exp(p)/2`, conditions: 'p(0)=0; p(1)=0' });

describe('how a general search ends', () => {
  test.each([
    [1, 'proved', { f: "w'''' = 1", conditions: clamped }],
    [1, 'proved', { f: "w'' + 1.000001 w = cos(x)", ...periodic }],
    [1, 'proved', { f: "w'' = c - w", conditions: "w(0)=0; w'(0)=0; w(1)=0", unknown: 'c' }],
    [0, 'finished', { f: "w'' + 4w = sin(2x)", ...periodic }],
    [0, 'finished', { f: "w'''' = 1", conditions: free }],
    ['continuum', 'finished', { f: "w'''' = 0", conditions: free }],
    ['continuum', 'finished', { f: "w'' + w = cos(2x)", ...periodic }],
    // Zero is a solution that a coarse mesh holds, and the mode is not.
    ['continuum', 'finished', { f: "w'''' + 25 pi^2 w'' = 0", conditions: pinned }],
    ['continuum', 'finished', { f: "p' = q; q' = q^2; r' = p q", conditions: 'q(0)=0; q(1)=0; r(0)=0' }],
    [2, 'finished', bratu(1)],
    [0, 'finished', bratu(4)],
    [2, 'finished', { f: "y' = y (1 - y) - 0.1 (1 + sin(2 pi x))", conditions: 'y(0) = y(1)' }],
    // No solution reaches 2, and none is claimed either way.
    [0, 'cut-short', { f: "y' = y^2", b: '2', conditions: 'y(0) = 1' }],
  ])('%s, %s, for %j', (count, search, scene) => {
    const found = searched(scene, { effort: search === 'finished' ? 1 : 0.05 });
    expect([found.outcome === 'continuum' ? 'continuum' : found.solutions.length, found.search]).toEqual([
      count,
      search,
    ]);
  });

  test('a problem that is only ill-conditioned is no continuum, and nothing is proved of it', () => {
    const found = searched({ f: "p' = 2q; q' = 200 x q", a: '-1', conditions: 'p(-1)=1; p(1)=2' });
    expect([found.outcome === 'continuum', found.search]).toEqual([false, 'cut-short']);
    for (const { curves, errorEstimates } of found.solutions)
      expect(Math.abs(valueAt(curves[0], 0) - 1.5)).toBeLessThanOrEqual(errorEstimates[0]);
  });

  test('a cycle that may start at any time is a family beside the states of rest', () => {
    const found = searched({ f: "p' = p (1 - q); q' = q (p - 1)", conditions: 'periodic', b: '7' }, { effort: 0.3 });
    expect(found).toMatchObject({ family: true, search: 'cut-short' });
    for (const {
      values: [p],
    } of found.solutions)
      expect(Math.max(...p) - Math.min(...p)).toBeLessThan(1e-9);
  });

  test.each(systemExamples)('what is found for $title can be posted without the solver’s buffers', ({ scene }) => {
    const found = searched(scene, { quick: true });
    const bytesIn = (value) =>
      value instanceof Float64Array
        ? value.byteLength
        : Object.values(value instanceof Object ? value : {}).reduce((sum, part) => sum + bytesIn(part), 0);
    expect(found.solutions.length).toBeGreaterThan(0);
    expect(buffersIn(found).reduce((sum, { byteLength }) => sum + byteLength, 0)).toBe(bytesIn(found));
  });

  test('the warm-up ends', () => expect(Array.from(warmingUp()).length).toBeGreaterThan(100));
});

describe('exact solutions', () => {
  const thin = 1e-4;
  test.each([
    [
      'a point load that no first mesh would see',
      { f: "w'''' = exp(-((x - 0.5)/1e-7)^2)/(1e-7 sqrt(pi))", conditions: pinned },
      (x) => (Math.min(x, 1 - x) * (3 - 4 * Math.min(x, 1 - x) ** 2)) / 48,
    ],
    [
      'a singular end',
      { f: "p' = q/x^2; q' = -x^2 p^5", conditions: 'q(0)=0; p(1)=sqrt(3/4)' },
      (x) => (1 + (x * x) / 3) ** -0.5,
    ],
    [
      'an inner layer',
      { f: `p' = 2q; q' = -2 x q/${thin}^2`, a: '-1', conditions: 'p(-1)=-1; p(1)=1' },
      (x) => (Math.abs(x) > 7 * thin ? Math.sign(x) : undefined),
    ],
    [
      'an unknown end',
      { f: "y'' = -9.8", b: 'T', unknown: 'T', conditions: "y(0)=0; y'(0)=49; y(T)=0" },
      (x) => 49 * x - 4.9 * x * x,
    ],
    [
      'an unknown that is 0 by cancellation',
      { f: "p'' = 2 p^3; q'' = 2 q^3; r' = p - q", conditions: 'p(0)=1; p(1)=1/2; q(0)=1; q(1)=1/2; r(0)=0' },
      (x) => 1 / (1 + x),
    ],
    [
      'a kink that moves with the unknown',
      { f: "p' = 2q; q' = abs(p)/2", conditions: 'p(0)=-sin(0.3); p(1)=sinh(0.7)' },
      (x) => (x < 0.3 ? Math.sin(x - 0.3) : Math.sinh(x - 0.3)),
    ],
  ])('%s', (_, scene, exact) => {
    const errors = searched(scene, { effort: 0.1 }).solutions.map(({ x, values: [u], errorEstimates: [estimate] }) => {
      const size = Math.max(...u.map(Math.abs));
      const error = Math.max(...u.map((value, i) => Math.abs(value - (exact(x[i]) ?? value))));
      return { error: error / size, estimate: estimate / size };
    });
    const [{ error, estimate }] = errors.sort((one, other) => one.error - other.error);
    expect(estimate).toBeLessThan(1e-9);
    // The load's own width moves the beam by 1e-13 of its size.
    expect(error).toBeLessThan(estimate + 1e-13);
  });

  test('the length of a chain gives its constant, and the arch', () => {
    const conditions = `y(0)=0; y(1)=0; s(0)=0; s(1)=${Math.sinh(2) / 2}`;
    const { solutions } = searched({ f: "y'' = k sqrt(1 + y'^2); s' = sqrt(1 + y'^2)", conditions, unknown: 'k' });
    const constants = solutions.map(({ constants: [k] }) => k).sort((one, other) => one - other);
    expect(constants).toEqual([expect.closeTo(-4, 9), expect.closeTo(4, 9)]);
  });
});

test('random problems are solved, each within its estimate', { timeout: 3_600_000 }, () => {
  const cases = Number(process.env.CASES ?? 40);
  const counts = { solved: 0, 'to 1e-9': 0, 'cut short': 0 };
  for (let seed = 1; seed <= cases; seed++) {
    const { scene, linear, search, count, errors } = trial(seed);
    const label = `${seed}: ${JSON.stringify(scene)}`;
    if (!errors) expect(search, label).toBe('cut-short');
    if (linear) expect(count, label).toBe(errors ? 1 : 0);
    // The typed numbers are rounded, and so is x in the exact solution.
    for (const { error, estimate } of errors ?? []) expect(error, label).toBeLessThan(estimate + 1e-11);
    counts[errors ? 'solved' : 'cut short']++;
    if (errors?.every(({ error }) => error < 1e-9)) counts['to 1e-9']++;
  }
  console.log(counts);
  expect(counts['to 1e-9']).toBeGreaterThan(0.95 * cases);
});

describe('branches', () => {
  test('Bratu’s fold', () => {
    const { junctions, values } = branchesOf({ ...bratu('L'), 'p.L': '1', from: '0.5', to: '4' });
    expect(junctions.map(({ kind }) => kind)).toEqual(['fold']);
    expect(Math.abs(values[0][0] - 3.513830719)).toBeLessThanOrEqual(values[0][1]);
    expect(values[0][1]).toBeLessThan(1e-4);
  });

  test('Euler’s load is a fork', () => {
    const { junctions, values } = branchesOf({
      f: "p' = 2q; q' = -L sin(p)/2",
      conditions: 'p(0)=0; p(1)=0',
      from: '5',
      to: '15',
    });
    expect(junctions.map(({ kind }) => kind)).toEqual(['fork']);
    expect(Math.abs(values[0][0] - Math.PI ** 2)).toBeLessThanOrEqual(values[0][1]);
    expect(values[0][1]).toBeLessThan(1e-2);
  });
});

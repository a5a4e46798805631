import { describe, expect, test } from 'vitest';
import { tableCsv, tableLatex } from '../src/export/table';
import { searchSystemToEnd } from '../src/reference/general/search';
import { systemOf } from '../src/solve/general/instantiate';
import { entriesOf, firstCurved, standingsOf } from '../src/ui/general/linearization/choice';
import { iterationsOf, meshValuesOf } from '../src/ui/general/table/tables';
import { stepAnalyses } from '../src/worker/general/stepAnalyses';
import { systemResultOf, systems } from './systemScenes';

const shooting = (scene) => systemResultOf({ method: 'shooting', N: '21', ...scene });
const reports = (name, input) => [...stepAnalyses[name](input)].filter(Boolean);
const looking = { kind: 'looking', count: 0 };

describe('the miss', () => {
  const curveOf = (scene, range) =>
    reports('miss', { job: shooting(scene).job, range, expected: [], search: looking })[0];

  test.each(['rk4', 'rk45'])('has its root where shooting ends (%s)', (integrator) => {
    const scene = { ...systems.layer, integrator, tol: '1e-12' };
    const { roots, finding } = curveOf(scene, [0, 1]);
    expect(finding).toEqual({ kind: 'roots', leaps: [] });
    expect(roots.map(({ s }) => s)).toEqual([expect.closeTo(shooting(scene).history.iterates.at(-1).free[0], 6)]);
  });

  test('tells a pole from a root, and leaves a gap where trajectories blow up', () => {
    const pole = curveOf({ f: "y' = 1", a: '0', b: '1', conditions: 'tan(y(1)) = 1' }, [-1, 2]);
    expect(pole.roots.map(({ value }) => value)).toEqual([-0.2146]);
    expect(pole.finding.leaps.map(({ value }) => value)).toEqual([0.5708]);
    const { s, miss, roots } = curveOf({ f: "y' = y^2", a: '0', b: '1', conditions: 'y(1) = 1', N: '201' }, [0, 2]);
    expect(roots.map(({ value }) => value)).toEqual([0.5]);
    expect(s.filter((_, i) => Number.isNaN(miss[i]))[0]).toBeCloseTo(1, 1);
  });

  test('of two free values is 0 along the exact curves, and the map shows where there is none', () => {
    // y(1) = p/(1 − p) and w(1) = q − log(1 − p), for the free values p and q.
    const { job } = shooting({ f: "y' = y^2; w' = y", a: '0', b: '1', conditions: 'y(1) = 1; w(1) = 0', N: '41' });
    const maps = reports('missMap', {
      job,
      ranges: [
        [-1, 2],
        [-1.5, 1],
      ],
    });
    expect(maps.length).toBeGreaterThan(1);
    const { misses, failed, reached } = maps.at(-1);
    const offsets = ({ x, y }, off) => x.flatMap((p, i) => (Number.isNaN(p) ? [] : Math.abs(off(p, y[i]))));
    const apart = [offsets(misses[0].zeros, (p) => p - 0.5), offsets(misses[1].zeros, (p, q) => q - Math.log(1 - p))];
    for (const gaps of apart) {
      expect(gaps.length).toBeGreaterThan(60);
      expect(Math.max(...gaps)).toBeLessThan(1e-4);
    }
    expect(reached).toBe('some');
    expect(Math.min(...failed.x.filter(Number.isFinite))).toBeGreaterThan(1);
  });
});

describe('the sensitivity', () => {
  function gapOf({ job, history }, k, changed, entry = 0) {
    const request = { free: history.iterates[k].free, firstFree: job.settings.start, changed, entry, jumps: false };
    return reports('sensitivity', { job, ...request, notch: 9, notches: 9 })[0];
  }

  test.each(['beam', 'periodic', 'inner', 'flight', 'three'])(
    'ends in the column of J that the step used: %s',
    (name) => {
      for (const linearization of ['newton', 'picard', 'constant-slope']) {
        const result = shooting({ ...systems[name], linearization, max: '2' });
        const k = Math.min(1, result.history.iterates.length - 1);
        const { J = [] } = result.history.iterates[k];
        if (linearization === 'newton') expect(J.length).toBeGreaterThan(0);
        for (const changed of J.keys()) {
          const { truth, instead, nearby, approach } = gapOf(result, k, changed);
          expect((instead ?? truth).l).toEqual(J.map((row) => expect.closeTo(row[changed], 10)));
          const size = Math.max(...truth.l.map(Math.abs));
          truth.l.forEach((rate, i) => expect(Math.abs(nearby.quotient.l[i] - rate)).toBeLessThan(0.02 * size));
          expect(approach).not.toBe('jumps');
        }
      }
    },
  );

  test('is exact for a linear problem, and 0 for an entry that the free value does not reach', () => {
    const result = shooting({ f: "y' = y; w' = y", a: '0', b: '1', conditions: 'y(1) = 1; w(1) = 0' });
    const { x, truth, approach } = gapOf(result, 0, 0, 1);
    expect([...truth.z]).toEqual([...x].map((at) => expect.closeTo(Math.expm1(at), 6)));
    expect(approach).toBe('equals');
    const unreached = gapOf(result, 0, 1, 0);
    expect(unreached.ds).toBeLessThan(Infinity);
    expect([...unreached.truth.z, ...unreached.nearby.quotient.z].filter(Boolean)).toEqual([]);
  });
});

test('the linearization picks a curved right side, and has each rule’s slope', () => {
  const scene = { f: "y'' = w; w' = x y + w^3", a: '0', b: '1', conditions: 'y(0) = 0; y(1) = 1; w(1) = 0.5' };
  const result = systemResultOf({ ...scene, method: 'relaxation', linearization: 'constant-slope', N: '11' });
  const choice = firstCurved(result, {});
  expect(choice).toEqual({ equation: 1, entry: 2 });
  expect(firstCurved(result, { equation: 5, entry: 9 })).toEqual(choice);
  expect(entriesOf(result, 0)).toEqual([2]);
  const standings = standingsOf(result.history, 4, 2);
  const request = { job: result.job, t: 0.4, standings, k: 2, ...choice, depends: true, converged: true };
  const [{ f, lines, own, shape }] = reports('linearization', request);
  const [y, , w] = standings[2].z;
  expect([shape, own, f]).toEqual(['curved', 'constant-slope', expect.closeTo(0.4 * y + w ** 3, 14)]);
  const slopes = [3 * w * w, 0, 3 * standings[0].z[2] ** 2];
  expect(lines.map(({ slope }) => slope)).toEqual(slopes.map((slope) => expect.closeTo(slope, 14)));
});

describe('the tables', () => {
  const cellsOf = (table) =>
    tableCsv(table)
      .trim()
      .split('\r\n')
      .map((row) => row.split(','));

  test('follow an unknown end, and measure the error from the solution', () => {
    const result = shooting({
      f: "y'' = -2",
      a: '0',
      b: 'k',
      unknown: 'k',
      'p.k': '2',
      conditions: "y(0) = 0; y'(0) = 3; y(k) = 0",
    });
    const solutions = searchSystemToEnd(systemOf(result.job.system), { quick: true }).solutions;
    const [head, first] = cellsOf(iterationsOf(result, solutions));
    expect(head.slice(0, 4)).toEqual(['k', 'constant k', 'miss', 'error']);
    expect(first.slice(0, 3).map(Number)).toEqual([0, 2, expect.closeTo(2, 12)]);
    const rows = cellsOf(meshValuesOf(result, result.history.iterates.length - 1, solutions));
    expect(rows[0]).toEqual(['i', 'x', 'y', "y'", 'error in y']);
    expect(rows[11].map(Number)).toEqual([11, 1.5, 2.25, 0, 0].map((value) => expect.closeTo(value, 7)));
  });

  test('are cut in LaTeX into parts that fit a page', () => {
    const result = shooting(systems.chain);
    const widths = [...tableLatex(iterationsOf(result), result).matchAll(/tabular\}\{(r+)/g)].map(([, r]) => r.length);
    expect(widths).toEqual([7, 7]);
  });
});

import { describe, expect, it } from 'vitest';
import { systemRace } from '../src/analysis/general/compare';
import { systemConvergence } from '../src/analysis/general/convergence';
import { dominantOf } from '../src/analysis/general/dominant';
import { systemEquivalence } from '../src/analysis/general/equivalence';
import { systemHalvings, systemMeshSeries } from '../src/analysis/general/meshStudy';
import { searchSystemToEnd } from '../src/reference/general/search';
import { variants } from '../src/scene/methods';
import { studyAnalyses } from '../src/worker/general/studyAnalyses';
import { CUBIC, QUARTER_WAVE, systemReadingOf, systemTaskFor, waves } from './exactSystems';

function solved(scene) {
  const task = systemTaskFor(scene);
  return { task, solutions: searchSystemToEnd(task.system, { quick: true }).solutions };
}

function returned(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

describe('convergence', () => {
  function convergenceOf(scene) {
    const { task, solutions } = solved({ tol: 1e-13, N: 101, ...scene });
    return systemConvergence(task, solutions, false);
  }

  it.each(['shooting', 'relaxation'])('is quadratic for %s under Newton’s rule', (method) => {
    const { rate, theory } = convergenceOf({ ...CUBIC, method, start: "y''=9", guess: '3+x' });
    expect(theory.kind).toBe('vanishing');
    expect(['quadratic', 'faster']).toContain(rate.kind);
  });

  // Picard's step multiplies sin(πx) by 30/π⁴. On the decay, its J is 1 where the true one is e^(−1/2).
  const BEAM = { f: "y'''' = 30y + 1", conditions: "y(0)=0; y''(0)=0; y(1)=0; y''(1)=0" };
  const DECAY = { f: "y' = -y/2", conditions: 'y(1) = 1' };
  it.each([
    [BEAM, 'relaxation', 30 / Math.PI ** 4],
    [BEAM, 'linear-shooting', 30 / Math.PI ** 4],
    [DECAY, 'shooting', 1 - Math.exp(-0.5)],
    [DECAY, 'projection', 1 - Math.exp(-0.5)],
  ])('has Picard’s factor on %j by %s', (problem, method, factor) => {
    const { rate, theory } = convergenceOf({ ...problem, method, linearization: 'picard' });
    expect(theory).toMatchObject({ kind: 'factor', factor: expect.closeTo(factor, 3) });
    expect(rate).toMatchObject({ kind: 'linear', step: { factor: expect.closeTo(factor, 3) } });
  });

  it.each(['shooting', 'projection', 'relaxation'])('has the constant slope’s factor that %s shows', (method) => {
    const { rate, theory } = convergenceOf({
      ...CUBIC,
      method,
      linearization: 'constant-slope',
      start: "y''=40",
      guess: '9',
    });
    expect(rate.kind).toBe('linear');
    expect(rate.step.factor / theory.factor).toBeCloseTo(1, 1);
  });

  it('names a pair of eigenvalues, and no single factor', () => {
    const scene = { f: "u'' = 5v; v'' = -5u", conditions: 'u(0)=0; u(1)=1; v(0)=0; v(1)=0' };
    const { theory } = convergenceOf({ ...scene, method: 'relaxation', linearization: 'picard' });
    expect(theory).toMatchObject({ kind: 'pair', factor: expect.closeTo(5 / Math.PI ** 2, 3) });
  });

  it('finds no order in round-off, and the same errors in any units', () => {
    const [plain, raw] = [1, 1e6].map((unit) => convergenceOf({ ...waves(unit), start: `v=${3 / unit}` }));
    expect(plain.errors[0]).toBeCloseTo(2, 6);
    expect(raw.errors[0]).toBeCloseTo(2, 6);
    expect([plain.rate, raw.rate]).toEqual([1, 1].map((to) => ({ kind: 'at-once', to })));
  });

  it('sees a double root', () => {
    const { rate, theory } = convergenceOf({ f: "y' = 0", conditions: '(y(1) - 1)^2 = 0', start: 'y=2', tol: 1e-10 });
    expect(rate.kind).not.toMatch(/quadratic|faster|superlinear/);
    expect(theory?.kind).not.toBe('vanishing');
  });

  it.each([
    [[0.5, 9, 0, -0.7], { factor: -0.7 }],
    [[0.3, -0.4, 0.4, 0.3], { factor: 0.5, pair: true }],
    [[0, 4, 0.01, 0], { factor: 0.2, pair: true }],
    [[0, 1, 0, 0], { factor: 0 }],
  ])('takes the dominant eigenvalue of %j', ([a, b, c, d], { factor, pair = false }) => {
    const found = dominantOf(([x, y]) => Float64Array.of(a * x + b * y, c * x + d * y), 2);
    expect([found.factor, found.pair ?? false]).toEqual([expect.closeTo(factor, 5), pair]);
  });
});

describe('the comparison of methods', () => {
  function racesOf(scene) {
    const { task, solutions } = solved(scene);
    return variants.flatMap(
      (entrant) => systemRace(task, entrant, { solutions, search: { kind: 'some', count: 1 } }) ?? [],
    );
  }

  it('enters secant and bisection only with one free value, and counts what each step evaluates', () => {
    const races = racesOf({ ...CUBIC, N: 11, slope2: 2 });
    expect(races).toHaveLength(17);
    expect(races.every(({ standing }) => standing === 'near')).toBe(true);
    const cost = (method) => races.find((race) => race.method === method).evaluations[0];
    expect([cost('secant'), cost('shooting')]).toEqual([4 * 10, 4 * 10 * (1 + 3)]);
    expect(racesOf({ f: "y'''' = y", conditions: "y(0)=0; y'(0)=0; y(1)=1; y'(1)=0", N: 11 })).toHaveLength(15);
  });

  it('does not call a coarse limit near', () => {
    const [race] = racesOf({ ...waves(1), b: 6, conditions: 'u(0)=0; v(6)=1', N: 6 });
    expect([race.outcome, race.standing]).toEqual(['converged', 'far']);
  });
});

describe('the theorems', () => {
  function claimsOf(scene) {
    const { task, solutions } = solved({ N: 21, ...scene });
    const { claims, ...rest } = [...systemEquivalence(task, solutions[0])].at(-1);
    return { ...rest, ...Object.fromEntries(claims.map((claim) => [claim.name, claim])) };
  }

  it.each([
    ['rk4', 2],
    ['heun', 2],
    ['rk45', 2],
    ['euler', 1],
  ])('hold with %s to order %i', (integrator, order) => {
    const claims = claimsOf({ ...CUBIC, integrator });
    expect(claims.order).toBe(order);
    for (const name of ['newton', 'picard', 'constant-slope', 'superposition', 'limit']) {
      // Picard's J holds only the chain, which both schemes may integrate exactly.
      if (name === 'picard' && order === 2) expect(claims[name].agreement.kind).toBe('round-off');
      else expect(Math.log2(claims[name].agreement.ratio), name).toBeCloseTo(order, 0);
    }
    expect(claims.idempotent.agreement.kind).toBe('round-off');
  });

  it('leave out P² = P for a nonlinear condition', () => {
    expect(claimsOf({ ...CUBIC, conditions: "y(0)=1; y'(0)=1; y(1)^3 = exp(3)" }).idempotent).toBeUndefined();
  });

  it('offer a start from which a method that failed gets through', () => {
    const scene = { f: "y' = y^2", conditions: 'y(1) = 1' };
    const { newton } = claimsOf({ ...scene, start: 'y=50' });
    expect([newton.agreement.kind, newton.start]).toEqual(['dropout', [0.5]]);
  });
});

describe('the mesh study', () => {
  function seriesOf(scene) {
    const { task, solutions } = solved(scene);
    return returned(systemMeshSeries(task, solutions[0], []));
  }

  it.each([
    [CUBIC, { method: 'relaxation' }, 2],
    [CUBIC, { integrator: 'rk4' }, 4],
    [QUARTER_WAVE, { integrator: 'euler' }, 1],
    [waves(1e6), { method: 'linear-shooting', integrator: 'heun' }, 2],
  ])('measures the order on %j with %j', (problem, settings, order) => {
    expect(seriesOf({ ...problem, ...settings }).finding).toMatchObject({
      kind: 'order',
      order: expect.closeTo(order, 1),
      usual: undefined,
    });
  });

  it('finds no order where the scheme is exact', () => {
    expect(seriesOf({ f: "y'''' = 24", conditions: "y(0)=0; y'(0)=0; y(1)=0; y'(1)=0" }).finding.kind).toBe('exact');
  });

  it('tabulates the box scheme’s own unknown end, and extrapolates it', () => {
    const { task, solutions } = solved({ ...QUARTER_WAVE, method: 'relaxation', N: 11 });
    const { rows, order } = returned(systemHalvings(task, solutions[0], []));
    // Each step turns (y, y′) by 2 arctan(h/2).
    for (const { N, sample } of rows)
      expect(sample.value).toBeCloseTo(2 * (N - 1) * Math.tan(Math.PI / 4 / (N - 1)), 6);
    expect(order).toBe(2);
    expect(rows[3].error.ratio).toBeCloseTo(4, 1);
    expect(rows[3].extrapolated.sample.value).toBeCloseTo(Math.PI / 2, 6);
    expect(rows[3].extrapolated.error.error).toBeLessThan(rows[3].error.error / 100);
  });
});

it('gives a fold only the digits that hold, and starts that lie on its branches', () => {
  // y = c x, where c² = 2 − λ.
  const scene = {
    f: "y''' = 0",
    conditions: "y(0)=0; y''(0)=0; y(1)^2 = 2 - lambda",
    'p.lambda': 1,
    view: 'branches',
    from: 0,
    to: 3,
  };
  const { job, sweep } = systemReadingOf(scene).general;
  const { junctions, points } = [...studyAnalyses.branches({ job, ...sweep, here: 1 / 3 })].at(-1);
  expect(junctions).toMatchObject([{ kind: 'fold', at: { value: 2, digits: 4 } }]);
  expect(new Set(points.map(({ free }) => Math.sign(free[0])))).toEqual(new Set([1, -1]));
  for (const { value, free } of points) expect(Math.abs(free[0])).toBeCloseTo(Math.sqrt(2 - value), 2);
});

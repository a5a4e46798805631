import { describe, expect, test } from 'vitest';
import { Box, corrected } from '../src/methods/general/box';
import { gapsBetween } from '../src/methods/general/curves';
import { runSystem } from '../src/methods/general/run';
import { shoot } from '../src/methods/general/trajectory';
import type { Curves, SystemSettings, SystemShot } from '../src/methods/general/types';
import { rules, type RuleName } from '../src/methods/rules';
import type { System } from '../src/numerics/general/system';
import { fixedSteps, type FixedStepName } from '../src/numerics/integrators';
import { last, maxAbs, maxDistance } from '../src/numerics/vectors';
import { randomSystem, settingsFor } from './madeSystems';

const SEEDS = Array.from({ length: 12 }, (_, i) => i + 1);
const RULES = Object.keys(rules) as RuleName[];

const run = (system: System, change: Partial<SystemSettings>) =>
  runSystem({ system, settings: settingsFor(system, change) });

function startOfLimit(system: System, change: Partial<SystemSettings>): number[] {
  const { iterates, ending } = run(system, change);
  expect(ending.outcome).toBe('converged');
  return last(iterates).values.map((column) => column[0]);
}

describe('on random systems', () => {
  test.each(RULES)('projection differs from shooting by O(h²) under %s', (linearization) => {
    for (const seed of SEEDS) {
      const system = randomSystem(seed);
      const gapAt = (N: number): number => {
        const [shots, projected] = (['shooting', 'projection'] as const).map(
          (method) => run(system, { method, linearization, N, tol: 0, max: 3 }).iterates as SystemShot[],
        );
        return maxAbs([1, 2, 3].map((k) => maxDistance(shots[k].free, projected[k].free)));
      };
      const [coarse, fine] = [gapAt(21), gapAt(81)];
      expect(coarse, `seed ${seed}`).toBeLessThan(2e-3);
      // Picard's Z is a polynomial, which the box scheme may get exactly.
      if (linearization === 'picard') expect(fine, `seed ${seed}`).toBeLessThan(coarse / 14 + 1e-13);
      else expect(Math.log(coarse / fine) / Math.log(4), `seed ${seed}`).toBeCloseTo(2, 0);
    }
  });

  test.each(['exact', 'chain'] as const)('P² = P with %s terms', (terms) => {
    for (const seed of SEEDS) {
      const system = randomSystem(seed, { linearConditions: true });
      const settings = settingsFor(system, {});
      const shot = shoot(system, settings, settings.start);
      const box = new Box(system, settings.N);
      box.assemble(shot, terms);
      const project = (curves: Curves): Curves => {
        box.assemble(curves, undefined);
        box.G.fill(0, 0, -system.size);
        return corrected(system, curves, box.solve(curves));
      };
      const once = project(shot);
      const linearization = terms === 'exact' ? 'newton' : 'picard';
      const [first] = run(system, { method: 'projection', linearization }).iterates;
      expect(maxAbs(gapsBetween(once, shot))).toBeGreaterThan(1e-2);
      expect('projection' in first && maxAbs(gapsBetween(first.projection, once))).toBeLessThan(1e-6);
      expect(maxAbs(gapsBetween(project(once), once))).toBeLessThan(1e-13);
    }
  });

  test.each(Object.keys(fixedSteps) as FixedStepName[])('%s keeps its order, and J is its own', (integrator) => {
    for (const seed of [1, 5, 7]) {
      const system = randomSystem(seed);
      const exact = startOfLimit(system, { integrator: 'rk45', rtol: 1e-13, tol: 1e-13 });
      for (const method of ['shooting', 'linear-shooting'] as const) {
        const [coarse, fine] = [11, 81].map((N) => maxDistance(startOfLimit(system, { method, integrator, N }), exact));
        expect(Math.log(coarse / fine) / Math.log(8), method).toBeCloseTo(fixedSteps[integrator].order, 0);
      }
      const settings = settingsFor(system, { integrator, N: 6 });
      const [first] = runSystem({ system, settings }).iterates;
      const [up, down] = [1e-5, -1e-5].map((by) => shoot(system, settings, settings.start.with(0, 0.1 + by)).misses);
      const quotients = up.map((miss, i) => (miss - down[i]) / 2e-5);
      expect(
        'J' in first &&
          maxDistance(
            first.J.map((row) => row[0]),
            quotients,
          ),
      ).toBeLessThan(1e-8);
    }
  });

  test.each(RULES)(
    'every method reaches the same solution under %s, the box scheme at second order',
    (linearization) => {
      for (const seed of [1, 2, 7]) {
        const system = randomSystem(seed);
        const exact = startOfLimit(system, { N: 201 });
        const errorOf = (change: Partial<SystemSettings>): number =>
          maxDistance(startOfLimit(system, { linearization, tol: 1e-9, ...change }), exact);
        expect(errorOf({ method: 'relaxation' }) / errorOf({ method: 'relaxation', N: 41 })).toBeCloseTo(4, 0);
        for (const method of ['shooting', 'projection', 'linear-shooting'] as const)
          for (const integrator of ['rk4', 'rk45'] as const) expect(errorOf({ method, integrator })).toBeLessThan(1e-6);
      }
    },
  );
});

import { expect, test } from 'vitest';
import type { Scene } from '../../scene/keys';
import { readScene } from '../../scene/read';
import { systemOf } from '../../solve/general/instantiate';
import { runSystemJob } from '../../solve/general/running';
import { errorPartsOf, solutionOfCutProblem } from './cutProblem';
import { measureSystem } from './errors';
import { taughtSearch } from './taughtSearch';

function partsOf(scene: Scene) {
  const { job } = readScene(scene).general;
  const system = systemOf(job.system);
  const { history, finding } = runSystemJob(job);
  const errors = measureSystem(system, history, taughtSearch(system, { quick: true }).solutions, finding);
  const solved = solutionOfCutProblem(system, errors.nearest, finding.limit);
  return { errors, ...errorPartsOf(system, history.iterates, finding.limit, solved) };
}

const fading = { f: "u'' = 4u", b: 'inf', conditions: 'u(0) = 1; u(inf) = 0', method: 'relaxation' };

test('the cut error is that of the cut alone, and the mesh error falls like h² beneath it', () => {
  const [coarse, fine] = ['101', '201'].map((N) => partsOf({ ...fading, cut: '2', N }));
  for (const { cut } of [coarse, fine]) expect(cut.size).toBeCloseTo(Math.exp(-4), 10);
  expect(coarse.mesh.size / fine.mesh.size).toBeCloseTo(4, 2);
  expect(fine.mesh.size).toBeLessThan(1e-4);
});

test('the parts bound the error of every iterate', () => {
  const { errors, iteration, mesh, cut } = partsOf({ ...fading, f: "u'' = 6u^2", guess: 'u = exp(-x)', cut: '9' });
  expect(cut.size).toBeCloseTo(0.01, 8);
  for (const k of [0, 1, 2]) expect(errors.error(k)).toBeLessThanOrEqual(iteration(k) + mesh.size + cut.size);
});

test('a cut error too small to measure is below its noise', () => {
  const { cut } = partsOf({ ...fading, cut: '30' });
  expect(cut.size).toBeLessThan(cut.noise);
  expect(cut.noise).toBeLessThan(1e-8);
});

test('a mode that is not among those listed has a mesh error, and no cut error', () => {
  const well = { f: "-y'' + x^2 y = E y", unknown: 'E', conditions: 'y(0) = 0; y(inf) = 0', b: 'inf' };
  const { cut, mesh } = partsOf({ ...well, 'p.E': '14.9', modes: '1', cut: '5' });
  expect(cut).toBeUndefined();
  expect(mesh.size).toBeLessThan(1e-2);
});

test.each(['shooting', 'relaxation'])('%s has the cut error of an eigenvalue', (method) => {
  const well = { f: "-y'' + x^2 y = E y", unknown: 'E', 'p.E': '3.3', conditions: 'y(0) = 0; y(inf) = 0', b: 'inf' };
  // Kummer's M((3 − E)/4, 3/2, 4) is 0 at E = 3.529633, where the uncut level is 3.
  expect(partsOf({ ...well, cut: '2', method }).cut.size).toBeCloseTo(0.529633, 5);
});

import { freeEntries } from '../src/numerics/general/system';
import { uniformMesh } from '../src/numerics/mesh';
import { last, maxDistance, rangeOf } from '../src/numerics/vectors';
import { sketchPatch } from '../src/scene/general/sketch';
import { randomFrom } from './problems';
import { judgedSystem, ranSystem } from './saySystem';

/** Two equations with the one solution y = A sin(kx), w = B cos(x). Each pulls its unknown toward that. */
function problemOf(seed: number, A: number, B: number) {
  const { pick, between } = randomFrom(seed);
  const k = pick([2, 7, 23]);
  const point = pick([1, 0.37]);
  const gap = `(y/${A} - sin(${k} x))`;
  const pull = `${between(1, 6)} ${seed % 8 === 0 ? `(${gap} + ${gap}^3)` : gap}`;
  const scene = {
    f: `y'' = ${A} (${pull} - ${k * k} sin(${k} x)); w' = ${B} (${gap} - sin(x) - ${pick([1, 1, 60])} (w/${B} - cos(x)))`,
    conditions: `y(0) = 0; y(1) = ${A} sin(${k}); 3 w(0) + w(${point}) = ${B} (3 + cos(${point}))`,
    method: pick(['relaxation', 'linear-shooting', 'shooting', 'projection', 'multiple-shooting']),
    damping: pick(['none', 'none', 'halving']),
    linearization: pick(['newton', 'newton', 'constant-slope', 'picard']),
    integrator: pick(['rk4', 'rk4', 'heun', 'euler']),
    N: pick([4, 7, 21, 61]),
    // The first stops at once whatever the units.
    tol: pick([1e300, 1e-9 * Math.max(A, B), 1e-9 * Math.max(A, B)]),
  };
  const fromTheSolution = {
    linearization: 'newton',
    start: `y' = ${A * k}; w = ${B}`,
    guess: `y = ${A} sin(${k} x); w = ${B} cos(x)`,
  };
  return { scene, fromTheSolution, exact: [(x) => A * Math.sin(k * x), (x) => B * Math.cos(x)] };
}

/** The largest error of a scene's last iterate, as a share of that unknown's range. Infinite unless it converged. */
function errorOf({ history, job }, exact): number {
  if (history.ending.outcome !== 'converged') return Infinity;
  const { values } = last(history.iterates) as { values: Float64Array[] };
  const [mesh, fine] = [job.settings.N, 1001].map((N) => uniformMesh(0, 1, N).x);
  return Math.max(...[0, 2].map((j, i) => maxDistance(values[j], mesh.map(exact[i])) / rangeOf(fine.map(exact[i]))));
}

export function patchOf(run, { change: { start, ...change }, guess }) {
  const names = freeEntries(run.job.system).map((entry) => run.general.equations.entries[entry].name);
  return {
    ...change,
    ...(start && { start: names.map((name, i) => `${name} = ${start[i]}`).join('; ') }),
    ...(guess && (guess === 'default' ? { guess: undefined } : sketchPatch(run, guess))),
  };
}

/** What was claimed of one random run, and whether it holds. */
export function trial(seed: number) {
  const [A, B] = [1, 2].map((shift) => randomFrom(7 * seed + shift).pick([1e-5, 1, 1e4]));
  const { scene, fromTheSolution, exact } = problemOf(seed, A, B);
  const run = judgedSystem(scene);
  // The solution's range is sampled, so a run just at the border may fall on either side.
  const isNear = (change): boolean => errorOf(ranSystem({ ...scene, ...change }), exact) <= 0.101;
  const isFar = (change): boolean => errorOf(ranSystem({ ...scene, ...change }), exact) >= 0.099;
  const onward = { tol: 1e-7 * Math.max(A, B), max: 300 };
  const { verdict } = run;
  const checks: [string, boolean][] = [];
  if (verdict) {
    const holds = {
      near: () => isNear({}),
      'stopped-early': () => isFar({}) && isNear({ tol: 1e-11 * Math.max(A, B), max: 10_000 }),
      'coarse-mesh': () =>
        isFar({}) &&
        isFar(onward) &&
        isNear({ ...onward, ...fromTheSolution, N: verdict.kind === 'coarse-mesh' && verdict.enough }),
      spurious: () => isFar({}) && isFar(onward),
      unchecked: () => run.reference.search === 'cut-short',
    };
    checks.push([verdict.kind, holds[verdict.kind]()]);
  }
  if (scene.tol === 1e300)
    checks.push(['scaling', judgedSystem(problemOf(seed, B, 3 * A).scene).verdict?.kind === verdict?.kind]);
  if (verdict?.kind !== 'near' && seed % 3 === 0)
    for (const remedy of run.remedies()) checks.push(['remedy', isNear(patchOf(run, remedy))]);
  return { checks, scene, words: run.words };
}

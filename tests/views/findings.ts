import { branches } from '../../src/analysis/branches';
import { race } from '../../src/analysis/compare';
import { convergence } from '../../src/analysis/convergence';
import { degreeStudy } from '../../src/analysis/degrees';
import { equivalence } from '../../src/analysis/equivalence';
import { meshSeries } from '../../src/analysis/meshStudy';
import { missCurve } from '../../src/analysis/missCurve';
import { findingOfSearch } from '../../src/findings/search';
import { courseFor } from '../../src/numerics/course';
import { searchToEnd } from '../../src/reference/search';
import { freeValueOf } from '../../src/reference/types';
import { readScene } from '../../src/scene/read';
import { familySource } from '../../src/scene/sweep';
import { familyOf } from '../../src/solve/instantiate';
import { runRootJob } from '../../src/solve/running';
import { taskFor } from '../solve';

const read = (scene) =>
  readScene(Object.fromEntries(Object.entries(scene).map(([key, value]) => [key, String(value)])));

const lastOf = (steps) => Array.from(steps).at(-1);

function returned(steps) {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** What each view finds for a scene, from the inputs that the page gives it. */
export function viewsOf(scene) {
  const task = taskFor(scene);
  const reference = searchToEnd(task.problem);
  const { solutions } = reference;
  const search = findingOfSearch(reference, true, task.problem.equation.linear);
  const expected = solutions.map((solution) => freeValueOf(courseFor(task), solution));
  return {
    solutions,
    miss: (range) => lastOf(missCurve(task, range, expected, search)),
    convergence: () => convergence(task, solutions),
    race: (entrant) => race(task, entrant, { solutions, search }),
    equivalence: (form) => lastOf(equivalence(task, form, solutions[0])).claims,
    mesh: () => returned(meshSeries(task, solutions[0], solutions.slice(1), { method: task.settings.method })),
    degrees: () => returned(degreeStudy(task, solutions[0], solutions.slice(1))),
  };
}

export function branchesOf(scene) {
  const reading = read({ ...scene, view: 'branches' });
  const source = familySource(reading, reading.sweep);
  return lastOf(branches(familyOf(source), source.range, 0));
}

export const rootsOf = (scene) => runRootJob(read({ ...scene, view: 'roots' }).roots.job);

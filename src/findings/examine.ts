import { varied, type Task } from '../methods/run';
import type { History } from '../methods/types';
import { interpolate, uniformMesh } from '../numerics/mesh';
import { last, maxDistance } from '../numerics/vectors';
import { solveFrom } from '../reference/solveFrom';
import type { Reference, Solution } from '../reference/types';
import { measure, type Errors } from './errors';
import { verdictInFamily } from './family';
import { inquire, type Inquiry } from './inquiry';
import { cameToRest, meshLimit } from './limit';
import { runOn, type Allowance } from './trials';
import type { Verdict } from './verdict';
import { brokenBound } from './zigzag';

function nearestOf(task: Task, history: History, errors: Errors): Inquiry<Float64Array>['nearest'] {
  const distance = errors.error(history.iterates.length - 1);
  return {
    distance,
    isWithinNoise: distance <= errors.noise,
    distanceOf: (limit) => maxDistance(limit, errors.exact),
    breaks: errors.nearest.curve.breaks,
    brokenBound: (enough) => brokenBound(task, errors.nearest, enough),
  };
}

/** Why a converged run of one second-order equation is far from every solution found. */
export function examine(
  task: Task,
  history: History,
  reference: Reference,
  allowance: Allowance,
): Generator<undefined, Verdict> {
  const { problem, settings } = task;
  const meshFor = (u: Float64Array): Float64Array => uniformMesh(problem.a, problem.b, u.length).x;
  /** A curve as the end of this run. */
  function against(solutions: Solution[], u: Float64Array): Errors | undefined {
    const x = meshFor(u);
    const first = x.map((at) => interpolate(history.x, history.iterates[0].u, at));
    return measure({ x, iterates: [{ u: first }, { u }] }, solutions);
  }
  const errors = measure(history, reference.solutions);
  const inquiry: Inquiry<Float64Array> = {
    settings,
    allowance,
    end: last(history.iterates).u,
    nearest: errors && nearestOf(task, history, errors),
    standing(u) {
      const there = against(reference.solutions, u);
      return there && { near: there.approaches, gap: there.error(1) };
    },
    runOn({ N, ...change }) {
      const trial = runOn(varied(task, change), history, allowance, N);
      const { iterates, distances, ending } = trial;
      const limit = (): Float64Array | undefined => meshLimit(task, trial)?.u;
      // A guess may have no value on a finer mesh, and then there is no iterate.
      const end = (iterates.at(-1) ?? last(history.iterates)).u;
      return { end, outcome: ending.outcome, rests: cameToRest(trial), distances, limit };
    },
    limit: ({ N, ...change }) => meshLimit(varied(task, change), history, N)?.u,
    isMissedSolution(u) {
      const x = meshFor(u);
      const solution = solveFrom(problem, (at) => interpolate(x, u, at));
      return Boolean(solution && against([solution], u)?.approaches);
    },
    verdictInFamily: () => verdictInFamily(task, history),
  };
  return inquire(inquiry, reference);
}

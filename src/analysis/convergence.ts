import { Breakdown } from '../methods/breakdown';
import { linearSolver } from '../methods/linearSystem';
import { run, setupOf, type Task } from '../methods/run';
import { distanceLeft } from '../methods/stopping';
import { newTerms, sampleTerms } from '../methods/terms';
import { shooter } from '../methods/trajectory';
import type { History } from '../methods/types';
import { interpolate } from '../numerics/mesh';
import { last, maxAbs, maxDistance } from '../numerics/vectors';
import { freeValueOf, type Solution } from '../reference/types';
import { measure, reachedLimit } from './errors';
import { observedRate, type Rate } from './order';
import { largestDrift, termsAlong } from './sampling';

export interface Convergence extends Rate {
  /** What the errors are distances from; `rule` if there is only the miss or the step to go by. */
  against: 'limit' | 'solution' | 'rule';
  errors: number[];
  /** The factor that theory gives at the solution. */
  theory?: number;
  /** The conditions (4), sampled along the iterates. */
  sample: { points: number; defined: boolean; leastQ: number; largestP: number };
}

/** 1 − z(b)/l, with z on the trajectory from the root. */
function shootingFactor(task: Task, { iterates }: History, root: number): number {
  const l = iterates.find(({ l }) => Number.isFinite(l))?.l ?? NaN;
  return 1 - shooter(task.problem, setupOf(task))(task.problem.equation.fqp, root).l / l;
}

/** The dominant eigenvalue of I − L⁻¹J, where J is Newton's L at the solution: relaxation's 1 − z(b)/l. */
function relaxationFactor(task: Task, history: History, solution: Float64Array): number {
  const setup = setupOf({ ...task, settings: { ...task.settings, N: Math.min(task.settings.N, 1001) } });
  const { x, h, N } = setup.mesh;
  const [used, exact, solve] = [newTerms(N), newTerms(N), linearSolver(task.problem, setup)];
  if (setup.rule(0)) sampleTerms(used, task.problem, setup, setup.guess(setup.mesh).u, true);
  sampleTerms(
    exact,
    task.problem,
    setup,
    x.map((at) => interpolate(history.x, solution, at)),
    true,
  );
  let error = x.map((_, i) => 1 + i / N);
  let factor = 0;
  for (let pass = 0; pass < 300; pass++) {
    const dropped = (i: number): number =>
      (exact.q[i] - used.q[i]) * error[i] + ((exact.p[i] - used.p[i]) * (error[i + 1] - error[i - 1])) / (2 * h);
    const next = solve(
      used,
      error.map((_, i) => (i > 0 && i < N - 1 ? -h * h * dropped(i) : 0)),
      { u: error },
    );
    const size = maxAbs(next);
    if (size === 0) return 0;
    const along = next.reduce((sum, value, i) => sum + value * error[i], 0);
    const previous = factor;
    factor = Math.sign(along) * size;
    error = next.map((value) => value / size);
    if (Math.abs(factor / previous - 1) < 1e-7) return factor;
  }
  // A complex pair: the error turns as it shrinks, and no single factor describes it.
  return NaN;
}

function theoryFactor(
  task: Task,
  history: History,
  root: number | undefined,
  solution: Float64Array | undefined,
): number | undefined {
  const { method, linearization } = task.settings;
  if (!solution) return undefined;
  if (method === 'bisection') return 0.5;
  if (method === 'secant' || method === 'derivative-free' || linearization === 'newton') return 0;
  try {
    const relaxes = method === 'relaxation' || method === 'linear-shooting';
    const factor = relaxes ? relaxationFactor(task, history, solution) : shootingFactor(task, history, root ?? NaN);
    return Number.isFinite(factor) ? factor : undefined;
  } catch (error) {
    if (error instanceof Breakdown) return undefined;
    throw error;
  }
}

export function convergence(task: Task, solutions: Solution[]): Convergence {
  const history = run(task);
  const { iterates, x } = history;
  const measured = measure(history, solutions, task.settings.tol);
  const limit = reachedLimit(history) ? last(iterates) : undefined;
  const target = limit?.u ?? measured?.exact;
  const root = limit?.slope ?? (measured && freeValueOf(task.problem.left, measured.nearest));
  const sampled = iterates.filter((_, k) => k < 30 || k === iterates.length - 1);
  const points = sampled.flatMap(({ u }) => termsAlong(task.problem, x, u));
  return {
    ...observedRate(iterates),
    against: limit ? 'limit' : measured ? 'solution' : 'rule',
    errors: iterates.map((iterate) => (target ? maxDistance(iterate.u, target) : distanceLeft(iterate))),
    theory: theoryFactor(task, history, root, target),
    sample: {
      points: points.length,
      defined: points.every(({ f, q, p }) => Number.isFinite(f + q + p)),
      leastQ: points.reduce((least, { q }) => Math.min(least, q), Infinity),
      largestP: largestDrift(points),
    },
  };
}

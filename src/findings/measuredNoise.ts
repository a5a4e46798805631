import { lineGuess } from '../methods/guess';
import { run, type Task } from '../methods/run';
import type { History } from '../methods/types';
import type { Condition, Field } from '../numerics/problem';
import { last, maxDistance } from '../numerics/vectors';
import { plainNoise, relativeNoise, ROUNDINGS, SAMPLE_MARGIN } from './noise';

// Noise that takes further runs to know. It stands apart so that the page need not load the methods.

/** The same task, with each of its numbers off by a `share` of itself. */
function disturbed({ problem, settings, guess = lineGuess(problem) }: Task, share: number): Task {
  const { a, b, equation } = problem;
  // Lopsided, so that no symmetry hides a mode from it.
  const factorAt = (x: number): number => 1 + share * (0.3 + (x - a) / (b - a));
  const shaken =
    (field: Field): Field =>
    (point) => {
      const { u } = point;
      point.u = u * factorAt(point.x);
      field(point);
      point.u = u;
      point.f *= factorAt(point.x);
    };
  const moved = (condition: Condition, by: number): Condition => ({ ...condition, gamma: condition.gamma * (1 + by) });
  return {
    problem: {
      ...problem,
      left: moved(problem.left, share),
      right: moved(problem.right, -share),
      equation: { ...equation, f: shaken(equation.f), fqp: shaken(equation.fqp) },
    },
    settings: { ...settings, slope: settings.slope * (1 + share), slope2: settings.slope2 * (1 + share) },
    guess: { ...guess, u: (mesh) => guess.u(mesh).map((value, i) => value * factorAt(mesh.x[i])) },
  };
}

/**
 * The round-off in each iterate of a run, as the run amplifies it. It is measured, by running twice more on data that
 * are off by round-off, so it holds for any method. Infinite where such a run fails and this one does not.
 */
export function runNoise(task: Task, { iterates }: History): number[] {
  const share = relativeNoise(task.settings.N) / ROUNDINGS;
  const others = [share, -1.7 * share].map((by) => run(disturbed(task, by)).iterates);
  return iterates.map(({ u }, k) => {
    const gaps = others.map((other) => (other.length > 0 ? maxDistance(u, (other[k] ?? last(other)).u) : NaN));
    const noise = SAMPLE_MARGIN * Math.max(...gaps) + plainNoise(u);
    return Number.isNaN(noise) ? Infinity : noise;
  });
}

/** How far the choice of adaptive steps can move a run's first iterate, measured by a tighter tolerance. */
export function stepNoise(task: Task, { iterates }: History): number {
  const [tighter] = run({ ...task, settings: { ...task.settings, rtol: task.settings.rtol / 100 } }).iterates;
  return SAMPLE_MARGIN * maxDistance(iterates[0].u, tighter.u) || 0;
}

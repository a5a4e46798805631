import { slopeAtStart } from '../numerics/differences';
import { freeValue, type Problem } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import { addScaled } from '../numerics/vectors';
import { linearSolver } from './linearSystem';
import { newTerms, sampleTerms, type Terms } from './terms';
import { shooter, type Trajectory } from './trajectory';
import type { Setup, Shot } from './types';

/** Shooting-projection: relax each trajectory once, and shoot again with the slope of the result (33). */
export function* projection(problem: Problem, setup: Setup): Iterable<Shot> {
  yield* shootAndProject(problem, setup, (terms, { u }, k) => {
    if (setup.rule(k)) sampleTerms(terms, problem, setup, u, true);
  });
}

/** `linearize` brings q and p up to date for trajectory k. */
export function* shootAndProject(
  problem: Problem,
  setup: Setup,
  linearize: (terms: Terms, trajectory: Trajectory, k: number) => void,
): Iterable<Shot> {
  const { h, N } = setup.mesh;
  const [shoot, solve] = [shooter(problem, setup), linearSolver(problem, setup)];
  const [terms, G] = [newTerms(N), scratch(N)];
  for (let k = 0, slope = setup.slope; ; k++) {
    const trajectory = shoot(problem.equation.f, slope);
    const shot: Shot = { u: trajectory.u, slope, miss: trajectory.miss };
    try {
      linearize(terms, trajectory, k);
      G[N - 1] = shot.miss; // (34)
      const y = solve(terms, G, shot);
      // The difference is of y, not of u + y as in (52): a trajectory's own difference is not its slope.
      const v = setup.integrator === 'rk4' ? slopeAtStart(y, h) : (y[1] - y[0]) / h;
      const change = freeValue(problem.left, { u: y[0], v });
      Object.assign(shot, {
        projection: addScaled(shot.u, 1, y),
        correction: [...y.slice(0, 3)],
        l: -shot.miss / change,
      });
      slope += change;
    } finally {
      // A trajectory counts, and may even have converged, although its projection failed.
      yield shot;
    }
  }
}

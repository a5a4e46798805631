import { courseOf, indexAlong } from '../numerics/course';
import { slopeAtStart } from '../numerics/differences';
import { isFirstOrder } from '../numerics/integrators';
import { freeValue, type Problem } from '../numerics/problem';
import { minus } from '../numerics/vectors';
import { steppingFrom } from './breakdown';
import { shotDamper } from './damping';
import { differenceEquations } from './differenceEquations';
import { shotOf, type Projected } from './iterates';
import type { Matrix } from './matrix';
import { shooter, type Trajectory } from './trajectory';
import type { Setup } from './types';

/** Shooting-projection: relax each trajectory once, and shoot again with the slope of the result. */
export function* projection(problem: Problem, setup: Setup): Iterable<Projected> {
  const shoot = shooter(problem, setup);
  const { matrixAt } = differenceEquations(problem, setup);
  const project = projector(problem, setup);
  const damp = shotDamper(setup);
  let trajectory = shoot(problem.equation.f, setup.slope);
  for (let k = 0; ; k++) {
    const L = matrixAt(trajectory.u, setup.rule(k)); // (21)
    const { projected, change } = project(trajectory, L); // (34)
    yield projected;
    trajectory = damp(projected, (t) => shoot(problem.equation.f, projected.slope + t * change)); // (33)
  }
}

type Project = (trajectory: Trajectory, L: Matrix) => { projected: Projected; change: number };

/** A trajectory obeys the equation, so G is 0 but for the miss. Its projection is u + y, where L y = −G. */
export function projector(problem: Problem, { mesh: { h, N }, integrator, direction, workspace }: Setup): Project {
  const course = courseOf(problem, direction);
  const step = course.sign * h;
  const G = workspace.array(N);
  return (trajectory, L) => {
    const { u, miss } = trajectory;
    G[indexAlong(course, N, N - 1)] = miss;
    const excess = steppingFrom(trajectory, () => L.solve(G));
    const y = [0, 1, 2].map((i) => -excess[indexAlong(course, N, i)]);
    // The difference is of y, not of u + y as in (52): a trajectory's own difference is not its slope.
    const v = isFirstOrder(integrator) ? (y[1] - y[0]) / step : slopeAtStart(y, step);
    const change = freeValue(course.start, { u: y[0], v });
    const shown = { projection: minus(u, excess), correction: y, l: -miss / change, system: L.written(G) };
    return { projected: { kind: 'projected', ...shotOf(trajectory), ...shown }, change };
  };
}

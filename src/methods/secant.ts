import type { Problem } from '../numerics/problem';
import { usableDivisor } from './breakdown';
import { shooter } from './trajectory';
import type { Setup, Shot } from './types';

/** Shooting with l taken from the last two iterates. */
export function* secant(problem: Problem, setup: Setup): Iterable<Shot> {
  const shoot = shooter(problem, setup);
  const first = shoot(problem.equation.f, setup.slope);
  let before: Shot = { u: first.u, slope: setup.slope, miss: first.miss };
  yield before;
  for (let slope = setup.slope2; ;) {
    const { u, miss } = shoot(problem.equation.f, slope);
    const l = slope === before.slope ? 0 : (miss - before.miss) / (slope - before.slope);
    yield (before = { u, slope, miss, l });
    slope -= miss / usableDivisor(l, 0);
  }
}

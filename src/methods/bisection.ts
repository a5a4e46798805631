import type { Problem } from '../numerics/problem';
import { Breakdown } from './breakdown';
import { shooter } from './trajectory';
import type { Setup, Shot } from './types';

/** Shooting that halves a bracket of two slopes whose misses differ in sign. */
export function* bisection(problem: Problem, setup: Setup): Iterable<Shot> {
  const shoot = shooter(problem, setup);
  const shotFrom = (slope: number): Shot => {
    const { u, miss } = shoot(problem.equation.f, slope);
    return { u, slope, miss };
  };
  let one = shotFrom(setup.slope);
  yield one;
  let other = shotFrom(setup.slope2);
  if (Math.sign(one.miss) === Math.sign(other.miss)) {
    yield other;
    throw new Breakdown({ outcome: 'not-applicable', why: 'one-sign' });
  }
  for (let shot = other; ;) {
    yield { ...shot, bracket: [one.slope, other.slope] };
    shot = shotFrom((one.slope + other.slope) / 2);
    if (Math.sign(shot.miss) === Math.sign(one.miss)) one = shot;
    else other = shot;
  }
}

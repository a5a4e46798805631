import type { Problem } from '../numerics/problem';
import { Breakdown } from './breakdown';
import { shotDamper } from './damping';
import { bare, shotOf, type Aimed, type Bare, type Shot } from './iterates';
import { shooter } from './trajectory';
import type { Setup } from './types';

/** Shooting with l taken from the last two iterates. */
export function* secant(problem: Problem, setup: Setup): Iterable<Bare | Aimed> {
  const shoot = shooter(problem, setup);
  const damp = shotDamper(setup);
  let before: Shot = shoot(problem.equation.f, setup.slope);
  yield bare(before);
  for (let trajectory = shoot(problem.equation.f, setup.slope2); ;) {
    const { slope, miss } = trajectory;
    const l = slope === before.slope ? 0 : (miss - before.miss) / (slope - before.slope);
    const shot: Aimed = { kind: 'aimed', ...shotOf(trajectory), l };
    yield shot;
    if (l === 0) throw new Breakdown({ outcome: 'singular', what: 'equal-misses' });
    trajectory = damp(shot, (t) => shoot(problem.equation.f, slope - t * (miss / l)));
    before = shot;
  }
}

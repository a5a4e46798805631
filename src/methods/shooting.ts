import { courseOf } from '../numerics/course';
import type { Field, Problem } from '../numerics/problem';
import { usableDivisor } from './breakdown';
import { shotDamper } from './damping';
import { shotOf, type Aimed } from './iterates';
import { divisorScale, picardDivisor, shooter } from './trajectory';
import type { Setup } from './types';

/** Shooting (51): correct the slope by the miss over the rule's divisor l. */
export function* shooting(problem: Problem, setup: Setup): Iterable<Aimed> {
  const { f, fqp } = problem.equation;
  const shoot = shooter(problem, setup);
  const damp = shotDamper(setup);
  const course = courseOf(problem, setup.direction);
  const fieldAt = (k: number): Field => (setup.rule(k) ? fqp : f);
  let trajectory = shoot(fieldAt(0), setup.slope);
  let l = picardDivisor(course);
  for (let k = 0; ; k++) {
    if (setup.rule(k)) l = trajectory.l;
    const shot: Aimed = { kind: 'aimed', ...shotOf(trajectory), l };
    yield shot;
    const change = -shot.miss / usableDivisor(l, divisorScale(course));
    trajectory = damp(shot, (t) => shoot(fieldAt(k + 1), shot.slope + t * change));
  }
}

import type { Problem } from '../numerics/problem';
import { addScaled, maxDistance } from '../numerics/vectors';
import { usableDivisor } from './breakdown';
import { linearizer } from './linearized';
import { divisorScale } from './trajectory';
import type { Iterate, Setup } from './types';

/**
 * Linear shooting: solve the linear problem (12)-(13) as u + c z, where u solves it from the left condition and z
 * solves its homogeneous form. The weight c removes the miss.
 */
export function* linearShooting(problem: Problem, setup: Setup): Iterable<Iterate> {
  const linearize = linearizer(problem, setup);
  let { u, v } = setup.guess(setup.mesh);
  let step: number | undefined;
  for (let k = 0; ; k++) {
    const linear = linearize({ u, v }, setup.rule(k));
    const iterate: Iterate = { u, step, residual: linear.residual };
    yield iterate;
    const { miss, l, ...path } = linear.shoot();
    const weight = -miss / usableDivisor(l, divisorScale(problem));
    iterate.superposition = { particular: path.u, homogeneous: path.z.slice(), miss, l, weight };
    u = addScaled(path.u, weight, path.z);
    v = addScaled(path.v, weight, path.w);
    step = maxDistance(u, iterate.u);
  }
}

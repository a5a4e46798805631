import { maxAbs } from '../../numerics/vectors';
import { onAnInterval } from './breakdown';
import { aim } from './conditions';
import { gapsBetween } from './curves';
import { firstCurves } from './guess';
import { linearizer } from './linearized';
import type { IterateOfKind, SystemTask } from './types';

/**
 * Linear shooting: solve z' = F(z_k) + A (z − z_k) as w + Z c, where w solves it from z_k's free values and the columns
 * of Z solve its homogeneous form. The weights c meet the linearized conditions.
 */
export function* linearShooting(task: SystemTask): Iterable<IterateOfKind<'curve'>> {
  let z = firstCurves(task);
  const linearizedAt = linearizer(task, z);
  let made: Pick<IterateOfKind<'curve'>, 'step' | 'parts'> = {};
  for (let k = 0; ; k++) {
    const linear = linearizedAt(z, k);
    yield { ...z, kind: 'curve', residual: linear.residual, ...made };
    const { free, misses, Z, superposed } = linear.shoot();
    const { J, change: c } = aim(task.system, linear.conditions, Z, misses);
    const next = onAnInterval(superposed(c));
    made = { step: maxAbs(gapsBetween(next, z)), parts: { free, misses, J, weights: c } };
    z = next;
  }
}

import { steppingFrom } from './breakdown';
import { aim } from './conditions';
import { missDamper, moved } from './damping';
import { termsAt } from './setup';
import { shooter } from './trajectory';
import type { IterateOfKind, SystemTask } from './types';

/** Shooting: s ← s − J⁻¹E, where J = g_a + g_b Z(b) and Z' = A Z with the rule's A. */
export function* shooting(task: SystemTask): Iterable<IterateOfKind<'aimed'>> {
  const { system, settings } = task;
  const shoot = shooter(system, settings);
  const damp = missDamper(task);
  let trajectory = shoot(settings.start, termsAt(settings, 0));
  let Z: Float64Array[] = [];
  for (let k = 0; ; k++) {
    const { shot, conditions, atPoints } = trajectory;
    if (termsAt(settings, k)) Z = atPoints;
    const { J, change } = steppingFrom(shot, () => aim(system, conditions, Z, shot.misses));
    const aimed = { ...shot, kind: 'aimed' as const, J, change };
    yield aimed;
    trajectory = damp(aimed, (t) => shoot(moved(shot.free, t, change), termsAt(settings, k + 1)));
  }
}

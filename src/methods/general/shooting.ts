import { steppingFrom } from './breakdown';
import { aim } from './conditions';
import { termsAt } from './setup';
import { shooter } from './trajectory';
import type { IterateOfKind, SystemTask } from './types';

/** Shooting: s ← s − J⁻¹E, where J = g_a + g_b Z(b) and Z' = A Z with the rule's A. */
export function* shooting({ system, settings }: SystemTask): Iterable<IterateOfKind<'aimed'>> {
  const shoot = shooter(system, settings);
  let s = settings.start;
  let Z: Float64Array[] = [];
  for (let k = 0; ; k++) {
    const terms = termsAt(settings, k);
    const { shot, conditions, atPoints } = shoot(s, terms);
    if (terms) Z = atPoints;
    const { J, change } = steppingFrom(shot, () => aim(system, conditions, Z, shot.misses));
    yield { ...shot, kind: 'aimed', J, change };
    s = s.map((value, i) => value + change[i]);
  }
}

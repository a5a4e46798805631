import { freeEntries } from '../../numerics/general/system';
import { Box, corrected } from './box';
import { steppingFrom } from './breakdown';
import { missDamper, moved } from './damping';
import { termsAt } from './setup';
import { shooter } from './trajectory';
import type { IterateOfKind, SystemTask } from './types';

/** Shooting-projection: relax each trajectory once, and add y(a) to the start. */
export function* projection(task: SystemTask): Iterable<IterateOfKind<'projected'>> {
  const { system, settings } = task;
  const shoot = shooter(system, settings);
  const box = new Box(system, settings.N);
  const damp = missDamper(task);
  let trajectory = shoot(settings.start);
  for (let k = 0; ; k++) {
    const { shot } = trajectory;
    box.assembleAbout(shot, termsAt(settings, k));
    const y = steppingFrom(shot, () => box.solve(shot));
    const change = freeEntries(system).map((entry) => y[entry]);
    const projected = { ...shot, kind: 'projected' as const, projection: corrected(system, shot, y), change };
    yield projected;
    trajectory = damp(projected, (t) => shoot(moved(shot.free, t, change)));
  }
}

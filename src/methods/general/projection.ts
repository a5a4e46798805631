import { freeEntries } from '../../numerics/general/system';
import { Box, corrected } from './box';
import { steppingFrom } from './breakdown';
import { termsAt } from './setup';
import { shooter } from './trajectory';
import type { IterateOfKind, SystemTask } from './types';

/** Shooting-projection: relax each trajectory once, and add y(a) to the start. */
export function* projection({ system, settings }: SystemTask): Iterable<IterateOfKind<'projected'>> {
  const shoot = shooter(system, settings);
  const box = new Box(system, settings.N);
  let s = settings.start;
  for (let k = 0; ; k++) {
    const { shot } = shoot(s);
    box.assembleAbout(shot, termsAt(settings, k));
    const y = steppingFrom(shot, () => box.solve(shot));
    const change = freeEntries(system).map((entry) => y[entry]);
    yield { ...shot, kind: 'projected', projection: corrected(system, shot, y), change };
    s = s.map((value, i) => value + change[i]);
  }
}

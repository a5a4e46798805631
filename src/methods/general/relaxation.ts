import { maxAbs } from '../../numerics/vectors';
import { Box, corrected } from './box';
import { onAnInterval } from './breakdown';
import { boxDamper, type Boxed } from './damping';
import { firstCurves } from './guess';
import { termsAt } from './setup';
import type { Curves, IterateOfKind, SystemTask } from './types';

/** Relaxation: correct all the curves at once, by the box scheme's linearized equations L y = −G. */
export function* relaxation(task: SystemTask): Iterable<IterateOfKind<'curve'>> {
  const { system, settings } = task;
  const box = new Box(system, settings.N);
  const damp = boxDamper(task);
  const about = (k: number, z: Curves, step?: number): Boxed => ({
    z,
    step,
    residual: box.assemble(z, termsAt(settings, k)),
    G: box.G,
  });
  let here = about(0, firstCurves(task));
  for (let k = 0; ; k++) {
    const { z, step, residual } = here;
    const curves: IterateOfKind<'curve'> = { ...z, kind: 'curve', step, residual };
    yield curves;
    const y = box.solve(z);
    here = damp(curves, here, (t) => about(k + 1, onAnInterval(corrected(system, z, y, t)), maxAbs(y)));
  }
}

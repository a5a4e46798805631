import { maxAbs } from '../../numerics/vectors';
import { Box, corrected } from './box';
import { onAnInterval } from './breakdown';
import { firstCurves } from './guess';
import { termsAt } from './setup';
import type { IterateOfKind, SystemTask } from './types';

/** Relaxation: correct all the curves at once, by the box scheme's linearized equations L y = −G. */
export function* relaxation(task: SystemTask): Iterable<IterateOfKind<'curve'>> {
  const { system, settings } = task;
  const box = new Box(system, settings.N);
  let z = firstCurves(task);
  let step: number | undefined;
  for (let k = 0; ; k++) {
    const residual = box.assemble(z, termsAt(settings, k));
    yield { ...z, kind: 'curve', step, residual };
    const y = box.solve(z);
    z = onAnInterval(corrected(system, z, y));
    step = maxAbs(y);
  }
}

import { makingOf } from '../../outcome/makings';
import { dampingLine, withLineBefore } from '../../presenters/dampingWords';
import { r } from '../../presenters/tex';
import { signTex } from './signs';
import type { SystemLine, SystemStep } from './types';

/** A method's lines, with the choice of the step's share. */
export function withDamping({ result, k, iterate, next }: SystemStep, lines: SystemLine[]): SystemLine[] {
  // The secant's second start is no step.
  if (next && !iterate.damping) return lines;
  const t = signTex(result, 't');
  const norm = r`\|${makingOf(result.job.settings).residualTex((letter) => signTex(result, letter))}\|`;
  return withLineBefore<SystemLine>(lines, (moving) => dampingLine(next ? iterate : {}, k, { t, norm }, moving));
}

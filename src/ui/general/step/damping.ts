import { catalog } from '../../../methods/catalog';
import type { SystemIterate } from '../../../methods/general/types';
import { dampingLine, withLineBefore } from '../../presenters/dampingWords';
import { r } from '../../presenters/tex';
import { signsTex, signTex } from './signs';
import type { SystemLine, SystemStep } from './types';

export function normName(iterate: SystemIterate): string {
  if (!('free' in iterate)) return 'the residual’s norm';
  return iterate.misses.length > 1 ? 'the misses’ norm' : 'the miss’s size';
}

/** A method's lines, with the choice of the step's share. */
export function withDamping({ result, k, iterate, next }: SystemStep, lines: SystemLine[]): SystemLine[] {
  // The secant's second start is no step.
  if (next && !iterate.damping) return lines;
  const { t, E, G } = signsTex(result);
  const residual = { shots: E, curves: r`\mathbf ${G}`, segments: `(${signTex(result, 'd')}, ${E})` };
  const norm = r`\|${residual[catalog[result.job.settings.method].makes]}\|`;
  return withLineBefore<SystemLine>(lines, (moving) => dampingLine(next ? iterate : {}, k, { t, norm }, moving));
}

import type { Conditions } from '../../../analysis/convergence';
import type { Theory } from '../../../analysis/theory';
import { uses } from '../../../methods/catalog';
import type { Result } from '../../../solve/result';
import { hasFixedEnds, sliceOf } from '../../../solve/slice';
import { short, significant } from '../../common/format';

export const STEP_EIGENVALUE = 'the dominant eigenvalue of the step';

export function theoryWords(theory: Theory, result: Result): string {
  const { far } = sliceOf(result);
  const derivative = far.plain ? `z(${far.letter})` : 'E′(s)';
  const name = uses(result.job.settings.method, 'slope') ? `1 − ${derivative}/l` : STEP_EIGENVALUE;
  return factorWords(theory, name, `this method’s l differs from ${derivative}`);
}

/** `name` is that of the factor by which a step multiplies the error, and `difference` says what has a mesh error. */
export function factorWords(theory: Theory, name: string, difference: string): string {
  const source = 'rough' in theory && theory.rough ? 'Theory, for the difference equations' : 'Theory';
  switch (theory.kind) {
    case 'halving':
      return 'Theory: the bracket shrinks by 0.500.';
    case 'golden':
      return 'Theory: the factor tends to 0, with order 1.618.';
    case 'multiple':
      return 'Theory: the limit behaves like a multiple root, where even Newton’s rule is only linear.';
    case 'vanishing':
      return `${source}: ${name} tends to 0.`;
    case 'factor':
      return `${source}: ${name} ${name === STEP_EIGENVALUE ? 'is' : '='} ${significant(theory.factor, 3)}.`;
    case 'pair':
      return `${source}: the step has two dominant eigenvalues, of size ${significant(theory.factor, 3)}, so the error changes by that factor only on average.`;
    case 'mesh-error':
      return `Theory: ${difference} by a mesh error, so ${theory.pair ? 'the size of ' : ''}${name} tends to ${significant(theory.factor, 3)}, not to 0.`;
  }
}

export function conditionWords({ kind, points, leastQ, largestP }: Conditions, result: Result): string {
  if (kind === 'cannot-tell')
    return 'There is no iterate along which to check the conditions (4) for a unique solution.';
  const finding = {
    undefined: 'fail: f, q or p is not finite somewhere on or between the iterates',
    hold: `hold along the iterates: the least q is ${short(leastQ)}, above 0, and the largest |p| is ${short(largestP)}`,
    fail: `fail along the iterates: q falls to ${short(leastQ)}, and must be above 0`,
  }[kind];
  const ends = hasFixedEnds(sliceOf(result)) ? '' : ' They are stated for fixed values at both ends.';
  return `The paper’s conditions (4) for a unique solution ${finding}. This is a sample of ${points} points, and the conditions are only sufficient.${ends}`;
}

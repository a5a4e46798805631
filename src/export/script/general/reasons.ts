import { reasons as scalar } from '../reasons';
import type { SystemPlan } from './plan';

const all = {
  ...scalar,
  ranAway: 'Diverged: the free values ran away, until the trajectory blew up near x = %g.',
  blewUp: 'Blew up: the trajectory or its helper Z overflows near x = %g.',
  undefinedTerm: 'Undefined: %s has no finite real value near x = %g.',
  undefinedGuess: 'Undefined: the guess or a derivative of it has no finite value near x = %g.',
  undefinedConditions: 'Undefined: a condition or its derivative has no finite real value.',
  singularJ: 'Singular: the matrix J has no inverse, to within round-off.',
  emptyInterval: 'Diverged: the unknown end has left no interval.',
  severalFree: 'Not applicable: this method needs exactly one free value.',
  scalarOnly: 'Not applicable: this method needs one second-order equation.',
};

const HIDDEN = 'Singular: an unknown constant stands only in the equations, where the rule of Picard cannot see it.';

/** Why a script stops, with the user's letter for x. */
export function reasonsFor({ names, hidesAConstant }: SystemPlan): typeof all {
  const worded = Object.entries(all).map(([key, why]) => [
    key,
    typeof why === 'string' ? why.replace('x = %g', `${names.variable} = %g`) : why,
  ]);
  return {
    ...all,
    ...Object.fromEntries(worded),
    ...(hidesAConstant && { singularJ: HIDDEN, singularMatrix: HIDDEN }),
  };
}

import { routeOf, type Plan } from './plan';

/** Why a script stops, led by the page's title for that outcome. Both languages fill in the % signs. */
export const reasons = {
  converged: (measure: string) => `Converged: the ${measure} is within the tolerance.`,
  limit: 'Iteration limit reached.',
  stalled: 'Stalled: the iterates have all but stopped moving.',
  growing: 'Diverged: the steps keep growing.',
  overflow: 'Diverged: the numbers are too large to compute with.',
  ranAway: 'Diverged: the slopes ran away, until the trajectory blew up near x = %g.',
  blewUp: 'Blew up: the trajectory or its helper z overflows near x = %g.',
  linearBlewUp: 'Blew up: a solution of the linear problem overflows near x = %g.',
  vanishingSteps: 'Blew up: the steps of the integrator shrink to round-off near x = %g.',
  tooManySteps: 'Not applicable: the integrator has used up its steps near x = %g.',
  undefinedTerm: 'Undefined: %s has no finite real value near x = %g, where u = %g and v = %g.',
  undefinedGuess: 'Undefined: the guess has no finite value or slope near x = %g.',
  singularMatrix: 'Singular: the matrix L has no inverse, to within round-off.',
  zeroDivisor: 'Singular: the divisor l is 0, to within round-off.',
  equalMisses: 'Singular: the last two misses are equal, so the secant is level.',
  oneSign: 'Not applicable: the two misses have one sign.',
  atRest: 'Not applicable: this trajectory gives no information about q.',
  needsOnlyU: 'Not applicable: the derivative-free method needs an f that depends on u alone.',
};

/** What a method compares with the tolerance. */
export type Measure = 'miss' | 'step' | 'largest gap or miss';

/** The size against which a divisor counts as 0, as in methods/trajectory.ts. */
export function divisorScale(plan: Plan): string {
  const { near, far, start } = routeOf(plan);
  const sizeOfZ = start.fixesValue ? '(b - a)' : `(1 + (b - a) * abs(alpha_${near} / beta_${near}))`;
  return `(abs(alpha_${far}) + abs(beta_${far}) / (b - a)) * ${sizeOfZ}`;
}

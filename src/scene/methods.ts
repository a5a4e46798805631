import { catalog, isDamped, methodNames, uses, type MethodName, type Variant } from '../methods/catalog';

export const ruleTitles = { newton: 'Newton', picard: 'Picard', 'constant-slope': 'Constant slope' };

export const ruleNames = Object.keys(ruleTitles) as (keyof typeof ruleTitles)[];

/** Every method, under each rule if it takes one. */
export const variants = methodNames.flatMap((method): Variant[] =>
  (uses(method, 'linearization') ? ruleNames : ruleNames.slice(0, 1)).map((linearization) => ({
    method,
    linearization,
  })),
);

/** Within a sentence. */
export const boundaryWords = {
  'three-point': 'three-point boundary rule',
  ghost: 'ghost-point boundary rule',
  'first-order': 'first-order boundary rule',
};

export const pointsWords = { chebyshev: 'Chebyshev points', uniform: 'uniform points' };

export const optionTitles: Record<string, string> = {
  'three-point': 'Three points',
  ghost: 'Ghost point',
  'first-order': 'First order',
  central: 'Central',
  forward: 'Forward',
  backward: 'Backward',
  chebyshev: 'Chebyshev',
  uniform: 'Uniform',
  rk4: 'Runge–Kutta 4',
  euler: 'Explicit Euler',
  'semi-implicit-euler': 'Semi-implicit Euler',
  heun: 'Heun',
  midpoint: 'Explicit midpoint',
  rk45: 'Dormand–Prince',
};

/** Within a sentence. */
export const methodInWords = (method: MethodName): string =>
  catalog[method].words ?? catalog[method].title.toLowerCase();

/** “Shooting, Newton”, or just “Secant” for a method that takes no rule, and then “damped” if it is. */
export function methodTitle(variant: Variant): string {
  const { method, linearization } = variant;
  const rule = uses(method, 'linearization') && ruleTitles[linearization];
  return [catalog[method].title, rule, isDamped(variant) && 'damped'].filter(Boolean).join(', ');
}

const USUALLY_DAMPED: Variant[] = [
  { method: 'relaxation', linearization: 'newton', damping: 'halving' },
  { method: 'shooting', linearization: 'newton', damping: 'halving' },
];

/** Every variant undamped, Newton's two usual ones damped, and a scene's `own` if it is none of these. */
export function entrantsWith(own: Variant): Variant[] {
  const usual = [...variants.map((variant): Variant => ({ ...variant, damping: 'none' })), ...USUALLY_DAMPED];
  const { method, linearization, damping } = own;
  const isListed = usual.some((other) => methodTitle(other) === methodTitle(own));
  return isListed ? usual : [...usual, { method, linearization, damping }];
}

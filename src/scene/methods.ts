import type { MethodName } from '../methods/types';
import type { Key } from './keys';

export type Phase = 'correction' | 'move' | 'draw' | 'miss' | 'project' | 'turn';

interface MethodFacts {
  title: string;
  /** What the player shows of one iteration. */
  phases: Phase[];
  /** The keys that have an effect on it, besides N, tol and max. */
  uses: Key[];
  beyondPaper?: boolean;
}

const relaxing: Phase[] = ['correction', 'move'];
const shooting: Phase[] = ['draw', 'miss', 'turn'];
const projecting: Phase[] = ['draw', 'project', 'turn'];

export const methodFacts: Record<MethodName, MethodFacts> = {
  relaxation: { title: 'Relaxation', phases: relaxing, uses: ['linearization', 'difference', 'guess'] },
  'linear-shooting': { title: 'Linear shooting', phases: relaxing, uses: ['linearization', 'integrator', 'guess'] },
  shooting: { title: 'Shooting', phases: shooting, uses: ['linearization', 'integrator', 'slope'] },
  projection: { title: 'Projection', phases: projecting, uses: ['linearization', 'integrator', 'difference', 'slope'] },
  'derivative-free': { title: 'Derivative-free', phases: projecting, uses: ['integrator', 'slope'] },
  secant: { title: 'Secant', phases: shooting, uses: ['integrator', 'slope', 'slope2'], beyondPaper: true },
  bisection: { title: 'Bisection', phases: shooting, uses: ['integrator', 'slope', 'slope2'], beyondPaper: true },
};

export const methodNames = Object.keys(methodFacts) as MethodName[];

export const uses = (method: MethodName, key: Key): boolean => methodFacts[method].uses.includes(key);

export const ruleTitles = { newton: 'Newton', picard: 'Picard', 'constant-slope': 'Constant slope' };

export const ruleNames = Object.keys(ruleTitles) as (keyof typeof ruleTitles)[];

export const optionTitles: Record<string, string> = {
  central: 'Central',
  forward: 'Forward',
  backward: 'Backward',
  rk4: 'Runge–Kutta 4',
  euler: 'Explicit Euler',
  'semi-implicit-euler': 'Semi-implicit Euler',
};

/** “Shooting, Newton”, or just “Secant” for a method that takes no rule. */
export function methodTitle({
  method,
  linearization,
}: {
  method: MethodName;
  linearization: keyof typeof ruleTitles;
}): string {
  return methodFacts[method].title + (uses(method, 'linearization') ? `, ${ruleTitles[linearization]}` : '');
}

import { isAdaptive, type IntegratorName } from '../numerics/integrators';
import type { BoundaryName } from './endRows';
import type { RuleName } from './rules';

export type MethodName =
  'relaxation' | 'linear-shooting' | 'shooting' | 'projection' | 'derivative-free' | 'secant' | 'bisection';

export type Phase = 'correction' | 'damp' | 'move' | 'draw' | 'miss' | 'project' | 'turn' | 'assemble' | 'solve';

/** A key that has an effect on some methods only. N, tol and max have one on all. */
export type Option =
  'linearization' | 'boundary' | 'difference' | 'integrator' | 'direction' | 'guess' | 'slope' | 'slope2' | 'damping';

export type DampingName = 'none' | 'halving';

/** All that other code may know of a method. It asks for these, and never for the method's name. */
interface Traits {
  title: string;
  /** What most courses call it. */
  alias?: string;
  uses: readonly Option[];
  /** What the player shows of one iteration. A step that was halved has 'damp' before the last. */
  phases: readonly Phase[];
  /** The setting that decides its limit on a mesh, and the method that reaches the same limit fastest. */
  limit: { scheme: 'difference' | 'integrator'; by: MethodName };
  /** How theory has it converge: as its rule does, as Newton's does, with order 1.618, or by halving. */
  rate: 'rule' | 'newton' | 'golden' | 'halving';
  /** Whether a linear problem is, for it, one system in the values at the mesh points. */
  solvesLinearAtOnce?: boolean;
  beyondPaper?: boolean;
  /** Whether it has no form for a general problem. */
  scalarOnly?: boolean;
}

const byShooting = { scheme: 'integrator', by: 'shooting' } as const;

const traits = {
  relaxation: {
    title: 'Relaxation',
    alias: 'finite differences',
    uses: ['linearization', 'boundary', 'difference', 'guess', 'damping'],
    phases: ['correction', 'move'],
    limit: { scheme: 'difference', by: 'relaxation' },
    rate: 'rule',
    solvesLinearAtOnce: true,
  },
  'linear-shooting': {
    title: 'Linear shooting',
    uses: ['linearization', 'integrator', 'direction', 'guess'],
    phases: ['correction', 'move'],
    limit: { scheme: 'integrator', by: 'linear-shooting' },
    rate: 'rule',
  },
  shooting: {
    title: 'Shooting',
    uses: ['linearization', 'integrator', 'direction', 'slope', 'damping'],
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'rule',
  },
  projection: {
    title: 'Projection',
    uses: ['linearization', 'integrator', 'direction', 'difference', 'slope', 'damping'],
    phases: ['draw', 'project', 'turn'],
    limit: byShooting,
    rate: 'rule',
  },
  'derivative-free': {
    title: 'Derivative-free',
    uses: ['integrator', 'direction', 'slope', 'damping'],
    phases: ['draw', 'project', 'turn'],
    limit: byShooting,
    rate: 'newton',
    scalarOnly: true,
  },
  secant: {
    title: 'Secant',
    uses: ['integrator', 'direction', 'slope', 'slope2', 'damping'],
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'golden',
    beyondPaper: true,
  },
  bisection: {
    title: 'Bisection',
    uses: ['integrator', 'direction', 'slope', 'slope2'],
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'halving',
    beyondPaper: true,
  },
} as const satisfies Record<MethodName, Traits>;

export type PhaseOf<Name extends MethodName> = (typeof traits)[Name]['phases'][number];

export const catalog: Record<MethodName, Traits> = traits;

export const methodNames = Object.keys(catalog) as MethodName[];

export const uses = (method: MethodName, option: Option): boolean => catalog[method].uses.includes(option);

/** A method that has no choice takes u′ at an end from three points. */
export const boundaryOf = ({ method, boundary }: { method: MethodName; boundary: BoundaryName }): BoundaryName =>
  uses(method, 'boundary') ? boundary : 'three-point';

/** A method under a rule. One that takes no rule ignores it. */
export interface Variant {
  method: MethodName;
  linearization: RuleName;
  damping?: DampingName;
}

export const isDamped = ({ method, damping = 'none' }: Variant): boolean =>
  damping !== 'none' && uses(method, 'damping');

/** Whether a run's integrator chooses its own steps, so that a tolerance sets its accuracy. */
export const adapts = ({ method, integrator }: { method: MethodName; integrator: IntegratorName }): boolean =>
  uses(method, 'integrator') && isAdaptive(integrator);

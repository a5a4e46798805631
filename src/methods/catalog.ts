import type { Direction } from '../numerics/course';
import { isAdaptive, type IntegratorName } from '../numerics/integrators';
import type { BoundaryName } from './endRows';
import type { RuleName } from './rules';

export type MethodName =
  | 'relaxation'
  | 'linear-shooting'
  | 'shooting'
  | 'projection'
  | 'derivative-free'
  | 'secant'
  | 'bisection'
  | 'multiple-shooting'
  | 'collocation'
  | 'galerkin';

export type Phase =
  | 'element'
  | 'residual'
  | 'correction'
  | 'damp'
  | 'move'
  | 'draw'
  | 'miss'
  | 'gaps'
  | 'project'
  | 'turn'
  | 'assemble'
  | 'solve';

/** A key that one method has for itself. */
export type OwnOption = 'segments' | 'degree' | 'points';

/** A key that has an effect on some methods only. N, tol and max have one on all. */
export type Option =
  | 'linearization'
  | 'boundary'
  | 'difference'
  | 'integrator'
  | 'direction'
  | 'guess'
  | 'slope'
  | 'slope2'
  | 'damping'
  | OwnOption;

export type DampingName = 'none' | 'halving';

export type SchemeName = 'difference' | 'integrator' | 'elements' | 'polynomial';

/** What a method's iterates are: shots from free values, whole curves that it corrects, or segments with gaps. */
export type Making = 'shots' | 'curves' | 'segments';

/** All that other code may know of a method. It asks for these, and never for the method's name. */
interface Traits {
  title: string;
  /** Within a sentence, unless that is its title in small letters. */
  words?: string;
  /** What most courses call it. */
  alias?: string;
  uses: readonly Option[];
  makes: Making;
  /** What the player shows of one iteration. A step that was halved has 'damp' before the last. */
  phases: readonly Phase[];
  /** What decides its limit, and the method that reaches the same limit fastest. */
  limit: { scheme: SchemeName; by: MethodName };
  /** How theory has it converge: as its rule does, as Newton's does, with order 1.618, or by halving. */
  rate: 'rule' | 'newton' | 'golden' | 'halving';
  /** Whether it integrates each linear problem. It reads the last iterate between mesh points, so each rule has its own limit. */
  superposes?: boolean;
  /** Whether each step solves with a matrix L for the whole interval. */
  assembles?: boolean;
  /** Whether the factor at which it converges is worked out only under Newton's rule. */
  factorUnknown?: boolean;
  /** Whether it steps even one equation as a system, which takes far longer on a fine mesh. */
  stepsAsSystem?: boolean;
  /** Whether iterate 0 is not the guess, but is made from it. */
  reshapesGuess?: boolean;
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
    makes: 'curves',
    phases: ['correction', 'move'],
    limit: { scheme: 'difference', by: 'relaxation' },
    rate: 'rule',
    assembles: true,
  },
  'linear-shooting': {
    title: 'Linear shooting',
    uses: ['linearization', 'integrator', 'direction', 'guess'],
    makes: 'curves',
    phases: ['correction', 'move'],
    limit: { scheme: 'integrator', by: 'linear-shooting' },
    rate: 'rule',
    superposes: true,
  },
  shooting: {
    title: 'Shooting',
    uses: ['linearization', 'integrator', 'direction', 'slope', 'damping'],
    makes: 'shots',
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'rule',
  },
  projection: {
    title: 'Projection',
    uses: ['linearization', 'integrator', 'direction', 'difference', 'slope', 'damping'],
    makes: 'shots',
    phases: ['draw', 'project', 'turn'],
    limit: byShooting,
    rate: 'rule',
    assembles: true,
  },
  'derivative-free': {
    title: 'Derivative-free',
    uses: ['integrator', 'direction', 'slope', 'damping'],
    makes: 'shots',
    phases: ['draw', 'project', 'turn'],
    limit: byShooting,
    rate: 'newton',
    assembles: true,
    scalarOnly: true,
  },
  secant: {
    title: 'Secant',
    uses: ['integrator', 'direction', 'slope', 'slope2', 'damping'],
    makes: 'shots',
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'golden',
    beyondPaper: true,
  },
  bisection: {
    title: 'Bisection',
    uses: ['integrator', 'direction', 'slope', 'slope2'],
    makes: 'shots',
    phases: ['draw', 'miss', 'turn'],
    limit: byShooting,
    rate: 'halving',
    beyondPaper: true,
  },
  'multiple-shooting': {
    title: 'Multiple shooting',
    uses: ['linearization', 'integrator', 'segments', 'guess', 'damping'],
    makes: 'segments',
    phases: ['draw', 'gaps', 'turn'],
    limit: { scheme: 'integrator', by: 'multiple-shooting' },
    rate: 'rule',
    assembles: true,
    factorUnknown: true,
    stepsAsSystem: true,
    reshapesGuess: true,
    beyondPaper: true,
  },
  collocation: {
    title: 'Collocation',
    alias: 'one polynomial',
    uses: ['linearization', 'degree', 'points', 'guess', 'damping'],
    makes: 'curves',
    phases: ['residual', 'correction', 'move'],
    limit: { scheme: 'polynomial', by: 'collocation' },
    rate: 'rule',
    assembles: true,
    factorUnknown: true,
    reshapesGuess: true,
    beyondPaper: true,
    scalarOnly: true,
  },
  galerkin: {
    title: 'Galerkin',
    words: 'Galerkin’s method',
    alias: 'finite elements',
    uses: ['linearization', 'guess', 'damping'],
    makes: 'curves',
    phases: ['element', 'correction', 'move'],
    limit: { scheme: 'elements', by: 'galerkin' },
    rate: 'rule',
    assembles: true,
    factorUnknown: true,
    beyondPaper: true,
    scalarOnly: true,
  },
} as const satisfies Record<MethodName, Traits>;

export type PhaseOf<Name extends MethodName> = (typeof traits)[Name]['phases'][number];

export type MakingOf<Name extends MethodName> = (typeof traits)[Name]['makes'];

export const catalog: Record<MethodName, Traits> = traits;

export const methodNames = Object.keys(catalog) as MethodName[];

export const uses = (method: MethodName, option: Option): boolean => catalog[method].uses.includes(option);

/** A method that has no choice takes u′ at an end from three points. */
export const boundaryOf = ({ method, boundary }: { method: MethodName; boundary: BoundaryName }): BoundaryName =>
  uses(method, 'boundary') ? boundary : 'three-point';

/** One that has no choice goes forward. */
export const directionOf = ({ method, direction }: { method: MethodName; direction: Direction }): Direction =>
  uses(method, 'direction') ? direction : 'forward';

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

const BY_MESH = { setting: 'N', blamed: 'mesh' } as const;

/** The setting that refines each scheme's limit, and what is to blame for that limit's error. */
const refinements = {
  difference: BY_MESH,
  integrator: BY_MESH,
  elements: BY_MESH,
  polynomial: { setting: 'degree', blamed: 'polynomial' },
} as const satisfies Record<SchemeName, object>;

export type Refiner = (typeof refinements)[SchemeName]['setting'];

export const refinedBy = (method: MethodName): Refiner => refinements[catalog[method].limit.scheme].setting;

export const blamedIn = (settings: { method: MethodName; integrator: IntegratorName }): string =>
  adapts(settings) ? 'integrator' : refinements[catalog[settings.method].limit.scheme].blamed;

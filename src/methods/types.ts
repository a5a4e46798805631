import type { Direction } from '../numerics/course';
import type { DifferenceName } from '../numerics/differences';
import type { IntegratorName } from '../numerics/integrators';
import type { Mesh } from '../numerics/mesh';
import type { PointsName } from '../numerics/polynomial';
import type { Problem } from '../numerics/problem';
import type { Workspace } from '../numerics/workspace';
import type { DampingName, Variant } from './catalog';
import type { BoundaryName } from './endRows';
import type { Iterate, Shot } from './iterates';
import type { Rule } from './rules';

/** A method and its numbers, as plain data. */
export interface Settings extends Variant {
  damping: DampingName;
  N: number;
  boundary: BoundaryName;
  difference: DifferenceName;
  integrator: IntegratorName;
  /** The tolerance of an integrator that chooses its own steps. */
  rtol: number;
  direction: Direction;
  segments: number;
  degree: number;
  points: PointsName;
  slope: number;
  slope2: number;
  tol: number;
  max: number;
}

/** A function of x, which gives its values at any points and its slopes on any mesh. */
export interface Guess {
  u(points: Pick<Mesh, 'x' | 'N'>): Float64Array;
  v(mesh: Mesh): Float64Array;
}

export interface Setup extends Settings {
  mesh: Mesh;
  rule: Rule;
  guess: Guess;
  workspace: Workspace;
}

/** The trajectory that blew up: the problem that it set out on, its free value, and the shots up to it. */
export interface FailedShot {
  problem: Problem;
  slope: number;
  shots: Shot[];
}

export type OutcomeName = Ending['outcome'];

/** Why computed values overflowed. The first two are of the true trajectory: its value or only its slope is infinite. */
export type Cause =
  | { kind: 'infinite' | 'steep'; sign: number }
  | { kind: 'unstable'; stableH: number }
  | { kind: 'strayed' | 'overflow' | 'vanishing-steps' | 'cannot-tell' };

/** Why a run ended, with what a sentence about it needs. */
export type Ending =
  | { outcome: 'converged' }
  | { outcome: 'iteration-limit' }
  | { outcome: 'stalled' }
  | { outcome: 'diverged'; why: 'growing' | 'overflow' | 'ran-away' }
  | { outcome: 'blew-up'; x: number; of: 'trajectory' | 'z' | 'linear'; cause: Cause }
  | {
      outcome: 'undefined';
      term: 'f' | 'q' | 'p';
      x: number;
      u: number;
      v: number;
      singularEnd: boolean;
      huge?: boolean;
    }
  | { outcome: 'singular'; what: 'matrix' | 'divisor' | 'equal-misses' }
  | { outcome: 'not-applicable'; why: 'mentions-x' | 'mentions-v' | 'at-rest' | 'one-sign' }
  | { outcome: 'not-applicable'; why: 'too-many-steps'; x: number };

export interface Iteration<I extends Iterate = Iterate> {
  iterates: I[];
  /** How far each iterate is from done, by the method's own measure: what is compared with `tol`. */
  distances: number[];
  ending: Ending;
}

export interface History extends Iteration {
  x: Float64Array;
  /** The guess on the mesh, if iterate 0 was made from it and is another curve. */
  guess?: Float64Array;
  milliseconds: number;
}

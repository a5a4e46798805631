import type { DifferenceName } from '../numerics/differences';
import type { IntegratorName } from '../numerics/integrators';
import type { Mesh } from '../numerics/mesh';
import type { Problem } from '../numerics/problem';
import type { TridiagonalSystem } from '../numerics/tridiagonal';
import type { Rule, RuleName } from './rules';

export type MethodName =
  'relaxation' | 'linear-shooting' | 'shooting' | 'projection' | 'derivative-free' | 'secant' | 'bisection';

/** A method and its numbers, as plain data. */
export interface Settings {
  method: MethodName;
  linearization: RuleName;
  N: number;
  difference: DifferenceName;
  integrator: IntegratorName;
  slope: number;
  slope2: number;
  tol: number;
  max: number;
}

export interface MeshFunction {
  u: Float64Array;
  v: Float64Array;
}

export type Guess = (mesh: Mesh) => MeshFunction;

export interface Setup extends Settings {
  mesh: Mesh;
  rule: Rule;
  guess: Guess;
}

export interface Iterate {
  /** NaN from the point on where a trajectory failed. */
  u: Float64Array;
  /** Relaxation and linear shooting: max|u_k − u_(k−1)|, from k = 1 on. */
  step?: number;
  /** Relaxation and linear shooting: the largest |u'' − f| at the inner points, by differences. */
  residual?: number;
  /** Linear shooting: the next iterate is particular + weight · homogeneous. */
  superposition?: { particular: Float64Array; homogeneous: Float64Array; miss: number; l: number; weight: number };
  /** The shooting methods: the free value s at a, and the miss E at b. */
  slope?: number;
  miss?: number;
  /** The divisor of (51). For a projection, the one that would give the same next slope. */
  l?: number;
  /** Bisection: the slopes whose midpoint comes next. */
  bracket?: [number, number];
  projection?: Float64Array;
  /** The first three entries of the projection's correction y. */
  correction?: number[];
  /** L y = −G as it was solved, kept on meshes small enough to show it. */
  system?: TridiagonalSystem;
}

export interface Shot extends Iterate {
  slope: number;
  miss: number;
}

/** A method yields iterates for ever, or throws a `Breakdown`. */
export type Method = (problem: Problem, setup: Setup) => Iterable<Iterate>;

export type OutcomeName =
  'converged' | 'iteration-limit' | 'stalled' | 'diverged' | 'blew-up' | 'undefined' | 'singular' | 'not-applicable';

/** Why a run ended, with what a sentence about it needs. */
export type Ending =
  | { outcome: 'converged' | 'iteration-limit' | 'stalled' }
  | { outcome: 'diverged'; overflow: boolean }
  | { outcome: 'blew-up'; x: number; linear?: boolean }
  | { outcome: 'undefined'; term: 'f' | 'q' | 'p'; x: number; u: number; v: number; singularEnd: boolean }
  | { outcome: 'singular'; what: 'matrix' | 'divisor' }
  | { outcome: 'not-applicable'; why: 'mentions-x' | 'mentions-v' | 'at-rest' | 'one-sign' };

export interface History {
  x: Float64Array;
  iterates: Iterate[];
  ending: Ending;
  milliseconds: number;
}

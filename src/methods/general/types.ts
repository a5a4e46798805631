import type { Steps } from '../../numerics/dormandPrince';
import type { System, SystemGuess } from '../../numerics/general/system';
import type { Damped } from '../iterates';
import type { Settings } from '../types';
import type { SystemSegmented } from './segments';

/** `slope` is `start[0]` where there is one free value. `boundary`, `difference` and `direction` have no effect. */
export interface SystemSettings extends Settings {
  /** One for each of the free entries at a, the unknown constants among them. */
  start: number[];
}

/** All that a run needs. */
export interface SystemTask {
  system: System;
  settings: SystemSettings;
  guess?: SystemGuess;
}

export interface Curves {
  /** For each entry of z but the constants, its values at the mesh points. NaN where a trajectory did not get. */
  values: Float64Array[];
  constants: number[];
  /** Its own interval in x, over which its mesh points lie evenly. */
  interval: [start: number, end: number];
}

/** A trajectory from the free values s, with its misses E. */
export interface SystemShot extends Curves {
  free: number[];
  misses: number[];
  /** Of an integrator that chooses them. */
  steps?: Steps;
}

export type Matrix = number[][];

/** How linear shooting made a curve: the solution from `free` has `misses`, and J `weights` = −`misses`. */
export interface SystemSuperposition {
  free: number[];
  misses: number[];
  J: Matrix;
  weights: number[];
}

type Kinds =
  /** A shot from which no step was worked out. */
  | (SystemShot & { kind: 'bare' })
  /** s ← s + change, where J change = −E. The secant's J is its one quotient. */
  | (SystemShot & { kind: 'aimed'; J: Matrix; change: number[] })
  | (SystemShot & { kind: 'bracketed'; bracket: [number, number] })
  /** The trajectory plus y, where L y = −G, and the change that y(a) makes to s. */
  | (SystemShot & { kind: 'projected'; projection: Curves; change: number[] })
  | SystemSegmented
  /** Of the methods that correct whole curves: the largest entry of the full correction that led here, and the largest |G_i|/h or |g|. */
  | (Curves & { kind: 'curve'; step?: number; residual: number; parts?: SystemSuperposition });

export type SystemIterate = Kinds & Damped<Curves>;

export type IterateOfKind<Kind extends SystemIterate['kind']> = Extract<SystemIterate, { kind: Kind }>;

/** The part of a run that blew up, as a run of its own. */
export interface FailedPart extends SystemTask {
  iterates: SystemIterate[];
}

/** Why a run ended. A place is an x. */
export type SystemEnding =
  | { outcome: 'converged' }
  | { outcome: 'iteration-limit' }
  | { outcome: 'stalled' }
  | { outcome: 'diverged'; why: 'growing' | 'overflow' | 'ran-away' | 'empty-interval' }
  | { outcome: 'blew-up'; x: number; of: 'trajectory' | 'z' | 'linear' }
  | {
      outcome: 'undefined';
      of: 'equations' | 'derivatives' | 'conditions' | 'guess';
      x: number;
      singularEnd: boolean;
      z?: number[];
    }
  | { outcome: 'singular'; what: 'matrix' | 'equal-misses' | 'picard-constant' }
  | { outcome: 'not-applicable'; why: 'scalar-only' | 'several-free' | 'one-sign' }
  | { outcome: 'not-applicable'; why: 'too-many-steps'; x: number };

export interface SystemHistory {
  iterates: SystemIterate[];
  /** How far each iterate is from done, by the method's own measure: what is compared with `tol`. */
  distances: number[];
  ending: SystemEnding;
  milliseconds: number;
}

import type { Course } from '../numerics/course';
import type { Piecewise } from '../numerics/piecewise';
import { freeValue } from '../numerics/problem';
import { last } from '../numerics/vectors';
import type { Grid } from './grid';

export interface Solution {
  curve: Piecewise;
  /** Points close enough to draw the curve with straight lines. */
  x: Float64Array;
  u: Float64Array;
  /** u'(a) */
  slope: number;
  /** u'(b) */
  finalSlope: number;
  /** Of max |u − exact|. */
  errorEstimate: number;
  /** From the start of the search until this solution was final. */
  milliseconds: number;
  /** From which to start on a neighbouring problem. */
  start: Grid;
}

/** A curve to start from, if one could be made. */
export interface Lead {
  start: Grid | undefined;
  /** If the miss changes sign there: by passing through 0, or by a leap, in which a root may or may not hide. */
  sign?: 'root' | 'leap';
}

/** Why a search fell short. */
export type Shortfall =
  /** It has not reached its end, or the user stopped it. */
  | 'stopped'
  /** It found as many solutions as it keeps. */
  | 'count'
  /** It met as many complex eigenvalues as it keeps, before enough real ones. */
  | 'complex'
  /** A budget ran out while there was still something to try. */
  | 'work'
  /** A candidate has more detail than the largest mesh holds. */
  | 'mesh'
  /** Not every switch and spike of f could be located. */
  | 'landmarks'
  /** Round-off, not the equation, decided a candidate's shape. */
  | 'round-off'
  /** Something pointed to a solution that could not be confirmed. */
  | 'unconfirmed'
  /** A candidate did not settle as the cut moved out toward an infinite end. */
  | 'tail'
  /** The eigenvalue enters in a way that leaves no means to find the eigenvalues in order. */
  | 'order'
  /** f is infinite or undefined somewhere that a solution might reach. */
  | 'domain';

export interface Reference {
  outcome: 'found' | 'none-found' | 'continuum';
  /** Whether a theorem leaves room for no other solution; or else, whether the search did all that it meant to. */
  search: 'proved' | 'finished' | 'cut-short';
  /** Present if it was cut short. */
  shortfall?: Shortfall;
  solutions: Solution[];
}

export const freeValueOf = ({ start, sign }: Course, { u, slope, finalSlope }: Solution): number =>
  freeValue(start, sign > 0 ? { u: u[0], v: slope } : { u: last(u), v: finalSlope });

import type { Piecewise } from '../numerics/piecewise';

export interface Solution {
  curve: Piecewise;
  /** Points close enough to draw the curve with straight lines. */
  x: Float64Array;
  u: Float64Array;
  /** u'(a) */
  slope: number;
  /** Of max |u − exact|. */
  errorEstimate: number;
  /** From the start of the search until this solution was final. */
  milliseconds: number;
}

export interface Reference {
  outcome: 'found' | 'none-found' | 'continuum';
  solutions: Solution[];
}

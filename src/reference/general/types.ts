import type { Piecewise } from '../../numerics/piecewise';
import type { Reference } from '../types';

export interface SystemSolution {
  /** For each entry of z but the constants, over x. */
  curves: Piecewise[];
  constants: number[];
  /** Points close enough to draw the curves with straight lines, from the solution's own a to its b. */
  x: Float64Array;
  /** For each curve, at those points. */
  values: Float64Array[];
  /** For each entry of z, of its largest error. */
  errorEstimates: number[];
  /** From the start of the search until this solution was final. */
  milliseconds: number;
}

export interface SystemReference extends Omit<Reference, 'solutions'> {
  solutions: SystemSolution[];
  /** Whether it met a whole family besides these. It is then cut short, for their count. */
  family?: boolean;
}

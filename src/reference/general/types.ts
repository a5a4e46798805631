import type { SystemGuess } from '../../numerics/general/system';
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
  /** Of a mode as the teaching methods see it: whether the opposite of its eigenvalue has it too. */
  eitherSign?: boolean;
}

export interface SystemHints {
  guess?: SystemGuess;
  /** Looks only for a first solution, and for the successors of the `previous` ones. */
  quick?: boolean;
  previous?: SystemSolution[];
  /** The share of the usual work that the search may do. */
  effort?: number;
}

/** What is known of an eigenproblem beside its modes. */
export interface Spectrum {
  /**
   * Which eigenvalues were sought. The `highest` if they fall without end, and those `nearest-zero` if they rise
   * without end too. The lowest `positive` ones if only an even power of the constant matters.
   */
  sought: 'lowest' | 'highest' | 'nearest-zero' | 'positive';
  /** The pairs re ± i im that were met on the way. They are rough, to about six digits. */
  complex: { re: number; im: number }[];
  /** Why fewer were found than asked for, if there are no more: a continuous spectrum begins, or they just end. */
  end?: { kind: 'continuous'; from: number; errorEstimate: number } | { kind: 'no-more' };
}

export interface SystemReference extends Omit<Reference, 'solutions'> {
  solutions: SystemSolution[];
  /** Whether it met a whole family besides these. It is then cut short, for their count. */
  family?: boolean;
  /** Present for an eigenproblem. The solutions are then its modes, by rising eigenvalue, a double one twice. */
  spectrum?: Spectrum;
}

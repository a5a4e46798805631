/** A number that is not finite is `null`, as in JSON. */
type Value = number | null;

export interface IterationRecord {
  k: number;
  /** At the mesh points. Of a general problem, the first unknown. */
  u: Value[];
  /**
   * Each unknown there with its derivatives below its order, in the scene's own letters: `{ y, "y'" }`. For one
   * second-order equation with a condition at each end, it is left out above 10001 points.
   */
  values?: Record<string, Value[]>;
  /** The unknown constants, if there are any. */
  constants?: Record<string, Value>;
  /** Where an end is unknown: this iterate's own interval, over which its mesh points lie evenly. */
  interval?: [start: Value, end: Value];
  /** Of the methods that shoot, if there is one free value: that value at the end that they start from, and the miss. */
  slope?: Value;
  miss?: Value;
  /** Of a general problem that is shot: the free values by name, and the misses in the order of their conditions. */
  free?: Record<string, Value>;
  misses?: Value[];
  /** Of multiple shooting, beside `misses`: at each inner joint, where the earlier segment arrives less where the later starts, for each entry of `values`. */
  gaps?: Value[][];
  /** Of the methods that project: `u`, bent to meet the conditions. */
  projection?: Value[];
  /** Of the methods that correct a whole curve: the largest change from iterate k − 1, undamped, and the largest residual. */
  step?: Value;
  residual?: Value;
  /** Of a damped run: the share that was taken of the step from this iterate. */
  share?: number;
}

export interface SolutionRecord {
  /** From the solution's own start to its end, or to the cut. */
  x: number[];
  /** Of a general problem, the first unknown. */
  u: number[];
  /** u′(a) */
  slope: number;
  /** u at the points of the scene's key `at`. It is `null` outside the solution's own interval, where an end is unknown. */
  at: Value[];
  /** Each unknown at those points, in the scene's own letters. They may lie beyond the cut. */
  valuesAt: Record<string, Value[]>;
  /** Of a general problem: each unknown with its derivatives below its order, at the points of `x`. */
  values?: Record<string, number[]>;
  /** The unknown constants, if there are any. */
  constants?: Record<string, number>;
  /** Of the largest error of any unknown function. */
  errorEstimate: number;
  /** From the start of the search until this solution was final. */
  milliseconds: number;
}

/** What is known of an eigenproblem beside the eigenvalues that are listed. */
export interface SpectrumRecord {
  /** The `highest` if they only fall, those `nearest-zero` if there may be no lowest, and the lowest `positive` ones if only an even power of the constant matters. */
  sought: 'lowest' | 'highest' | 'nearest-zero' | 'positive';
  /** The pairs re ± i im that were met on the way, to about six digits. */
  complex: { re: number; im: number }[];
  /** Why there are fewer than `modes`, if there are no more. */
  end?: { kind: 'continuous'; from: number; errorEstimate: number } | { kind: 'no-more' };
}

/** What `Results (JSON)` holds. */
export interface Results {
  format: number;
  /** Every key as text. */
  scene: Record<string, string>;
  /** What the page shows under “Another reading”, if anything. */
  otherReadings?: { key: string; text: string }[];
  /** The value that the seed gave each random parameter, if there is any. */
  drawn?: Record<string, number>;
  /** The mesh. Where an end is unknown it is the last iterate's, and empty if there is none. */
  x: number[];
  outcome:
    'converged' | 'iteration-limit' | 'stalled' | 'diverged' | 'blew-up' | 'undefined' | 'singular' | 'not-applicable';
  /** Of a converged run: whether it is near a solution, and if not, why. */
  verdict?: 'near' | 'stopped-early' | 'coarse-mesh' | 'spurious' | 'unchecked';
  /** Of the method's own run. */
  milliseconds: number;
  iterations: IterationRecord[];
  /** What the reference solver found, which takes nothing from the method. */
  reference: {
    outcome: 'found' | 'none-found' | 'continuum';
    /** Whether a theorem leaves room for no other solution; or else, whether the search did all that it meant to. */
    search: 'proved' | 'finished' | 'cut-short';
    /** Of an eigenproblem: a mode for each of `eigenvalues`. */
    solutions: SolutionRecord[];
    /** Of an eigenproblem: the lowest `modes` of them, rising, a double one twice. */
    eigenvalues?: number[];
    /** One for each eigenvalue. */
    eigenvalueErrorEstimates?: number[];
    spectrum?: SpectrumRecord;
  };
}

export interface RootIterationRecord {
  k: number;
  x: Value;
  F: Value;
  /** The slope of the line that leads on from here. */
  m: Value;
}

/** What `Results (JSON)` holds on the Roots page. */
export interface RootResults extends Pick<Results, 'format' | 'scene' | 'outcome' | 'verdict' | 'milliseconds'> {
  /** One that was confirmed, whether or not the run reached it. The true root lies `within` that much of `x`. */
  root: { x: number; within: number } | null;
  iterations: RootIterationRecord[];
}

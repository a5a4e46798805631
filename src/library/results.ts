/** A number that is not finite is `null`, as in JSON. */
type Value = number | null;

export interface IterationRecord {
  k: number;
  /** At the mesh points. */
  u: Value[];
  /** u and u′ there, in the scene's own letters: `{ y, "y'" }`. Left out above 10001 points. */
  values?: Record<string, Value[]>;
  /** Of the methods that shoot: the free value at the end that they start from, and the miss at the other. */
  slope?: Value;
  miss?: Value;
  /** Of the methods that project: the trajectory, bent to meet both conditions. */
  projection?: Value[];
  /** Of the methods that start from a guess: the largest change from iterate k − 1, and the largest |u″ − f|. */
  step?: Value;
  residual?: Value;
}

export interface SolutionRecord {
  x: number[];
  u: number[];
  /** u′(a) */
  slope: number;
  /** u at the points of the scene's key `at`. */
  at: number[];
  errorEstimate: number;
  /** From the start of the search until this solution was final. */
  milliseconds: number;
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
  /** The mesh. */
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
    solutions: SolutionRecord[];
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

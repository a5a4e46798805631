import type { Amplification } from '../../findings/amplification';
import type { Damped, WrittenSystem } from '../../methods/iterates';
import type { Settings } from '../../methods/types';
import type { Segments } from '../../numerics/segments';
import { indexOfLargest } from '../../numerics/vectors';
import type { Reading } from '../../scene/read';
import type { SystemResult } from '../../solve/general/result';
import type { Result } from '../../solve/result';

interface Name {
  text: string;
  tex: string;
}

interface Standing {
  reading: Reading;
  settings: Settings;
  k: number;
  iterate: Damped & { segments: Segments; system?: WrittenSystem };
  next?: Segments;
  /** Whether the run converged at this iterate. */
  accepted: boolean;
  amplification?: Amplification;
}

/** One iteration of multiple shooting, whatever the kind of its problem. */
export interface Account extends Standing {
  /** The entries of z, with the constants last. The first `curves` are functions. */
  entries: Name[];
  curves: number;
  variable: Name;
  /** The mesh in x. */
  x: Float64Array;
  /** The TeX of each condition's miss. */
  missTex: string[];
  /** A letter of the method as TeX, or its stand-in. */
  sign(letter: string): string;
}

/** A value of a list that holds all of z for each segment in turn. */
export interface Picked {
  segment: number;
  entry: number;
  at: number;
}

export function largestIn(values: Float64Array, size: number): Picked {
  const at = Math.max(0, indexOfLargest(values));
  return { segment: Math.floor(at / size), entry: at % size, at };
}

export const amplificationAt = (found: Amplification[] | undefined, k: number): Amplification | undefined =>
  found?.find((one) => one.k === k);

type AnyStep = Pick<Standing, 'k' | 'iterate'> & { result: Result | SystemResult; next?: { segments: Segments } };

export const standingOf = ({ result: { reading, job, history, finding }, k, iterate, next }: AnyStep): Standing => ({
  reading,
  settings: job.settings,
  k,
  iterate,
  next: next?.segments,
  accepted: k === history.iterates.length - 1 && history.ending.outcome === 'converged',
  amplification: amplificationAt(finding.amplifications, k),
});

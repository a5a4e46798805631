import type { Amplification } from '../../findings/amplification';
import type { Segments } from '../../methods/general/segments';
import type { Damped, WrittenSystem } from '../../methods/iterates';
import type { Settings } from '../../methods/types';
import type { Reading } from '../../scene/read';

interface Name {
  text: string;
  tex: string;
}

/** One iteration of multiple shooting, whatever the kind of its problem. */
export interface Account {
  reading: Reading;
  settings: Settings;
  k: number;
  iterate: Damped & { segments: Segments; system?: WrittenSystem };
  next?: Segments;
  /** Whether the run converged at this iterate. */
  accepted: boolean;
  amplification?: Amplification;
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
  const at = values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);
  return { segment: Math.floor(at / size), entry: at % size, at };
}

export const amplificationAt = (found: Amplification[] | undefined, k: number): Amplification | undefined =>
  found?.find((one) => one.k === k);

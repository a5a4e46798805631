import type { Errors } from './errors';
import type { BrokenBound } from './zigzag';

/** What a converged run has found. `distance` is that of its last iterate from the nearest solution. */
export type Verdict =
  | { kind: 'near'; /** Unless it is lost in noise. */ distance?: number }
  | { kind: 'stopped-early'; distance: number }
  | {
      kind: 'coarse-mesh';
      distance: number;
      /** The distance that is left on this mesh after any number of steps, if that could be found. */
      meshError?: number;
      /** The first mesh or degree tried that is fine enough, unless the gap was still closing on the finest. */
      enough?: number;
      broken?: BrokenBound;
      /** Where the integrator's own steps are what is coarse, the first tolerance tried that is tight enough. */
      rtol?: number;
    }
  | { kind: 'spurious'; why: 'no-solution' }
  /** An unknown end closes in on the other. */
  | { kind: 'spurious'; why: 'no-interval' }
  | { kind: 'spurious'; why: 'not-converging'; distance: number }
  | { kind: 'spurious'; why: 'no-mesh'; distance: number; tried: number }
  | { kind: 'unchecked'; why: 'cut-short' | 'continuum' | 'missed' | 'unresolved' | 'noise' | 'failed' };

/** The verdict of a converged run that ends near a solution. It takes no further run, and no more of the search. */
export function nearVerdict(
  { iterates }: { iterates: unknown[] },
  errors: Pick<Errors, 'approaches' | 'error' | 'noise'> | undefined,
): Verdict | undefined {
  if (!errors?.approaches) return undefined;
  const distance = errors.error(iterates.length - 1);
  return { kind: 'near', distance: distance > errors.noise ? distance : undefined };
}

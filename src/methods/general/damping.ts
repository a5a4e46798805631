import { euclidean, maxAbs } from '../../numerics/vectors';
import { damper, type Damp } from '../damping';
import type { Damped } from '../iterates';
import { slightShare } from '../thresholds';
import { sizesOf } from './curves';
import type { Curves, SystemShot, SystemTask } from './types';

interface WithShot {
  shot: SystemShot;
}

/** The residual of a shot is its misses. */
export function missDamper({
  system,
  settings,
}: SystemTask): <T extends WithShot>(from: SystemShot & Damped<Curves>, along: (t: number) => T) => T {
  const residualAt = ({ shot }: WithShot): { norm: number; shape: Curves } => ({
    norm: euclidean(shot.misses),
    shape: shot,
  });
  const damp = damper(settings, residualAt, system.size);
  return (from, along) => damp(from, { shot: from }, along);
}

/** Curves, with the full step that led to them and what they leave of the box scheme's equations. */
export interface Boxed {
  z: Curves;
  step?: number;
  G: Float64Array;
  residual: number;
}

export const boxDamper = ({ system, settings }: SystemTask): Damp<Boxed, Curves> =>
  damper(
    settings,
    ({ z, step = Infinity, G }: Boxed) => ({
      norm: euclidean(G),
      shape: z,
      isSlight: step <= slightShare(settings.N) * maxAbs(sizesOf(z)),
    }),
    system.size,
  );

/** s + t·change */
export const moved = (s: number[], t: number, change: number[]): number[] => s.map((value, i) => value + t * change[i]);

import { fixedSteps, isAdaptive } from '../numerics/integrators';
import type { Point } from '../numerics/problem';
import { directionOf } from './catalog';
import type { Settings } from './types';

/** The fastest rate at which a disturbance decays or turns. It is these that an explicit integrator can lose. */
function stiffness(q: number, p: number): number {
  const square = (p * p) / 4 + q;
  if (square < 0) return p <= 0 ? Math.sqrt(-q) : 0;
  const growth = p / 2 + Math.sqrt(square);
  const decay = Math.sqrt(square) - p / 2;
  return decay > growth ? decay : 0;
}

/** The h under which an integrator is stable at these points, if its own is above that. Steps that adapt keep stable. */
export function stableStep(
  points: Point[],
  settings: Pick<Settings, 'method' | 'integrator' | 'direction'>,
  h: number,
): number | undefined {
  const { integrator } = settings;
  if (isAdaptive(integrator)) return undefined;
  // What grows on the way forward decays on the way back.
  const sign = directionOf(settings) === 'forward' ? 1 : -1;
  const rate = points.reduce((most, { q, p }) => Math.max(most, stiffness(q, sign * p) || 0), 0);
  const stable = fixedSteps[integrator].stabilityLimit / rate;
  return h > stable && stable > 0 ? stable : undefined;
}

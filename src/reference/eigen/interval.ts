import type { System } from '../../numerics/general/system';
import type { Budget } from '../budget';
import type { Equations } from '../general/equations';
import { equationsOf } from '../general/inquiry';
import { merged } from '../landmarks';

/** A problem on a finite interval, with a first mesh. */
export interface Stretch {
  equations: Equations;
  breaks: Float64Array;
  /** Whether every landmark of the equations was located. */
  complete: boolean;
}

/** A first mesh has a piece for each mode, and so many more. */
const SPARE_PIECES = 6;

/** On [a, b], with those of the `breaks` that lie within. Without any, the pieces are equal. */
export function stretchOf(system: System, budget: Budget, [a, b]: number[], breaks?: number[]): Stretch {
  const points = [a, ...system.points.slice(1, -1), b];
  const { equations, complete } = equationsOf({ ...system, a, b, points }, budget);
  const count = (system.modes ?? 0) + SPARE_PIECES;
  const inner = breaks ?? Array.from({ length: count }, (_, i) => a + ((b - a) * i) / count);
  const within = inner.filter((t) => t > a && t < b);
  return { equations, complete, breaks: Float64Array.from(merged({ a, b }, equations.anchors, within)) };
}

import type { System } from '../../numerics/general/system';
import type { Budget } from '../budget';
import type { Equations } from '../general/equations';
import { equationsOf } from '../general/inquiry';
import { degreesOf } from '../general/shares';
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

/** A piece holds about this many widths of a layer, and each of a layer's pieces is so many times the one before. */
const WIDTHS = 6;
const GROWTH = 4;

/** A condition such as u' = −1000 u can bind a mode as thin as its own length. These breaks leave room for one. */
function gradedToConditions(equations: Equations, piece: number): number[] {
  const { size: n, points, g } = equations;
  const degrees = degreesOf(equations);
  const width = points.length * n;
  const jacobian = new Float64Array(n * width);
  g(NaN, new Float64Array(width), new Float64Array(n), jacobian);
  return [...jacobian].flatMap((coefficient, i) => {
    const length = degrees[i % n] > 0 ? Math.abs(coefficient / jacobian[i - 1]) : 0;
    const t = points[Math.floor((i % width) / n)];
    const breaks = [];
    for (let way = WIDTHS * length; way > 1e-12 * piece && way < piece / 2; way *= GROWTH)
      breaks.push(t - way, t + way);
    return breaks;
  });
}

/** On [a, b], with those of the `breaks` that lie within. Without any, the pieces are equal. */
export function stretchOf(system: System, budget: Budget, [a, b]: number[], breaks?: number[]): Stretch {
  const points = [a, ...system.points.slice(1, -1), b];
  const { equations, complete } = equationsOf({ ...system, a, b, points }, budget);
  const count = (system.modes ?? 0) + SPARE_PIECES;
  const equal = Array.from({ length: count }, (_, i) => a + ((b - a) * i) / count);
  const inner = breaks ?? [...equal, ...gradedToConditions(equations, (b - a) / count)];
  const within = inner.filter((t) => t > a && t < b);
  return { equations, complete, breaks: Float64Array.from(merged({ a, b }, equations.anchors, within)) };
}

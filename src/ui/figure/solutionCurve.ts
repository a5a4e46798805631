import { uniformMesh } from '../../numerics/mesh';
import { slopeAt, valueAt } from '../../numerics/piecewise';
import type { Solution } from '../../reference/types';
import type { Scale } from '../plot/scale';

export interface Curve {
  x: Float64Array;
  y: Float64Array;
  at: (x: number) => number;
}

const SAMPLES = 300;

/** A solution's own points suit the whole interval. A part of it, magnified, needs more. */
function pointsFor({ x }: Pick<Solution, 'x'>, scale?: Scale): Float64Array {
  const [from, to] = scale ? [x[0], x[x.length - 1]].map(scale.x.clamp) : [0, 0];
  if (!(from < to) || (from === x[0] && to === x[x.length - 1])) return x;
  return Float64Array.from([...x.filter((at) => from < at && at < to), ...uniformMesh(from, to, SAMPLES).x]).sort();
}

export function valuesOf(solution: Pick<Solution, 'curve' | 'x' | 'u'>, scale?: Scale): Curve {
  const at = (x: number): number => valueAt(solution.curve, x);
  const x = pointsFor(solution, scale);
  return { x, y: x === solution.x ? solution.u : x.map(at), at };
}

export function slopesOfSolution(solution: Solution, scale?: Scale): Curve {
  const at = (x: number): number => slopeAt(solution.curve, x);
  const x = pointsFor(solution, scale);
  return { x, y: x.map(at), at };
}

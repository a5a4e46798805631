import { slopes } from '../numerics/differences';
import { interpolate, uniformMesh } from '../numerics/mesh';
import { newPoint, straightLine, type Ends, type Field } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import type { Guess } from './types';

export function lineGuess(ends: Ends): Guess {
  const { a } = ends;
  const { u: level, v: slope } = straightLine(ends);
  return ({ x, N }) => {
    const u = new Float64Array(N);
    for (let i = 0; i < N; i++) u[i] = level + slope * (x[i] - a);
    return { u, v: scratch(N).fill(slope) };
  };
}

/** `formula` writes a function of x as f, and its derivative as q. */
export function formulaGuess(formula: Field): Guess {
  return ({ x, N }) => {
    const [u, v, at] = [new Float64Array(N), new Float64Array(N), newPoint()];
    for (let i = 0; i < N; i++) {
      at.x = x[i];
      formula(at);
      u[i] = at.f;
      v[i] = at.q;
    }
    return { u, v };
  };
}

/** The polyline through values spaced evenly from a to b. */
export function polylineGuess({ a, b }: Ends, values: number[]): Guess {
  const knots = uniformMesh(a, b, values.length).x;
  return ({ x, h }) => {
    const u = x.map((at) => interpolate(knots, values, at));
    return { u, v: slopes(u, h) };
  };
}

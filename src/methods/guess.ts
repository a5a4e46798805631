import { slopes } from '../numerics/differences';
import { interpolate, uniformMesh } from '../numerics/mesh';
import { F, newPoint, Q, straightLine, X, type Ends, type Field } from '../numerics/problem';
import type { Guess } from './types';

export function lineGuess(ends: Ends): Guess {
  const { a } = ends;
  const { u: level, v: slope } = straightLine(ends);
  return ({ x, N }) => {
    const u = new Float64Array(N);
    for (let i = 0; i < N; i++) u[i] = level + slope * (x[i] - a);
    return { u, v: new Float64Array(N).fill(slope) };
  };
}

/** `formula` writes a function of x in the slot of f, and its derivative in the slot of q. */
export function formulaGuess(formula: Field): Guess {
  return ({ x, N }) => {
    const [u, v, at] = [new Float64Array(N), new Float64Array(N), newPoint()];
    for (let i = 0; i < N; i++) {
      at[X] = x[i];
      formula(at);
      u[i] = at[F];
      v[i] = at[Q];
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

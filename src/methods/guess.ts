import { slopes } from '../numerics/differences';
import { interpolate, uniformMesh, type Mesh } from '../numerics/mesh';
import { newPoint, straightLine, type Ends, type Field } from '../numerics/problem';
import type { Guess } from './types';

export function lineGuess(ends: Ends): Guess {
  const { a } = ends;
  const { u: level, v: slope } = straightLine(ends);
  return {
    u({ x, N }) {
      const u = new Float64Array(N);
      for (let i = 0; i < N; i++) u[i] = level + slope * (x[i] - a);
      return u;
    },
    v: ({ N }) => new Float64Array(N).fill(slope),
  };
}

/** `formula` writes a function of x as f, and its derivative as q. */
export function formulaGuess(formula: Field): Guess {
  const at = newPoint();
  const sampled = (term: 'f' | 'q', { x }: Pick<Mesh, 'x'>): Float64Array =>
    x.map((point) => {
      at.x = point;
      formula(at);
      return at[term];
    });
  return { u: (mesh) => sampled('f', mesh), v: (mesh) => sampled('q', mesh) };
}

/** Any function of x, with its slopes by differences. */
export function curveGuess(curve: (x: number) => number): Guess {
  return { u: ({ x }) => x.map(curve), v: ({ x, h }) => slopes(x.map(curve), h) };
}

/** The polyline through values spaced evenly from a to b. */
export function polylineGuess({ a, b }: Ends, values: number[]): Guess {
  const knots = uniformMesh(a, b, values.length).x;
  return curveGuess((at) => interpolate(knots, values, at));
}

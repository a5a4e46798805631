import type { Guess } from '../methods/types';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import type { Ends } from '../numerics/problem';
import { maxDistance } from '../numerics/vectors';
import type { Solution } from '../reference/types';

export interface Answer {
  x: Float64Array;
  y: Float64Array;
  /** How many values it has, if it is no formula. */
  knots?: number;
  /** From the nearest solution, at that solution's own points. NaN where the answer has no value. */
  distance?: number;
}

/** Points moved just inside the ends, since a formula such as sin(x)/x has only a limit there. */
export const justInside = (x: Float64Array, { a, b }: Pick<Ends, 'a' | 'b'>): Float64Array =>
  x.map((at) => Math.max(a + 1e-13 * (b - a), Math.min(b - 1e-13 * (b - a), at)));

/** A student's closed form, as a curve and against the solutions. Values at `knots` are measured only there. */
export function checkAnswer(answer: Guess, ends: Ends, solutions: Solution[], knots?: number): Answer {
  const mesh = uniformMesh(ends.a, ends.b, knots ?? 2001);
  const y = answer.u(mesh);
  const distances = solutions.map(({ x, u, curve }) =>
    knots
      ? maxDistance(
          y,
          mesh.x.map((at) => valueAt(curve, at)),
        )
      : maxDistance(answer.u({ x: justInside(x, ends), N: x.length }), u),
  );
  return { x: mesh.x, y, knots, distance: solutions.length > 0 ? Math.min(...distances) : undefined };
}

import { differences, type Difference } from '../numerics/differences';
import type { Mesh } from '../numerics/mesh';
import { newPoint, type Ends, type Field, type Point, type Problem } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import { specialized } from '../numerics/specialize';
import { Breakdown, undefinedTerm } from './breakdown';
import type { Setup } from './types';

/** f, q and p along a curve. q and p are 0 until a rule asks for them, and then stay until it asks again. */
export interface Terms {
  f: Float64Array;
  q: Float64Array;
  p: Float64Array;
  /** Set if a term was not finite at the last sampling. */
  trouble?: Breakdown;
}

export const newTerms = (N: number): Terms => ({
  f: scratch(N),
  q: scratch(N),
  p: scratch(N),
});

export function troubleAt(ends: Ends, field: Field, point: Point): Breakdown {
  if (Number.isFinite(point.u + point.v))
    return new Breakdown(undefinedTerm(field, point, ends) ?? { outcome: 'diverged', overflow: true });
  // Only a guess can be like this: any later iterate that is not finite has ended the run.
  return new Breakdown({ outcome: 'undefined', term: 'f', x: point.x, u: point.u, v: point.v, singularEnd: false });
}

/** Takes f, and q and p if `anew`, at (x_i, u_i, Du_i) for the inner points. */
export function sampleTerms(terms: Terms, problem: Problem, setup: Setup, u: Float64Array, anew: boolean): void {
  const { mesh, difference } = setup;
  const field = anew ? problem.equation.fqp : problem.equation.f;
  const unsound = specialized(sample, field, mesh.N)(field, mesh, differences[difference], u, terms, anew, newPoint());
  terms.trouble = unsound && troubleAt(problem, field, unsound);
}

/** Returns the first point at which a term is not finite. */
function sample(
  field: Field,
  { x, h, N }: Mesh,
  difference: Difference,
  u: Float64Array,
  { f, q, p }: Terms,
  anew: boolean,
  at: Point,
): Point | undefined {
  const behind = difference.behind / h;
  const ahead = difference.ahead / h;
  for (let i = 1; i < N - 1; i++) {
    at.x = x[i];
    at.u = u[i];
    at.v = behind * (u[i] - u[i - 1]) + ahead * (u[i + 1] - u[i]);
    field(at);
    f[i] = at.f;
    if (anew) {
      q[i] = at.q;
      p[i] = at.p;
    }
    if (!Number.isFinite(at.f + at.q + at.p)) return at;
  }
  return undefined;
}

import { differences } from '../numerics/differences';
import { evaluateAt, F, newPoint, P, Q, U, V, X, type Problem } from '../numerics/problem';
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
  f: new Float64Array(N),
  q: new Float64Array(N),
  p: new Float64Array(N),
});

export function troubleAt(problem: Problem, anew: boolean, x: number, u: number, v: number): Breakdown {
  const field = anew ? problem.equation.fqp : problem.equation.f;
  const ending = undefinedTerm(field, evaluateAt(field, x, u, v), problem);
  return new Breakdown(ending ?? { outcome: 'diverged', overflow: true });
}

/** Takes f, and q and p if `anew`, at (x_i, u_i, Du_i) for the inner points. */
export function sampleTerms(terms: Terms, problem: Problem, setup: Setup, u: Float64Array, anew: boolean): void {
  const { x, h, N } = setup.mesh;
  const { f, q, p } = terms;
  const field = anew ? problem.equation.fqp : problem.equation.f;
  const behind = differences[setup.difference].behind / h;
  const ahead = differences[setup.difference].ahead / h;
  const at = newPoint();
  terms.trouble = undefined;
  for (let i = 1; i < N - 1; i++) {
    at[X] = x[i];
    at[U] = u[i];
    at[V] = behind * (u[i] - u[i - 1]) + ahead * (u[i + 1] - u[i]);
    field(at);
    f[i] = at[F];
    if (anew) {
      q[i] = at[Q];
      p[i] = at[P];
    }
    if (!Number.isFinite(at[F] + at[Q] + at[P])) terms.trouble ??= troubleAt(problem, anew, at[X], at[U], at[V]);
  }
}

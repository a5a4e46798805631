import { F, newPoint, P, Q, U, V, X, type Field, type Problem } from '../numerics/problem';
import { Breakdown } from './breakdown';
import { newTerms, troubleAt } from './terms';
import { shooter, type Trajectory } from './trajectory';
import type { MeshFunction, Setup } from './types';

/** The linear equation (12) about one iterate. */
export interface Linearized {
  /** The iterate's largest |u'' − f| at the inner points. */
  residual: number;
  /** Its initial value solutions, from the free value 0. */
  shoot(): Trajectory;
}

/** Linearizes about a curve at every point where the integrator asks for f, taking q and p there if `anew`. */
export function linearizer(problem: Problem, setup: Setup): (about: MeshFunction, anew: boolean) => Linearized {
  const { x, h, N } = setup.mesh;
  const shoot = shooter(problem, setup);
  // Index j counts half steps. The Euler integrators skip the midpoints and one end.
  const stride = setup.integrator === 'rk4' ? 1 : 2;
  const first = setup.integrator === 'semi-implicit-euler' ? 2 : 0;
  const final = 2 * (N - 1) - (setup.integrator === 'euler' ? 2 : 0);
  const { f, q, p } = newTerms(2 * N);
  const [uAbout, vAbout] = [new Float64Array(2 * N), new Float64Array(2 * N)];
  const [a, halfSteps] = [problem.a, 2 / h];

  const linearField: Field = (at) => {
    const j = ((at[X] - a) * halfSteps + 0.5) | 0;
    at[F] = f[j] + q[j] * (at[U] - uAbout[j]) + p[j] * (at[V] - vAbout[j]);
    at[Q] = q[j];
    at[P] = p[j];
  };

  return ({ u, v }, anew) => {
    const field = anew ? problem.equation.fqp : problem.equation.f;
    const at = newPoint();
    let trouble: Breakdown | undefined;
    for (let j = first; j <= final; j += stride) {
      const i = j >> 1;
      // At a midpoint, Hermite's cubic is fourth order in both u and v.
      at[X] = j % 2 ? x[i] + h / 2 : x[i];
      at[U] = uAbout[j] = j % 2 ? (u[i] + u[i + 1]) / 2 + (h * (v[i] - v[i + 1])) / 8 : u[i];
      at[V] = vAbout[j] = j % 2 ? (1.5 * (u[i + 1] - u[i])) / h - (v[i] + v[i + 1]) / 4 : v[i];
      field(at);
      f[j] = at[F];
      if (anew) {
        q[j] = at[Q];
        p[j] = at[P];
      }
      if (!Number.isFinite(at[F] + at[Q] + at[P])) trouble ??= troubleAt(problem, anew, at[X], at[U], at[V]);
    }
    let residual = 0;
    for (let i = 1; i < N - 1; i++) {
      residual = Math.max(residual, Math.abs((u[i + 1] - u[i] - (u[i] - u[i - 1])) / (h * h) - f[2 * i]));
    }
    return {
      residual,
      shoot() {
        if (trouble) throw trouble;
        try {
          return shoot(linearField, 0);
        } catch (error) {
          if (!(error instanceof Breakdown) || !('x' in error.ending)) throw error;
          // What failed is a helper solution, not an iterate.
          throw new Breakdown({ outcome: 'blew-up', x: error.ending.x, linear: true });
        }
      },
    };
  };
}

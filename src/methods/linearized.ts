import type { IntegratorName } from '../numerics/integrators';
import type { Mesh } from '../numerics/mesh';
import { newPoint, type Field, type Point, type Problem } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import { specialized } from '../numerics/specialize';
import { Breakdown } from './breakdown';
import { newTerms, troubleAt, type Terms } from './terms';
import { shooter, type Trajectory } from './trajectory';
import type { MeshFunction, Setup } from './types';

/** The linear equation (12) about one iterate. */
export interface Linearized {
  /** The iterate's largest |u'' − f| at the inner points. */
  residual: number;
  /** Its initial value solutions, from the free value 0. */
  shoot(): Trajectory;
}

/** Terms at every half step j, with the curve's u and v there. */
type HalfSteps = Terms & MeshFunction;

/** Fills in the half steps at which the integrator asks for f. Returns the first point with a term that is not finite. */
function sampleHalfSteps(
  field: Field,
  { x, h, N }: Mesh,
  integrator: IntegratorName,
  { u, v }: MeshFunction,
  halves: HalfSteps,
  anew: boolean,
  at: Point,
): Point | undefined {
  // The Euler integrators skip the midpoints and one end.
  const stride = integrator === 'rk4' ? 1 : 2;
  const final = 2 * (integrator === 'euler' ? N - 2 : N - 1);
  for (let j = integrator === 'semi-implicit-euler' ? 2 : 0; j <= final; j += stride) {
    const i = j >> 1;
    // At a midpoint, Hermite's cubic is fourth order in both u and v.
    at.x = j & 1 ? x[i] + h / 2 : x[i];
    at.u = halves.u[j] = j & 1 ? (u[i] + u[i + 1]) / 2 + (h * (v[i] - v[i + 1])) / 8 : u[i];
    at.v = halves.v[j] = j & 1 ? (1.5 * (u[i + 1] - u[i])) / h - (v[i] + v[i + 1]) / 4 : v[i];
    field(at);
    halves.f[j] = at.f;
    if (anew) {
      halves.q[j] = at.q;
      halves.p[j] = at.p;
    }
    if (!Number.isFinite(at.f + at.q + at.p)) return at;
  }
  return undefined;
}

function residualOf(u: Float64Array, h: number, { f }: HalfSteps): number {
  let largest = 0;
  for (let i = 1; i < u.length - 1; i++) {
    const size = Math.abs(u[i + 1] - u[i] - (u[i] - u[i - 1]) - h * h * f[2 * i]);
    if (size > largest) largest = size;
  }
  return largest / (h * h);
}

/** Linearizes about a curve, taking q and p from it if `anew`. */
export function linearizer(problem: Problem, setup: Setup): (about: MeshFunction, anew: boolean) => Linearized {
  const { mesh, integrator } = setup;
  const shoot = shooter(problem, setup);
  const halves = { ...newTerms(2 * mesh.N), u: scratch(2 * mesh.N), v: scratch(2 * mesh.N) };
  const { f, q, p, u, v } = halves;
  const [a, perLength] = [problem.a, 2 / mesh.h];

  const linearField: Field = (at) => {
    const j = ((at.x - a) * perLength + 0.5) | 0;
    at.f = f[j] + (at.q = q[j]) * (at.u - u[j]) + (at.p = p[j]) * (at.v - v[j]);
  };

  return (about, anew) => {
    const field = anew ? problem.equation.fqp : problem.equation.f;
    const unsound = specialized(sampleHalfSteps, field, mesh.N)(
      field,
      mesh,
      integrator,
      about,
      halves,
      anew,
      newPoint(),
    );
    return {
      residual: unsound ? NaN : residualOf(about.u, mesh.h, halves),
      shoot() {
        if (unsound) throw troubleAt(problem, field, unsound);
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

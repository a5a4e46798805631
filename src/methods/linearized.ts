import type { Steps } from '../numerics/dormandPrince';
import { visitedBy, type Visited } from '../numerics/halfSteps';
import { hermite, type MeshFunction } from '../numerics/hermite';
import { isAdaptive } from '../numerics/integrators';
import type { Mesh } from '../numerics/mesh';
import { evaluateAt, type Equation, type Field, type Point, type Problem } from '../numerics/problem';
import { specialized } from '../numerics/specialize';
import { maxAbs } from '../numerics/vectors';
import { Breakdown, troubleAt } from './breakdown';
import { shooter } from './trajectory';
import type { Setup } from './types';

/** Of a level curve's height: far above its round-off, and too little to loosen the steps on a large offset. */
const LEVEL_SHARE = 1e-6;

/** The linear equation (12) about one iterate. */
export interface Linearized {
  /** The iterate's largest |u'' − f| at the inner points. */
  residual: number;
  /** Its solution w from the free value 0, with w's miss, and the homogeneous z, with its l. The slopes are reused. */
  shoot(): { w: MeshFunction; z: MeshFunction; miss: number; l: number; steps?: Steps };
}

/** The curve and its terms at every half step j. q and p are 0 until a rule asks for them. */
type HalfSteps = Record<'u' | 'v' | 'f' | 'q' | 'p', Float64Array>;

/** Fills in the half steps at which the integrator asks for f. Returns the first point with a term that is not finite. */
function sampleHalfSteps(
  field: Field,
  { x, h }: Mesh,
  { first, final, stride }: Visited,
  { u, v }: MeshFunction,
  halves: HalfSteps,
  anew: boolean,
): Point | undefined {
  const at = { x: NaN, u: NaN, v: NaN, f: NaN, q: 0, p: 0 };
  const { u: us, v: vs, f: fs, q: qs, p: ps } = halves;
  const perStep = 1 / h;
  for (let j = first; j <= final; j += stride) {
    const i = j >> 1;
    // At a midpoint, Hermite's cubic is fourth order in both u and v.
    at.x = j & 1 ? x[i] + h / 2 : x[i];
    at.u = us[j] = j & 1 ? (u[i] + u[i + 1]) / 2 + (h * (v[i] - v[i + 1])) / 8 : u[i];
    at.v = vs[j] = j & 1 ? 1.5 * (u[i + 1] - u[i]) * perStep - (v[i] + v[i + 1]) / 4 : v[i];
    field(at);
    fs[j] = at.f;
    if (anew) {
      qs[j] = at.q;
      ps[j] = at.p;
    }
    if (!Number.isFinite(at.f + at.q + at.p)) return { ...at };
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
type Linearize = (u: Float64Array, v: Float64Array, anew: boolean) => Linearized;

export function linearizer(problem: Problem, setup: Setup): Linearize {
  const { mesh, integrator, workspace } = setup;
  // z is a part of the next iterate here, and needs all the digits of w.
  const shoot = shooter(problem, setup, 1);
  const visited = visitedBy(setup);
  const column = (): Float64Array => workspace.array(2 * mesh.N);
  const halves = { u: column(), v: column(), f: column(), q: column(), p: column() };
  const onHalfSteps = fieldOf(halves, mesh);
  let termsFrom: MeshFunction | undefined;

  function linearFieldAbout({ u, v }: MeshFunction, anew: boolean): Field {
    if (!isAdaptive(integrator)) return onHalfSteps;
    const curve = { u, v: v.slice() };
    if (anew) termsFrom = curve;
    return fieldAnywhere(problem.equation, mesh, curve, termsFrom);
  }

  function shootLinear(linearField: Field, scale: number): ReturnType<Linearized['shoot']> {
    try {
      const { u, v, z, w, miss, l, steps } = shoot(linearField, 0, scale);
      return { w: { u, v }, z: { u: z.slice(), v: w }, miss, l, steps };
    } catch (error) {
      if (!(error instanceof Breakdown) || !('x' in error.ending)) throw error;
      // What failed is a helper solution, not an iterate.
      const { ending } = error;
      if (ending.outcome === 'not-applicable') throw new Breakdown(ending);
      const cause = 'cause' in ending ? ending.cause : ({ kind: 'cannot-tell' } as const);
      throw new Breakdown({ outcome: 'blew-up', x: ending.x, of: 'linear', cause });
    }
  }

  return (u, v, anew) => {
    const field = anew ? problem.equation.fqp : problem.equation.f;
    const sample = specialized(sampleHalfSteps, field, mesh.N);
    const unsound = sample(field, mesh, visited, { u, v }, halves, anew);
    const linearField = linearFieldAbout({ u, v }, anew);
    // w may be level, and then has only the round-off of the iterate's terms to go by.
    const scale = isAdaptive(integrator) ? maxAbs(v) + (LEVEL_SHARE * maxAbs(u)) / (problem.b - problem.a) : 0;
    if (!unsound) return { residual: residualOf(u, mesh.h, halves), shoot: () => shootLinear(linearField, scale) };
    return {
      residual: NaN,
      shoot() {
        throw troubleAt(problem, field, unsound);
      },
    };
  };
}

/** The right-hand side of (12) at the half steps. */
function fieldOf({ u, v, f, q, p }: HalfSteps, { x, h }: Mesh): Field {
  const a = x[0];
  const perLength = 2 / h;
  return (at) => {
    const j = ((at.x - a) * perLength + 0.5) | 0;
    at.f = f[j] + (at.q = q[j]) * (at.u - u[j]) + (at.p = p[j]) * (at.v - v[j]);
  };
}

/** The same at any x, for steps that adapt. q and p are taken on `termsFrom`, and are 0 without it. */
function fieldAnywhere({ f, fqp }: Equation, mesh: Mesh, curve: MeshFunction, termsFrom?: MeshFunction): Field {
  const on = (field: Field, along: MeshFunction, x: number): Point => {
    const { u, v } = hermite(mesh, along, x);
    return evaluateAt(field, x, u, v);
  };
  return (at) => {
    const here = on(termsFrom === curve ? fqp : f, curve, at.x);
    const { q, p } = termsFrom && termsFrom !== curve ? on(fqp, termsFrom, at.x) : here;
    at.f = here.f + (at.q = q) * (at.u - here.u) + (at.p = p) * (at.v - here.v);
  };
}

import type { Mesh } from './mesh';
import { F, newPoint, P, Q, U, V, X, type Field } from './problem';

/** u with v = u', and beside it z with w = z', where z'' = q z + p z' (40). */
export interface Path {
  u: Float64Array;
  v: Float64Array;
  z: Float64Array;
  w: Float64Array;
}

export function newPath(N: number): Path {
  const column = (): Float64Array => new Float64Array(N);
  return { u: column(), v: column(), z: column(), w: column() };
}

/** Fills a path from its first entries on. A field that writes no q and p integrates z'' = 0. */
export type Integrator = (field: Field, mesh: Mesh, path: Path) => void;

const euler: Integrator = (field, { x, h, N }, { u, v, z, w }) => {
  const at = newPoint();
  for (let i = 1; i < N; i++) {
    at[X] = x[i - 1];
    at[U] = u[i - 1];
    at[V] = v[i - 1];
    field(at);
    u[i] = u[i - 1] + h * v[i - 1];
    v[i] = v[i - 1] + h * at[F];
    z[i] = z[i - 1] + h * w[i - 1];
    w[i] = w[i - 1] + h * (at[Q] * z[i - 1] + at[P] * w[i - 1]);
  }
};

const semiImplicitEuler: Integrator = (field, { x, h, N }, { u, v, z, w }) => {
  const at = newPoint();
  for (let i = 1; i < N; i++) {
    at[X] = x[i];
    at[U] = u[i] = u[i - 1] + h * v[i - 1];
    at[V] = v[i - 1];
    field(at);
    v[i] = v[i - 1] + h * at[F];
    z[i] = z[i - 1] + h * w[i - 1];
    w[i] = w[i - 1] + h * (at[Q] * z[i] + at[P] * w[i - 1]);
  }
};

const rk4: Integrator = (field, { x, h, N }, { u, v, z, w }) => {
  const at = newPoint();
  const half = h / 2;
  const sixth = h / 6;
  for (let i = 0; i < N - 1; i++) {
    at[X] = x[i];
    at[U] = u[i];
    const v1 = (at[V] = v[i]);
    field(at);
    const f1 = at[F];
    const w1 = w[i];
    const g1 = at[Q] * z[i] + at[P] * w1;

    at[X] = x[i] + half;
    at[U] = u[i] + half * v1;
    const v2 = (at[V] = v1 + half * f1);
    field(at);
    const f2 = at[F];
    const w2 = w1 + half * g1;
    const g2 = at[Q] * (z[i] + half * w1) + at[P] * w2;

    at[U] = u[i] + half * v2;
    const v3 = (at[V] = v1 + half * f2);
    field(at);
    const f3 = at[F];
    const w3 = w1 + half * g2;
    const g3 = at[Q] * (z[i] + half * w2) + at[P] * w3;

    at[X] = x[i + 1];
    at[U] = u[i] + h * v3;
    const v4 = (at[V] = v1 + h * f3);
    field(at);
    const w4 = w1 + h * g3;
    const g4 = at[Q] * (z[i] + h * w3) + at[P] * w4;

    u[i + 1] = u[i] + sixth * (v1 + 2 * v2 + 2 * v3 + v4);
    v[i + 1] = v1 + sixth * (f1 + 2 * f2 + 2 * f3 + at[F]);
    z[i + 1] = z[i] + sixth * (w1 + 2 * w2 + 2 * w3 + w4);
    w[i + 1] = w1 + sixth * (g1 + 2 * g2 + 2 * g3 + g4);
  }
};

export const integrators = { rk4, euler, 'semi-implicit-euler': semiImplicitEuler };

export type IntegratorName = keyof typeof integrators;

import { differences, slopeAtEnd, slopeAtStart } from '../numerics/differences';
import { missOf, type Condition, type Ends } from '../numerics/problem';
import { newSystem, solveTridiagonal, type TridiagonalSystem } from '../numerics/tridiagonal';
import { last } from '../numerics/vectors';
import { Breakdown } from './breakdown';
import type { Terms } from './terms';
import type { Iterate, Setup } from './types';

/** The page writes out the linear system up to this many mesh points. */
const SHOWN_POINTS = 9;

/** Writes G of (22), with the two conditions' misses at its ends. */
export function fillResidual(
  G: Float64Array,
  { left, right }: Ends,
  h: number,
  u: Float64Array,
  f: Float64Array,
): void {
  const n = u.length - 1;
  // Differences of neighbours come first: round-off in G is amplified by N².
  for (let i = 1; i < n; i++) G[i] = u[i + 1] - u[i] - (u[i] - u[i - 1]) - h * h * f[i];
  G[0] = missOf(left, { u: u[0], v: slopeAtStart(u, h) });
  G[n] = missOf(right, { u: last(u), v: slopeAtEnd(u, h) });
}

/** The y with L y = −G, valid until the next call. A small system is noted on the iterate. */
export type Solve = (terms: Terms, G: Float64Array, iterate: Iterate) => Float64Array;

/** Builds L of (21) from q and p, and solves with it. */
export function linearSolver({ left, right }: Ends, { mesh: { h, N }, difference }: Setup): Solve {
  const system = newSystem(N);
  const { lower, diagonal, upper, rhs } = system;
  const { behind, ahead } = differences[difference];
  return ({ q, p, trouble }, G, iterate) => {
    if (trouble) throw trouble;
    for (let i = 1; i < N - 1; i++) {
      lower[i] = 1 + h * p[i] * behind;
      diagonal[i] = -2 - h * h * q[i] - h * p[i] * (behind - ahead);
      upper[i] = 1 - h * p[i] * ahead;
      rhs[i] = -G[i];
    }
    setEndRow(system, 0, left, h, -G[0]);
    setEndRow(system, N - 1, right, -h, -G[N - 1]);
    if (N <= SHOWN_POINTS) iterate.system = structuredClone(system);
    const y = solveTridiagonal(system);
    if (!y) throw new Breakdown({ outcome: 'singular', what: 'matrix' });
    return y;
  };
}

/**
 * Writes α y + β y' = value at one end, scaled to order 1 like the other rows. `h` points inward. y' takes three
 * points, and the neighbouring row eliminates the third.
 */
function setEndRow(system: TridiagonalSystem, end: number, { alpha, beta }: Condition, h: number, value: number): void {
  const { diagonal, rhs } = system;
  const [outward, inward] = h > 0 ? [system.lower, system.upper] : [system.upper, system.lower];
  const next = end + Math.sign(h);
  outward[end] = 0;
  if (beta === 0) {
    [diagonal[end], inward[end], rhs[end]] = [1, 0, value / alpha];
    return;
  }
  const scale = 1 / (Math.abs(alpha) + Math.abs(beta / h));
  const own = [alpha - (1.5 * beta) / h, (2 * beta) / h, (-0.5 * beta) / h, value].map((entry) => entry * scale);
  const neighbour = [outward[next], diagonal[next], inward[next], rhs[next]];
  // The row with the larger third entry does the eliminating, and keeps the neighbour's place.
  const [pivot, other] = Math.abs(neighbour[2]) >= Math.abs(own[2]) ? [neighbour, own] : [own, neighbour];
  [outward[next], diagonal[next], inward[next], rhs[next]] = pivot;
  [diagonal[end], inward[end], , rhs[end]] = other.map((entry, j) => entry - (other[2] / pivot[2]) * pivot[j]);
}

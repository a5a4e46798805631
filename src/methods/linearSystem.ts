import { differences, slopeAtEnd, slopeAtStart, type Difference } from '../numerics/differences';
import { missOf, type Condition, type Ends } from '../numerics/problem';
import { scratch } from '../numerics/scratch';
import { solveTridiagonal, type TridiagonalSystem } from '../numerics/tridiagonal';
import { Breakdown } from './breakdown';
import type { Terms } from './terms';
import type { Iterate, Setup } from './types';

/** The page writes out the linear system up to this many mesh points. */
const SHOWN_POINTS = 9;

/** Writes G of (22), with the two conditions' misses at its ends. Returns its largest inner entry. */
export function fillResidual(G: Float64Array, ends: Ends, h: number, u: Float64Array, f: Float64Array): number {
  const n = u.length - 1;
  G[0] = missOf(ends.left, { u: u[0], v: slopeAtStart(u, h) });
  G[n] = missOf(ends.right, { u: u[n], v: slopeAtEnd(u, h) });
  let largest = 0;
  for (let i = 1; i < n; i++) {
    // Differences of neighbours come first: round-off in G is amplified by N².
    const size = Math.abs((G[i] = u[i + 1] - u[i] - (u[i] - u[i - 1]) - h * h * f[i]));
    if (size > largest) largest = size;
  }
  return largest;
}

/** The inner rows of L y = −G, by (21). */
function setInnerRows(
  system: TridiagonalSystem,
  { behind, ahead }: Difference,
  h: number,
  { q, p }: Terms,
  G: Float64Array,
): void {
  const { lower, diagonal, upper, rhs } = system;
  for (let i = 1; i < G.length - 1; i++) {
    const hp = h * p[i];
    diagonal[i] = -2 - h * h * q[i] - hp * (behind - ahead);
    lower[i] = 1 + hp * behind;
    upper[i] = 1 - hp * ahead;
    rhs[i] = -G[i];
  }
}

/** The y with L y = −G, valid until the next call. A small system is noted on the iterate. */
export type Solve = (terms: Terms, G: Float64Array, iterate: Iterate) => Float64Array;

/** Builds L of (21) from q and p, and solves with it. */
export function linearSolver({ left, right }: Ends, { mesh: { h, N }, difference }: Setup): Solve {
  const system = { lower: scratch(N), diagonal: scratch(N), upper: scratch(N), rhs: scratch(N) };
  return (terms, G, iterate) => {
    if (terms.trouble) throw terms.trouble;
    setInnerRows(system, differences[difference], h, terms, G);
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

import type { Field, Problem } from '../numerics/problem';
import { searchToEnd } from './search';

const ROUNDS = 14;

const fields: Field[] = [
  (at) => {
    at.f = 900 * at.u - 30 * at.v + Math.cos(9 * at.x);
    at.q = 900;
    at.p = -30;
  },
  (at) => {
    at.f = 70 * at.u * (1 - at.v);
    at.q = 70 * (1 - at.v);
    at.p = -70 * at.u;
  },
  (at) => {
    at.f = 6 * Math.sinh(6 * at.u) - at.v / at.x;
    at.q = 36 * Math.cosh(6 * at.u);
    at.p = -1 / at.x;
  },
];

/** Solves a few throwaway problems while the page loads. Cold, the engine runs the solver some twenty times slower. */
export function warmUp(): void {
  const problems = fields.map((field, i): Problem => ({
    a: 0,
    b: 1.5,
    left: i === 2 ? { alpha: 0, beta: 1, gamma: 0 } : { alpha: 1, beta: 0, gamma: 0.9 },
    right: { alpha: 1, beta: 0, gamma: 0.7 },
    equation: { f: field, fqp: field, mentions: { x: i !== 1, u: true, v: true }, linear: i === 0 },
  }));
  for (let round = 0; round < ROUNDS; round++) for (const problem of problems) searchToEnd(problem, { quick: true });
}

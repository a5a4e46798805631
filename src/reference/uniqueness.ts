import { newPoint, type Problem } from '../numerics/problem';

/** Whether the conditions have the signs that the maximum principle asks for. */
const outward = ({ left, right }: Problem): boolean => left.alpha * left.beta <= 0 && right.alpha * right.beta >= 0;

/**
 * Whether f never falls with u on a wide sample of x, u and u', which by the maximum principle leaves no room for a second isolated
 * solution. It is a reason to stop searching, not a proof.
 */
export function seemsMonotone(problem: Problem, size: number): boolean {
  if (!outward(problem)) return false;
  const { a, b, equation } = problem;
  const at = newPoint();
  // Multiples of irrational numbers spread evenly, and are the same in every run.
  const spread = (i: number, step: number): number => 2 * ((i * step) % 1) - 1;
  for (let i = 1; i <= 4000; i++) {
    const width = i % 2 ? 1.5 : 12;
    at.x = (a + b) / 2 + ((b - a) / 2) * spread(i, 0.819172513396);
    at.u = (i % 3 ? size : 1) * Math.sinh(width * spread(i, 0.671043606704)) * (i % 5 ? 1 : 1e-3);
    at.v = (size / (b - a)) * Math.sinh((width + 2) * spread(i, 0.549700477902));
    equation.fqp(at);
    if (at.q < 0) return false;
    // Across a pole or a jump, f can fall although q is nowhere negative.
    const { u, f } = at;
    at.u += (Math.abs(u) + size / 10) * 3 * spread(i, 0.414213562373);
    equation.f(at);
    if ((at.f - f) * Math.sign(at.u - u) < -1e-9 * Math.abs(f)) return false;
  }
  return true;
}

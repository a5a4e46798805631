import { straightLine, type Condition, type Field, type Problem } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import { coarsened, resolve, split } from './adapt';
import { equations, evaluate } from './collocation';
import { exhausted } from './effort';
import { evenBreaks, piecesOf, type Grid } from './grid';
import { lineStart, naturalSize } from './starts';

const TOLERANCE = 3e-6;
const MOST_PIECES = 400;
const MOST_STEPS = 300;

/** Follows solutions of `problemAt(t)` from a small t up to 1, in steps that are ratios. */
function follow(problemAt: (t: number) => Problem, start: Grid, first: number): Grid | undefined {
  let solved = resolve(problemAt(first), start, TOLERANCE, MOST_PIECES);
  let stride = Math.log(4);
  for (let t = first, steps = 0; solved && steps < MOST_STEPS && stride > 0.002 && !exhausted(); steps++) {
    if (t === 1) return solved;
    const next = Math.min(1, t * Math.exp(stride));
    // Once steps fail, the mesh may be to blame as much as the stride.
    const from =
      stride < 0.3 && piecesOf(solved) < MOST_PIECES / 4 ? split(solved, () => 2) : coarsened(solved, TOLERANCE);
    const trial = resolve(problemAt(next), from, TOLERANCE, MOST_PIECES, 14);
    stride = Math.log(next / t) * (!trial ? 0.4 : trial.iterations <= 4 ? 1.6 : trial.iterations <= 7 ? 1.1 : 0.8);
    if (trial) [t, solved] = [next, trial];
  }
  return undefined;
}

/** u'' = t f. With only slopes given, a spring that fades with t holds the level of u. */
function weakened(problem: Problem, t: number): Problem {
  const { equation, left, right, a, b } = problem;
  if (t === 1) return problem;
  const spring = left.alpha === 0 && right.alpha === 0 ? (1 - t) / (b - a) ** 2 : 0;
  const fqp: Field = (at) => {
    equation.fqp(at);
    at.f = t * at.f + spring * at.u;
    at.q = t * at.q + spring;
    at.p *= t;
  };
  return { ...problem, equation: { ...equation, f: fqp, fqp } };
}

/** Strengthens f from nearly nothing. For a singular perturbation, this is continuation in its small parameter. */
export function byStrength(problem: Problem, from?: Grid): Grid | undefined {
  const { a, b } = problem;
  const start = from ?? lineStart(problem, evenBreaks(a, b, 4));
  if (!evaluate(problem, start, true)) return undefined;
  const [f, q, p] = [equations.residual, equations.q, equations.p].map((values) =>
    maxAbs(values.subarray(0, start.y.length - 2)),
  );
  const strength = Math.max((f / naturalSize(problem) + q) * (b - a) ** 2, p * (b - a));
  return follow((t) => weakened(problem, t), start, Math.min(0.1, 2 / strength));
}

/** Raises the data of the conditions from those of a constant, together with f. */
export function byConditions(problem: Problem): Grid | undefined {
  const { a, b, left, right } = problem;
  const { u, v } = straightLine(problem);
  const level = u + (v * (b - a)) / 2;
  const eased = (condition: Condition, t: number): Condition => ({
    ...condition,
    gamma: t * condition.gamma + (1 - t) * condition.alpha * level,
  });
  const problemAt = (t: number): Problem => ({
    ...weakened(problem, t ** 0.25),
    left: eased(left, t),
    right: eased(right, t),
  });
  return follow(problemAt, lineStart(problemAt(1e-6), evenBreaks(a, b, 4)), 1e-6);
}

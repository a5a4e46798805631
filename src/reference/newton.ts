import type { Problem } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import { equations, evaluate } from './collocation';
import { exhausted } from './effort';
import { moved, sizeOf, type Grid } from './grid';
import { factor, solve } from './jacobian';

export interface Converged extends Grid {
  /** The largest |u|. */
  size: number;
  /** The size of the last correction. */
  noise: number;
  iterations: number;
}

const LEAST_DAMPING = 1e-3;
/** Below this share of the solution, a correction that will not shrink is round-off. */
const NOISE_LEVEL = 1e-6;
/** Where f jumps with u, a coarse mesh may have no exact solution. One this close still shows where to refine. */
const CHATTER_LEVEL = 0.03;

let step = new Float64Array(0);
let nextStep = new Float64Array(0);

/**
 * Damped Newton on a fixed mesh. A step is accepted if the correction after it, by the same Jacobian, is smaller
 * (Deuflhard's natural monotonicity test), which does not depend on how the equations are scaled.
 */
export function newton(
  problem: Problem,
  start: Grid,
  tolerance: number,
  most = problem.equation.jumps ? 10 : 40,
): Converged | undefined {
  const { breaks } = start;
  if (step.length < start.y.length)
    [step, nextStep] = [new Float64Array(2 * start.y.length), new Float64Array(2 * start.y.length)];
  const startSize = sizeOf(breaks, start.y);
  let grid = start;
  let damping = 1;
  let length = NaN;
  let fresh = true;
  for (let iterations = 1; iterations <= most && !exhausted(); iterations++) {
    if (fresh) {
      if (!evaluate(problem, grid, true)) return undefined;
      factor(breaks);
      solve(problem, breaks, equations.residual, step);
      length = sizeOf(breaks, step);
      const size = sizeOf(breaks, grid.y);
      if (length <= tolerance * size) return finished(moved(grid, 1, step), size, length, iterations);
      // An exact solution needs no step, even where the Jacobian is singular.
      if (!Number.isFinite(length))
        return maxAbs(equations.residual.subarray(0, grid.y.length)) === 0
          ? finished(grid, size, 0, iterations)
          : undefined;
    }
    for (;;) {
      const trial = moved(grid, damping, step);
      const defined = evaluate(problem, trial, false);
      if (defined) solve(problem, breaks, equations.residual, nextStep);
      const nextLength = defined ? sizeOf(breaks, nextStep) : Infinity;
      const contraction = nextLength / length;
      if (contraction <= 1 - damping / 4) {
        const size = sizeOf(breaks, trial.y);
        if (nextLength <= tolerance * size) return finished(moved(trial, 1, nextStep), size, nextLength, iterations);
        // No relative tolerance is met on the way to u = 0, so go there at once.
        if (size < 1e-10 * startSize)
          return newton(problem, { breaks, y: new Float64Array(start.y.length) }, tolerance, most);
        fresh = contraction > 0.02;
        [grid, damping, length] = [trial, Math.min(1, 3 * damping), nextLength];
        [step, nextStep] = [nextStep, step];
        break;
      }
      const size = sizeOf(breaks, grid.y);
      if (fresh && length <= NOISE_LEVEL * size)
        return finished(grid, size, Math.max(length, defined ? nextLength : 0), iterations);
      if (!fresh) {
        fresh = true;
        break;
      }
      damping *= defined ? Math.max(0.1, Math.min(0.5, damping / (2 * contraction))) || 0.1 : 0.4;
      if (damping < LEAST_DAMPING) return chattering(grid, length, iterations);
    }
  }
  return problem.equation.jumps ? chattering(grid, length, most) : undefined;
}

function chattering(grid: Grid, length: number, iterations: number): Converged | undefined {
  const size = sizeOf(grid.breaks, grid.y);
  return length <= CHATTER_LEVEL * size ? finished(grid, size, length, iterations) : undefined;
}

/** One full step, which solves a linear problem. */
export function linearSolution(problem: Problem, start: Grid): Converged | undefined {
  if (!evaluate(problem, start, true)) return undefined;
  const y = new Float64Array(start.y.length);
  factor(start.breaks);
  solve(problem, start.breaks, equations.residual, y);
  for (let n = 0; n < y.length; n++) y[n] += start.y[n];
  const size = sizeOf(start.breaks, y);
  return Number.isFinite(size) ? finished({ breaks: start.breaks, y }, size, 0, 1) : newton(problem, start, 1e-10);
}

const finished = ({ breaks, y }: Grid, size: number, noise: number, iterations: number): Converged => ({
  breaks,
  y,
  size,
  noise,
  iterations,
});

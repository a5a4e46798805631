import { valueAt, type Piecewise } from '../numerics/piecewise';
import type { Problem } from '../numerics/problem';
import { equations, evaluate } from './collocation';
import { exhausted } from './effort';
import { moved, sizeOf, type Grid } from './grid';
import { factor, solve } from './jacobian';
import { S } from './tables';

const MOST_ITERATIONS = 50;

/**
 * Newton's method on the equations times Π (1 + size²/‖u − known‖²), which repels it from the known solutions
 * (Farrell, Birkisson and Funke). That only rescales each step. The norm is taken at the breaks.
 */
export function deflated(problem: Problem, start: Grid, known: Piecewise[], size: number): Grid | undefined {
  const { breaks } = start;
  const avoided = known.map((curve) => breaks.map((x) => valueAt(curve, x)));
  const step = new Float64Array(start.y.length);
  let grid = start;
  for (let iteration = 0; iteration < MOST_ITERATIONS && !exhausted(); iteration++) {
    if (!evaluate(problem, grid, true)) return undefined;
    factor(breaks);
    solve(problem, breaks, equations.residual, step);
    const [length, height] = [sizeOf(breaks, step), Math.max(size, sizeOf(breaks, grid.y))];
    if (!(height < 1e5 * size && length < Infinity)) return undefined;
    if (length < 1e-5 * height) return grid;
    let pull = 0;
    for (const values of avoided) {
      let [square, along] = [0, 0];
      for (let i = 0; i < breaks.length; i++) {
        square += (grid.y[i * S] - values[i]) ** 2;
        along += (grid.y[i * S] - values[i]) * step[i * S];
      }
      pull += (2 * along) / (square * (1 + square / (breaks.length * size * size)));
    }
    const wanted = 1 / (1 + pull);
    grid = moved(grid, Math.sign(wanted) * Math.min(Math.abs(wanted), height / length), step);
  }
  return undefined;
}

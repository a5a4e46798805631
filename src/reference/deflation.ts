import { valueAt, type Piecewise } from '../numerics/piecewise';
import type { Problem } from '../numerics/problem';
import { extentOf } from './extent';
import { sizeOf, type Grid } from './grid';
import { findCorrection } from './newton';
import { S } from './tables';
import type { Workspace } from './workspace';

const MOST_ITERATIONS = 50;
/** An iterate this many times the expected size has run away. */
const RUNAWAY = 1e5;
/** A step below this share of the iterate is close enough for plain Newton to take over. */
const TOLERANCE = 1e-5;

/**
 * Newton's method on the equations times Π (1 + size²/‖u − known‖²), which repels it from the known solutions
 * (Farrell, Birkisson and Funke). That only rescales each step. The norm is taken at the breaks.
 */
export function deflated(
  { kernel, budget }: Workspace,
  problem: Problem,
  start: Grid,
  known: Piecewise[],
  size: number,
): Grid | undefined {
  const { breaks } = start;
  const avoided = known.map((curve) => breaks.map((x) => valueAt(curve, x)));
  const step = new Float64Array(start.y.length);
  // Moved in place, since a search takes thousands of these steps.
  const grid = { breaks, y: start.y.slice() };
  for (let iteration = 0; iteration < MOST_ITERATIONS && !budget.exhausted; iteration++) {
    if (!findCorrection(kernel, problem, grid, step)) return undefined;
    const length = sizeOf(breaks, step);
    const height = Math.max(size, extentOf(grid).range, Math.abs(grid.y[0] - start.y[0]));
    if (!(height < RUNAWAY * size && length < Infinity)) return undefined;
    if (length < TOLERANCE * height) return grid;
    let pull = 0;
    for (const values of avoided) {
      let square = 0;
      let along = 0;
      for (let i = 0; i < breaks.length; i++) {
        square += (grid.y[i * S] - values[i]) ** 2;
        along += (grid.y[i * S] - values[i]) * step[i * S];
      }
      pull += (2 * along) / (square * (1 + square / (breaks.length * size * size)));
    }
    const wanted = 1 / (1 + pull);
    const factor = Math.sign(wanted) * Math.min(Math.abs(wanted), height / length);
    for (let n = 0; n < step.length; n++) grid.y[n] += factor * step[n];
  }
  return undefined;
}

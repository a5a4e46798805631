import { valueAt } from '../numerics/piecewise';
import type { Problem } from '../numerics/problem';
import { coarsened, split } from './adapt';
import { equations, evaluate } from './collocation';
import { pieceErrors } from './defect';
import { curveOf, moved, sizeOf, type Grid } from './grid';
import { factor, solve } from './jacobian';

/** A problem for each t, where t runs from 0 to 1 over a parameter's range. */
export type Family = (t: number) => Problem;

/** A solution on a branch, with the way on from it. */
export interface Station {
  t: number;
  grid: Grid;
  /** u at evenly spaced points from a to b. */
  samples: Float64Array;
  /** du/dt, as a change of the grid and at those points. It is unbounded at a fold. */
  rate: Float64Array;
  rateSamples: Float64Array;
  /** Whether t grows on the way on, as 1 or −1. */
  heading: number;
  /** The sign of the Jacobian's determinant. */
  orientation: number;
}

const SAMPLES = 41;
const MESH_TOLERANCE = 1e-8;
const MOST_PIECES = 300;

export function samplesOf(grid: Grid): Float64Array {
  const curve = curveOf(grid);
  const [a, b] = [grid.breaks[0], grid.breaks[grid.breaks.length - 1]];
  return Float64Array.from({ length: SAMPLES }, (_, i) => valueAt(curve, a + ((b - a) * i) / (SAMPLES - 1)));
}

const mean = (one: Float64Array, other: Float64Array): number =>
  one.reduce((sum, value, i) => sum + value * other[i], 0) / SAMPLES;

/** The grid's numbers on the problem's interval, which may move with t. */
function on({ a, b }: Problem, { breaks, y }: Grid): Grid {
  const [from, to] = [breaks[0], breaks[breaks.length - 1]];
  return {
    breaks:
      from === a && to === b ? breaks : breaks.map((x) => (x === to ? b : a + ((b - a) * (x - from)) / (to - from))),
    y,
  };
}

/** Newton's correction at fixed t, and du/dt, from one factorization. */
function linearized(
  family: Family,
  t: number,
  start: Grid,
): (Pick<Station, 'grid' | 'rate' | 'orientation'> & { correction: Float64Array }) | undefined {
  const dt = t > 0.5 ? -1e-7 : 1e-7;
  const [problem, beside] = [family(t), family(t + dt)];
  const grid = on(problem, start);
  if (!(problem.b > problem.a) || !evaluate(beside, on(beside, grid), false)) return undefined;
  const shifted = equations.residual.slice(0, grid.y.length);
  if (!evaluate(problem, grid, true)) return undefined;
  const [correction, rate] = [new Float64Array(grid.y.length), new Float64Array(grid.y.length)];
  factor(grid.breaks);
  solve(problem, grid.breaks, equations.residual, correction);
  const orientation = Math.sign(
    solve(
      problem,
      grid.breaks,
      shifted.map((value, n) => (value - equations.residual[n]) / dt),
      rate,
    ),
  );
  return Number.isFinite(sizeOf(grid.breaks, rate)) ? { grid, correction, rate, orientation } : undefined;
}

export function stationAt(family: Family, t: number, grid: Grid, heading: number): Station | undefined {
  const found = linearized(family, t, grid);
  return (
    found && {
      ...found,
      t,
      heading,
      samples: samplesOf(found.grid),
      rateSamples: samplesOf({ ...found.grid, y: found.rate }),
    }
  );
}

/** Refines where the defect asks for it, and coarsens where it allows. */
function remeshed(problem: Problem, grid: Grid, unit: number): Grid | undefined {
  const errors = pieceErrors(problem, grid);
  const size = Math.max(sizeOf(grid.breaks, grid.y), 1e-3 * unit);
  const finer = split(grid, (i) => (errors[i] > MESH_TOLERANCE * size ? 2 : 1));
  if (finer.breaks.length > MOST_PIECES) return undefined;
  return finer === grid ? coarsened({ ...grid, errors, size }, MESH_TOLERANCE) : finer;
}

/**
 * Keller's pseudo-arclength step: go `length` along the tangent, and correct at right angles to it. `unit` is the
 * change in u that counts as much as the whole range of t. Nothing if the step is too long for the branch's bend.
 */
export function step(family: Family, from: Station, length: number, unit: number): Station | undefined {
  const along = (samples: Float64Array, t: number): number => mean(from.rateSamples, samples) / unit ** 2 + t;
  const speed = Math.sqrt(along(from.rateSamples, 1));
  let t = from.t + (from.heading * length) / speed;
  let grid = moved(from.grid, t - from.t, from.rate);
  for (let iteration = 0; iteration < 8; iteration++) {
    const found = linearized(family, t, grid);
    if (!found) return undefined;
    const [correction, rate] = [found.correction, found.rate].map((y) => samplesOf({ ...found.grid, y }));
    const dt = -along(correction, 0) / along(rate, 1);
    const change = found.correction.map((value, n) => value + dt * found.rate[n]);
    const distance = Math.hypot(dt, sizeOf(found.grid.breaks, change) / unit);
    if (!(distance < length + 1e-6)) return undefined;
    [t, grid] = [t + dt, moved(found.grid, 1, change)];
    if (distance > 1e-8) continue;
    const cosine = along(rate, 1) / speed / Math.sqrt(mean(rate, rate) / unit ** 2 + 1);
    const adapted = Math.abs(cosine) > 0.97 ? remeshed(family(t), on(family(t), grid), unit) : undefined;
    return adapted && stationAt(family, t, adapted, from.heading * Math.sign(cosine));
  }
  return undefined;
}

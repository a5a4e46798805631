import { maxAbs } from '../../numerics/vectors';
import { Collocation } from './collocation';
import type { Equations } from './equations';
import { moved, topsAt, type Grid } from './grid';
import { evenedOut, leadersOf, lengthIn, sizesOf, unitsOf } from './sizes';
import { K } from './tables';

export interface Converged {
  grid: Grid;
  sizes: Float64Array;
  /** For each entry of z, the size of the last correction. */
  noise: Float64Array;
  /** Linearized at or near the solution. */
  collocation: Collocation;
  iterations: number;
}

/** A start that needs more is left for a better one. */
const MOST_ITERATIONS = 40;
/** Whether a step helps is judged leniently too, as if no unknown were smaller than this share of the largest. */
const LENIENCY = 1e-2;
/** Below this length, a correction that will not shrink is round-off. */
const NOISE_LEVEL = 1e-6;
/** An unknown that is all round-off never settles, so the others wait for it only this many steps. */
const MOST_WAITS = 4;
/** An unknown that has shrunk to this share of its former size is on its way to 0, where no relative tolerance is met. */
const VANISHING_LEVEL = 1e-12;
/** A Jacobian is kept while it shrinks each correction to this share of the one before. */
const REUSE_CONTRACTION = 0.05;
/** If even this share of a step does not help, the iteration has stalled. */
const LEAST_DAMPING = 1e-3;
const DAMPING_RECOVERY = 3;

/** Aims at the damping that a quadratic model of the failed step finds best, within bounds since that is rough. */
const dampingCut = (damping: number, contraction: number): number =>
  contraction < Infinity ? Math.max(0.1, Math.min(0.5, damping / (2 * contraction))) : 0.3;

/** Sets to 0 each unknown that has vanished beside its `peaks`, which this keeps up to date. */
function dropVanished(grid: Grid, sizes: Float64Array, peaks: Float64Array): boolean {
  const { orders, size: n, breaks, y } = grid;
  let dropped = false;
  leadersOf(grid).forEach((first, u) => {
    peaks[first] = Math.max(peaks[first], sizes[first]);
    if (!(sizes[first] < VANISHING_LEVEL * peaks[first])) return;
    const end = first + (orders[u] ?? 1);
    for (let i = 0; i < breaks.length; i++) y.fill(0, i * n + first, i * n + end);
    for (let i = 0; u < orders.length && i + 1 < breaks.length; i++)
      y.fill(0, topsAt(grid, i) + u * K, topsAt(grid, i) + (u + 1) * K);
    sizes.fill(0, first, end);
    peaks[first] = 0;
    dropped = true;
  });
  return dropped;
}

/**
 * Damped Newton on a fixed mesh, until a correction is within `tolerance` of each entry's size. A step is accepted if
 * the correction after it, by the same Jacobian, is smaller (Deuflhard's natural monotonicity test).
 */
export function newton(
  equations: Equations,
  start: Grid,
  tolerance: number,
  mostIterations = MOST_ITERATIONS,
): Converged | undefined {
  const collocation = new Collocation(equations, start);
  let grid = start;
  let sizes = sizesOf(grid);
  const peaks = sizes.slice();
  let correction = new Float64Array(grid.y.length);
  let next = new Float64Array(grid.y.length);
  let changes = sizes;
  let damping = 1;
  let fresh = true;
  let waits = 0;
  const ended = (last: Grid, iterations: number): Converged => ({
    grid: last,
    sizes: sizesOf(last),
    noise: changes,
    collocation,
    iterations,
  });

  for (let iterations = 1; iterations <= mostIterations && !equations.budget.exhausted; iterations++) {
    if (fresh) {
      if (!collocation.evaluate(grid, correction, unitsOf(grid, sizes))) return undefined;
      // An exact solution needs no step, even where the Jacobian is singular.
      if (maxAbs(correction) > 0) collocation.solve(grid, correction);
      changes = sizesOf(grid, correction);
    }
    const reach = sizes.map((size, e) => Math.max(size, changes[e]));
    const strict = unitsOf(grid, reach);
    const lenient = unitsOf(
      grid,
      evenedOut(grid, reach).map((size, e) => (sizes[e] > 0 || size > LENIENCY * strict[0] ? size : 0)),
      LENIENCY,
    );
    const strictLength = lengthIn(strict, changes);
    const length = lengthIn(lenient, changes);
    if (!(length < Infinity)) return undefined;
    if (strictLength <= tolerance || (length <= tolerance && ++waits > MOST_WAITS))
      return ended(moved(grid, 1, correction), iterations);

    for (;;) {
      const trial = moved(grid, damping, correction);
      const after = collocation.evaluate(trial, next) && sizesOf(trial, collocation.solve(trial, next));
      const contraction = after
        ? Math.min(lengthIn(strict, after) / strictLength, lengthIn(lenient, after) / length)
        : Infinity;
      if (after && contraction <= 1 - damping / 4) {
        [correction, next] = [next, correction];
        grid = trial;
        sizes = sizesOf(grid);
        changes = after;
        fresh = dropVanished(grid, sizes, peaks) || contraction > REUSE_CONTRACTION;
        damping = Math.min(1, DAMPING_RECOVERY * damping);
        break;
      }
      // An old Jacobian may be to blame, not the step's length.
      if (!fresh) {
        fresh = true;
        break;
      }
      if (length <= NOISE_LEVEL) return ended(grid, iterations);
      damping *= dampingCut(damping, contraction);
      if (!(damping >= LEAST_DAMPING)) return undefined;
    }
  }
  return undefined;
}

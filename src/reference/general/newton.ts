import { copyOf, zeros } from '../../numerics/pool';
import { maxAbs } from '../../numerics/vectors';
import { Collocation } from './collocation';
import type { Equations } from './equations';
import { moved, topsAt, type Grid } from './grid';
import { commonSize, leadersOf, lengthIn, sizesOf, unitsOf } from './sizes';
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
/** Rows whose weights are off by this factor may cost a correction half its digits. */
const MISJUDGED = 1e8;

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

/** Two ways to measure a correction. */
interface Yardsticks {
  /** Each entry by its own size. */
  strict: Float64Array;
  /** An unknown that is still 0, or tiny, may grow as the others settle, and that is no sign of a bad step. */
  lenient: Float64Array;
}

function yardsticksFor(grid: Grid, sizes: Float64Array, changes: Float64Array): Yardsticks {
  const reach = zeros(sizes.length);
  for (let e = 0; e < reach.length; e++) reach[e] = Math.max(sizes[e], changes[e]);
  const least = LENIENCY * commonSize(grid, reach);
  const known = zeros(reach.length);
  for (let e = 0; e < reach.length; e++) if (sizes[e] > 0 || reach[e] > least) known[e] = reach[e];
  return { strict: unitsOf(grid, reach), lenient: unitsOf(grid, known, LENIENCY) };
}

function isMisjudged(units: Float64Array, truer: Float64Array): boolean {
  const ratios = units.map((unit, e) => unit / truer[e]);
  return Math.max(...ratios) > MISJUDGED * Math.min(...ratios);
}

type Progress = 'going' | 'converged' | 'failed';

/**
 * Damped Newton, a step at a time. A step is accepted if the correction after it, by the same Jacobian, is smaller
 * (Deuflhard's natural monotonicity test).
 */
class DampedNewton {
  readonly collocation: Collocation;
  grid: Grid;
  /** The size of each entry of the correction at `grid`. */
  changes: Float64Array;
  private sizes: Float64Array;
  private readonly peaks: Float64Array;
  private correction: Float64Array;
  /** The correction after a trial step. */
  private next: Float64Array;
  /** Those by which to linearize anew. Without them, the Jacobian in hand is kept. */
  private units: Float64Array | undefined;
  private damping = 1;
  private waits = 0;

  constructor(equations: Equations, start: Grid) {
    this.collocation = new Collocation(equations, start);
    this.grid = start;
    this.changes = this.sizes = sizesOf(start);
    this.peaks = copyOf(this.sizes);
    this.correction = zeros(start.y.length);
    this.next = zeros(start.y.length);
    this.units = unitsOf(start, this.sizes);
  }

  iterate(tolerance: number): Progress {
    const { collocation, grid, correction, units } = this;
    if (units) {
      if (!collocation.evaluate(grid, correction, units)) return 'failed';
      // An exact solution needs no step, even where the Jacobian is singular.
      if (maxAbs(correction) > 0) collocation.solve(grid, correction);
      this.changes = sizesOf(grid, correction);
    }
    const yardsticks = yardsticksFor(grid, this.sizes, this.changes);
    const length = lengthIn(yardsticks.lenient, this.changes);
    if (!(length < Infinity)) return 'failed';
    const settled = length <= tolerance && ++this.waits > MOST_WAITS;
    if (!settled && lengthIn(yardsticks.strict, this.changes) > tolerance) return this.takeDampedStep(yardsticks);
    this.grid = moved(grid, 1, correction);
    return 'converged';
  }

  private takeDampedStep({ strict, lenient }: Yardsticks): Progress {
    const { collocation, changes, units } = this;
    const by = (yardstick: Float64Array, after: Float64Array): number =>
      lengthIn(yardstick, after) / lengthIn(yardstick, changes);
    do {
      const trial = moved(this.grid, this.damping, this.correction);
      const after = collocation.evaluate(trial, this.next) && sizesOf(trial, collocation.solve(trial, this.next));
      const contraction = after ? Math.min(by(strict, after), by(lenient, after)) : Infinity;
      if (after && contraction <= 1 - this.damping / 4) return this.accept(trial, after, contraction);
      if (units && lengthIn(lenient, changes) <= NOISE_LEVEL) return 'converged';
      // An old Jacobian may be to blame, or one whose rows were weighed before the unknowns had sizes.
      if (!units || isMisjudged(units, strict)) {
        this.units = strict;
        return 'going';
      }
      this.damping *= dampingCut(this.damping, contraction);
    } while (this.damping >= LEAST_DAMPING);
    return 'failed';
  }

  private accept(trial: Grid, changes: Float64Array, contraction: number): Progress {
    const spare = this.correction;
    this.correction = this.next;
    this.next = spare;
    this.grid = trial;
    this.sizes = sizesOf(trial);
    this.changes = changes;
    const stale = dropVanished(trial, this.sizes, this.peaks) || contraction > REUSE_CONTRACTION;
    this.units = stale ? unitsOf(trial, this.sizes) : undefined;
    this.damping = Math.min(1, DAMPING_RECOVERY * this.damping);
    return 'going';
  }
}

/** Solves on a fixed mesh, until a correction is within `tolerance` of each entry's size. */
export function newton(
  equations: Equations,
  start: Grid,
  tolerance: number,
  mostIterations = MOST_ITERATIONS,
): Converged | undefined {
  const run = new DampedNewton(equations, start);
  for (let iterations = 1; iterations <= mostIterations && !equations.budget.exhausted; iterations++) {
    const progress = run.iterate(tolerance);
    const { grid, changes: noise, collocation } = run;
    if (progress === 'converged') return { grid, sizes: sizesOf(grid), noise, collocation, iterations };
    if (progress === 'failed') break;
  }
  return undefined;
}

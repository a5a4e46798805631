import { valueInPiece, type Piecewise } from '../../numerics/piecewise';
import { copyOf, zeros } from '../../numerics/pool';
import { maxAbs } from '../../numerics/vectors';
import { halved, resolve, type Failure, type Resolved } from './adapt';
import { Collocation } from './collocation';
import { curvesOf } from './curves';
import type { Equations } from './equations';
import { topsAt, type Grid } from './grid';
import { newton, type Converged } from './newton';
import { commonSize, leadersOf, sizesOf, unitsOf } from './sizes';
import { K, nodes } from './tables';

export interface Verified {
  /** On the mesh that was good enough. */
  coarse: Resolved;
  /** On that mesh, halved. */
  fine: Converged;
  curves: Piecewise[];
  /** For each entry of z. */
  errors: number[];
  /** The largest error of an unknown that is not 0, as a share of its size. */
  error: number;
  /** By how much round-off is amplified. Near 1e16, the Jacobian is singular. */
  condition: number;
}

/** The error to reach, as a share of each unknown's size. */
const TARGET = 1e-9;
/** The first mesh is refined to this tolerance, since halving it gains far more than is lacking. */
const FIRST_TOLERANCE = 3e-7;
/** Two meshes that disagree by more than this share have found an artefact, not a solution. */
const WORST = 1e-5;
/** The halved mesh starts from a solution, so Newton's method has little left to do. */
const CHECK_ITERATIONS = 12;
/** Between the breaks, halving the pieces of a resolved curve gains at least this factor. */
const RIPPLE_GAIN = 12;
/** At the breaks a difference shows something rough, on which halving may gain as little as a fifth. */
const ROUGH_LOSS = 4;
/** Roundings that a well-conditioned solve was seen to stay within. */
const ROUNDINGS = 50;
/** Roundings of t have either sign, so at most about this share of their effects is left. */
const SHIFTS_LEFT = 0.5;
/** An unknown within a few of its errors of 0 counts as 0, if it is also below this share of the largest. */
const NEGLIGIBLE = 1e-10;

/** The error of a curve, from its difference to one with pieces twice as long. */
function difference(coarse: Piecewise, fine: Piecewise): number {
  let largest = 0;
  for (let i = 0; i + 1 < fine.breaks.length; i++) {
    for (let t = -1; t <= 1; t += 0.5) {
      const outer = (t - 1) / 2 + (i % 2);
      const gap = Math.abs(valueInPiece(fine, i, t) - valueInPiece(coarse, i >> 1, outer));
      largest = Math.max(largest, Math.abs(outer) === 1 ? ROUGH_LOSS * gap : gap / RIPPLE_GAIN);
    }
  }
  return largest;
}

/** Adds to the terms of each equation what rounding t does to it, in roundings: |t| times the slope of w. */
function addShifts(grid: Grid, terms: Float64Array): void {
  const { orders, breaks, y } = grid;
  for (let i = 0, at = topsAt(grid, 0); i + 1 < breaks.length; i++) {
    const reach = Math.abs(breaks[i]) / (breaks[i + 1] - breaks[i]);
    for (let u = 0; u < orders.length; u++, at += K)
      for (let j = 1; j < K; j++)
        terms[at + j] += (SHIFTS_LEFT * reach * Math.abs(y[at + j] - y[at + j - 1])) / (nodes[j] - nodes[j - 1]);
  }
}

/** For each entry, its response to a disturbance as large as the terms of each equation and condition. */
function responseOf({ grid, collocation }: Converged): Float64Array {
  const terms = copyOf(collocation.terms);
  const gaps = (grid.breaks.length - 1) * grid.size;
  addShifts(grid, terms);
  // Lopsided, so that no symmetry hides a mode. The gaps' errors do not add up, so their signs vary.
  for (let i = 0; i < terms.length; i++)
    terms[i] *= i < gaps ? Math.sin(i * i) : 0.3 + ((i - gaps) / (terms.length - gaps)) ** 2;
  return maxAbs(terms) > 0 ? sizesOf(grid, collocation.solve(grid, terms)) : zeros(grid.size);
}

/** The least pivot. An unknown that is 0 but for round-off has no size by which its rows could be weighed. */
function pivotOf(equations: Equations, { grid, sizes, collocation }: Converged, counted: number[]): number {
  const leaders = leadersOf(grid);
  if (counted.length === leaders.length) return collocation.pivot;
  const own = sizes.map((size, e) => (counted.includes(leaders.findLast((first) => first <= e) ?? 0) ? size : 0));
  const other = new Collocation(equations, grid);
  other.evaluate(grid, zeros(grid.y.length), unitsOf(grid, own));
  return other.pivot;
}

function checked(equations: Equations, coarse: Resolved, tolerance: number): Verified | undefined {
  const fine = newton(equations, halved(coarse.grid), TARGET / 10, CHECK_ITERATIONS);
  if (!fine) return undefined;
  const { grid, sizes, noise } = fine;
  const curves = curvesOf(grid);
  const before = curvesOf(coarse.grid);
  const response = responseOf(fine);
  // A piece that was too short to split keeps its own error.
  const unsplit = maxAbs(coarse.errors) > tolerance ? ROUGH_LOSS * maxAbs(coarse.errors) : 0;
  const errors: number[] = [];
  for (let e = 0; e < sizes.length; e++) {
    const gap =
      e < curves.length ? difference(before[e], curves[e]) : ROUGH_LOSS * Math.abs(grid.y[e] - coarse.grid.y[e]);
    errors.push(gap + noise[e] + unsplit * sizes[e] + Number.EPSILON * (ROUNDINGS * sizes[e] + response[e]));
  }
  const floor = NEGLIGIBLE * commonSize(grid, sizes);
  const isZero = (e: number): boolean => sizes[e] === 0 || (sizes[e] <= 10 * errors[e] && errors[e] <= floor);
  const counted = leadersOf(grid).filter((e) => !isZero(e));
  const error = maxAbs(counted.map((e) => errors[e] / sizes[e]));
  const condition = maxAbs([1 / pivotOf(equations, fine, counted), ...counted.map((e) => response[e] / sizes[e])]);
  return { coarse, fine, curves, errors, error, condition: Number.isNaN(condition) ? Infinity : condition };
}

/** Takes a start to full accuracy, and checks the result on a mesh twice as fine. It may still not be accurate. */
export function verified(equations: Equations, start: Grid, pieces?: number): Verified | Failure {
  let best: Verified | undefined;
  for (let tolerance = FIRST_TOLERANCE, round = 0; round < 4; round++, tolerance /= 30) {
    const coarse = resolve(equations, best?.fine.grid ?? start, tolerance, { pieces });
    if (typeof coarse === 'string') return best ?? coarse;
    const next = checked(equations, coarse, tolerance);
    if (!next) break;
    const improved = !best || next.error < best.error / 2;
    if (!best || next.error < best.error) best = next;
    if (!improved || next.error <= TARGET) break;
  }
  return best ?? (equations.budget.exhausted ? 'work' : 'diverged');
}

export const isAccurate = ({ error }: Verified): boolean => error <= WORST;

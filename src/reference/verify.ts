import { valueInPiece, type Piecewise } from '../numerics/piecewise';
import { evaluateAt, type Problem } from '../numerics/problem';
import { resolve, split, type Failure } from './adapt';
import { leverOf, RIPPLE_GAIN } from './defect';
import { allowance } from './extent';
import { curveOf, piecesOf, sizeOf, type Grid } from './grid';
import type { Kernel } from './kernel';
import { newton, type Converged } from './newton';
import { checks, K, nodes, rowTimes, S } from './tables';
import type { Workspace } from './workspace';

export interface Verified {
  /** The mesh that was good enough, from which to start on a neighbouring problem. */
  grid: Grid;
  /** The solution on that mesh, halved. */
  fine: Converged;
  curve: Piecewise;
  errorEstimate: number;
  /** The part of that which is due to round-off. */
  roundOff: number;
  /** By how much round-off is amplified. Near 1e16, the Jacobian is singular. */
  condition: number;
}

/** The error to reach, as a share of the solution's range. */
export const TARGET = 1e-9;
/** Two meshes that disagree by more than this share have found an artefact, not a solution. */
const WORST = 1e-5;
/** With more amplification, round-off alone comes close to that share. */
const SINGULAR_CONDITION = 1e10;
/** The halved mesh starts from a solution, so Newton's method has little left to do. */
const CHECK_ITERATIONS = 12;
/** Roundings of the range, and of u itself, that a well-conditioned solve was seen to stay within. */
const RANGE_ROUNDINGS = 500;
const SIZE_ROUNDINGS = 4;
/** Round-off is an estimate, so an error of this many times it may still be nothing else. */
const ROUND_OFF_MARGIN = 10;

/**
 * The error of a curve, from its difference to one with pieces twice as long. At the breaks both are far more accurate
 * than between them, unless f is rough or the problem sensitive; so only the ripple in between is discounted.
 */
function difference(coarse: Piecewise, fine: Piecewise): number {
  let largest = 0;
  for (let i = 0, outer = 0; i < fine.breaks.length - 1; i++) {
    if (fine.breaks[i] >= coarse.breaks[outer + 1]) outer++;
    const width = coarse.breaks[outer + 1] - coarse.breaks[outer];
    for (let t = -1; t < 1; t += 0.7) {
      const offset = fine.breaks[i] - coarse.breaks[outer] + ((t + 1) / 2) * (fine.breaks[i + 1] - fine.breaks[i]);
      const gap = Math.abs(valueInPiece(fine, i, t) - valueInPiece(coarse, outer, (2 * offset) / width - 1));
      largest = Math.max(largest, offset === 0 ? gap : gap / RIPPLE_GAIN);
    }
  }
  return largest;
}

/** The response, by the Jacobian in hand, to a disturbance as large as the equation's own terms. */
function conditionOf(kernel: Kernel, problem: Problem, { breaks, y, size }: Converged): number {
  const { q, p } = kernel.equations;
  const { a, b } = problem;
  const unit = size || 1;
  const disturbance = new Float64Array(y.length);
  for (let i = 0; i < breaks.length - 1; i++) {
    const level = size ? Math.max(Math.abs(y[i * S]), Math.abs(y[i * S + S])) : 1;
    const slope = Math.max(Math.abs(y[i * S + 1]), Math.abs(y[i * S + S + 1]));
    for (let j = 0, n = i * S + 2; j < K; j++, n++) {
      // Lopsided, so that no symmetry hides a mode from it.
      const share = (breaks[i] - a + (breaks[i + 1] - breaks[i]) * nodes.at[j]) / (b - a);
      const terms = Math.abs(y[n]) + Math.abs(q[n]) * level + Math.abs(p[n]) * slope + unit / (b - a) ** 2;
      disturbance[n] = terms * (0.3 + share * (1 + 0.7 * share));
    }
  }
  const response = new Float64Array(y.length);
  kernel.solve(problem, breaks, disturbance, response);
  return sizeOf(breaks, response) / unit || Infinity;
}

/**
 * Whether u runs through a value at which f is infinite, where both meshes may agree on a curve that is no solution.
 * The mesh collapses there, and a slight shift of u takes nearly all of f away.
 */
function crossesPole({ equation, a, b }: Problem, { breaks, y, range }: Converged): boolean {
  for (let i = 1; i < breaks.length - 2; i++) {
    const h = breaks[i + 1] - breaks[i];
    if (h > 1e-5 * (b - a) || Math.min(breaks[i] - a, b - breaks[i + 1]) < 1e3 * h) continue;
    const sizeOfF = (shift: number): number =>
      Math.abs(evaluateAt(equation.f, breaks[i], y[i * S] + shift, y[i * S + 1]).f);
    if (sizeOfF(0) > 10 * Math.max(sizeOfF(0.01 * range), sizeOfF(-0.01 * range))) return true;
  }
  return false;
}

/** The error from rounding x, in units of one rounding: the curve shifts, and so does each jump of u''. */
function shiftError(problem: Problem, { breaks, y, range }: Converged): number {
  const { a, b } = problem;
  let total = (range * Math.max(Math.abs(a), Math.abs(b))) / (b - a);
  for (let i = 1; i < breaks.length - 1; i++) {
    const jump = rowTimes(checks.plain, 0, y, i * S + 2) - rowTimes(checks.plain, K, y, (i - 1) * S + 2);
    total += Math.abs(jump * breaks[i]) * leverOf(problem, breaks, i);
  }
  return total;
}

function roundOffOf(problem: Problem, fine: Converged, condition: number): number {
  const ofSize = fine.size * Math.min(1 / Number.EPSILON, SIZE_ROUNDINGS + condition + Math.sqrt(piecesOf(fine)));
  return Number.EPSILON * (ofSize + RANGE_ROUNDINGS * fine.range + shiftError(problem, fine));
}

/** Takes a start to full accuracy, and checks the result on a mesh twice as fine. It may still not be accurate. */
export function verified(work: Workspace, problem: Problem, start: Grid, mostPieces?: number): Verified | Failure {
  let best: Verified | undefined;
  for (let tolerance = TARGET / 3, round = 0; round < 4; round++, tolerance /= 30) {
    const grid = resolve(work, problem, best?.fine ?? start, tolerance, mostPieces);
    if (typeof grid === 'string') return best ?? grid;
    const halved = split(grid, () => 2);
    const fine = newton(work, problem, halved, TARGET / 30, CHECK_ITERATIONS);
    if (!fine || crossesPole(problem, fine)) break;
    const curve = curveOf(fine);
    const condition = conditionOf(work.kernel, problem, fine);
    const gap = difference(curveOf(grid), curve);
    const roundOff = roundOffOf(problem, fine, condition);
    const errorEstimate = Math.max(gap, ...grid.errors) + fine.noise + roundOff;
    const improved = !best || errorEstimate < best.errorEstimate / 2;
    if (!best || errorEstimate < best.errorEstimate) best = { grid, fine, curve, errorEstimate, roundOff, condition };
    if (!improved || gap <= Math.max(TARGET * fine.range, ROUND_OFF_MARGIN * roundOff)) break;
  }
  return best ?? (work.budget.exhausted ? 'work' : 'diverged');
}

export const isSingular = ({ condition }: Verified): boolean => condition > SINGULAR_CONDITION;

/** Round-off is held against |u|, since a level solution has no range. Any other error is held against the range. */
export const isAccurate = ({ errorEstimate, roundOff, fine }: Verified): boolean =>
  errorEstimate <= Math.min(WORST * fine.size, allowance(fine, WORST) + ROUND_OFF_MARGIN * roundOff);

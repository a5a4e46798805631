import { newPoint, type Ends, type Point, type Problem } from '../numerics/problem';
import { canSplit, piecesOf, type Grid } from './grid';
import { checks, K, S } from './tables';

// A piece is judged by the defect u'' − f at its K + 1 check points. A smooth defect makes a local ripple. A jump or a
// singularity leaves a net kick in u', which is felt far away.

/** Halving a piece shrinks its ripple by up to 2^12. This much of that is counted on. */
export const RIPPLE_GAIN = 100;
/** The defect changes sign at every Gauss point, so it is taken for a wave of this many radians over the piece. */
const RIPPLE_PHASE = 4 * K;

/** Radians of a free oscillation that one piece may span. */
const PHASE_PER_PIECE = 7;
/** By how much h²q may change within a piece where it is negative. */
const MOST_Q_CHANGE = 5;

/** The share of a piece by which to keep off a break, where f may jump, and off an end, where it may be singular. */
const BREAK_MARGIN = 1e-12;
const END_MARGIN = 1e-6;
/** A margin below this share of |x| could be lost in rounding. */
const LEAST_MARGIN = 4 * Number.EPSILON;

/** Beside a fixed value a kick has little effect on u. This share of the interval, as a floor, keeps u' accurate too. */
const LEAST_LEVER = 1e-3;
/** That floor is at most this many widths of the piece, so that refining ends where u' is infinite. */
const LEAST_LEVER_IN_PIECES = 1e10;
/** There is no floor for a piece below this share of |x|, in which it would magnify the rounding of x. */
const BLURRED = 1e-6;
/** Where u goes as a power of the distance from an end, a piece there misses less than this many times what it holds. */
const END_PIECE_LOSS = 2;

const MIDDLE = K / 2;
const { plain, once, twice } = checks;

/** The shift in x that takes check point j of piece i just inside the piece. */
function inwardShift(breaks: Float64Array, i: number, j: number, x: number): number {
  const atEnd = j === 0 ? i === 0 : i === breaks.length - 2;
  const margin = (breaks[i + 1] - breaks[i]) * (atEnd ? END_MARGIN : BREAK_MARGIN);
  return (j === 0 ? 1 : -1) * Math.max(margin, LEAST_MARGIN * Math.abs(x));
}

/** Puts `at` on the curve at check point j of piece i, and returns u'' there. */
function placeOnCurve(at: Point, { breaks, y }: Grid, i: number, j: number): number {
  const n = i * S;
  const h = breaks[i + 1] - breaks[i];
  let curvature = 0;
  let first = 0;
  let second = 0;
  for (let m = 0; m < K; m++) {
    curvature += plain[j * K + m] * y[n + 2 + m];
    first += once[j * K + m] * y[n + 2 + m];
    second += twice[j * K + m] * y[n + 2 + m];
  }
  const x = breaks[i] + h * checks.at[j];
  const shift = j === 0 || j === K ? inwardShift(breaks, i, j, x) : 0;
  at.x = x + shift;
  at.v = y[n + 1] + h * first + shift * curvature;
  at.u = y[n] + h * (checks.at[j] * y[n + 1] + h * second) + shift * (at.v - (shift * curvature) / 2);
  return curvature;
}

/** The defect that it takes to make a ripple of height 1. */
const stiffness = ({ q, p }: Point, h: number): number =>
  (RIPPLE_PHASE * RIPPLE_PHASE) / (h * h) + (RIPPLE_PHASE * Math.abs(p)) / h + Math.abs(q);

/** A bound on how fast a disturbance dies away, per unit of x. */
const decayRate = ({ q, p }: Point): number => Math.abs(p) + Math.sqrt(Math.abs(q));

const spansTooManyWaves = ({ q, p }: Point, h: number): boolean => h * h * (-q - (p * p) / 4) > PHASE_PER_PIECE ** 2;

const frequencyVariesTooMuch = (firstQ: number, lastQ: number, h: number): boolean =>
  h * h * Math.abs(Math.min(0, lastQ) - Math.min(0, firstQ)) > MOST_Q_CHANGE;

/** Rounding u moves f by q times that, which no mesh can mend. */
const beyondRoundOff = (defect: number, { u, q }: Point): number =>
  Math.abs(defect) > Number.EPSILON * Math.abs(q * u) ? defect : 0;

/** The distance over which a kick in u' on piece i builds up an error in u, if nothing damps it. */
export function leverOf({ a, b, left, right }: Ends, breaks: Float64Array, i: number): number {
  // A mixed condition acts like a fixed value that lies β/α further out.
  const toLeft = breaks[i + 1] - a + Math.abs(left.beta / left.alpha);
  const toRight = b - breaks[i] + Math.abs(right.beta / right.alpha);
  const h = breaks[i + 1] - breaks[i];
  const floor = h < BLURRED * Math.abs(breaks[i]) ? 0 : Math.min(LEAST_LEVER * (b - a), LEAST_LEVER_IN_PIECES * h);
  return Math.max(Math.min(toLeft, toRight, b - a), floor);
}

function pieceError(problem: Problem, grid: Grid, i: number, at: Point): number {
  const { equation } = problem;
  const h = grid.breaks[i + 1] - grid.breaks[i];
  let ripple = 0;
  let kick = 0;
  let leastRate = Infinity;
  let firstQ = 0;
  for (let j = 0; j <= K; j++) {
    const curvature = placeOnCurve(at, grid, i, j);
    equation.fqp(at);
    if (!Number.isFinite(at.f)) {
      // A singularity may lie at a break, or at the middle, which halving makes one.
      if (j === 0 || j === MIDDLE || j === K) continue;
      return Infinity;
    }
    if (!Number.isFinite(at.q + at.p)) at.q = at.p = 0;
    // Even a solution that does not oscillate needs these two tests, or a resonance would go unseen.
    if (j === MIDDLE && spansTooManyWaves(at, h)) return Infinity;
    if (j === K - 1 && equation.linear && frequencyVariesTooMuch(firstQ, at.q, h)) return Infinity;
    if (j === 1) firstQ = at.q;
    const defect = beyondRoundOff(curvature - at.f, at);
    ripple = Math.max(ripple, Math.abs(defect) / stiffness(at, h));
    kick += checks.weights[j] * defect;
    leastRate = Math.min(leastRate, decayRate(at));
  }
  const reach = Math.min(leverOf(problem, grid.breaks, i), 1 / leastRate);
  return Math.max(ripple / RIPPLE_GAIN, Math.abs(kick) * h * reach);
}

/** Beside a fixed value, where f may be infinite, the last piece that floating point allows is judged by its rise. */
function endPieceError({ left, right }: Ends, { breaks, y }: Grid, i: number): number {
  const fixed = (i === 0 && left.beta === 0) || (i === breaks.length - 2 && right.beta === 0);
  return fixed && !canSplit(breaks, i) ? END_PIECE_LOSS * Math.abs(y[i * S + S] - y[i * S]) : Infinity;
}

export function pieceErrors(problem: Problem, grid: Grid): Float64Array {
  const errors = new Float64Array(piecesOf(grid));
  const at = newPoint();
  for (let i = 0; i < errors.length; i++)
    errors[i] = Math.min(pieceError(problem, grid, i, at), endPieceError(problem, grid, i));
  return errors;
}

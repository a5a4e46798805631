import { valueAt, type Piecewise } from '../numerics/piecewise';
import { evaluateAt, fixedValue, type Condition, type Problem } from '../numerics/problem';
import { last } from '../numerics/vectors';
import { stateAt } from './continuum';
import { canSplit, curveOf, fittedGrid, leastWidth, piecesOf, regrid, type Grid } from './grid';
import { SIDES, type Side } from './singularEnd';
import { S } from './tables';
import { TARGET, verified, type Verified } from './verify';
import type { Workspace } from './workspace';

// Doubles come no nearer to an end at x = 1 than 1e-16, where (1 − x)^(1/3) is still 5e-6. No mesh resolves the rest.
// So the interval is cut a little short, and from the cut to the end u is taken to be a power of the distance: a tail.

/** The cut, in widths of the narrowest piece. Rounding x leaves five digits of the distance there. */
const NEAR_CUT = 64;
/** The cut for the check. Its error is at least twice as large, if what the power leaves out goes as t^(1/6) or faster. */
const FAR_CUT = 64 * NEAR_CUT;
/** Only toward x = 0 do doubles allow more. These reach 1e-128 of the interval, whose square is still a number. */
const MOST_HALVINGS = 300;
/** Newton's steps for the condition at a cut. The start is good to a few digits, and each step doubles them. */
const STEPS = 3;
/** The tail's defect is only sampled, and its effect is a guess where f depends on u. */
const DEFECT_MARGIN = 4;
/** Of f, for the solves at both cuts, which the budget of a first start would not cover. */
const EVALUATIONS = 1e5;

/** u = value + rise · (t / reach)^power, for t = x − end from 0 to `reach`. */
interface Tail {
  end: number;
  value: number;
  reach: number;
  rise: number;
  power: number;
  /** That the tail meets the rest of the curve, to first order in the changes of u and u' at the cut. */
  condition: Condition;
  /** By how much it does not yet. */
  gap: number;
}

const endOf = ({ a, b }: Problem, side: Side): number => (side === 'left' ? a : b);

/** The power that has the curve's u' and u'' where the grid ends. */
function tailOf(problem: Problem, side: Side, grid: Grid): Tail {
  const end = endOf(problem, side);
  const value = fixedValue(problem[side]) ?? NaN;
  const cut = side === 'left' ? grid.breaks[0] : last(grid.breaks);
  const reach = cut - end;
  const { u, v } = stateAt(grid, side);
  const { f, q, p } = evaluateAt(problem.equation.fqp, cut, u, v);
  const power = 1 + (reach * f) / v;
  const rise = (reach * v) / power;
  const gap = u - value - rise;
  const alpha = 1 + q * (reach / power) ** 2;
  const beta = (reach * (1 + reach * p - 2 * power)) / power ** 2;
  return { end, value, reach, rise, power, gap, condition: { alpha, beta, gamma: alpha * u + beta * v - gap } };
}

/** From the cut to the end, halving the distance as long as doubles can. */
function breaksOf({ end, reach }: Tail): number[] {
  const breaks = new Set<number>();
  for (let t = reach; end + t !== end && breaks.size < MOST_HALVINGS; t /= 2) breaks.add(end + t);
  return [...breaks, end];
}

const riseAt = ({ reach, rise, power }: Tail, t: number): number => rise * (t / reach) ** power;

/** How far u may be from the tail, by the defect u'' − f at its breaks. This shows a pole that lies just beyond the end. */
function tailError({ equation }: Problem, tail: Tail): number {
  const { end, value, power, gap } = tail;
  let total = 0;
  let latest = 0;
  const places = breaksOf(tail).slice(0, -1);
  for (const x of places) {
    const t = x - end;
    const rise = riseAt(tail, t);
    const { f } = evaluateAt(equation.f, x, value + rise, (power * rise) / t);
    latest = Math.abs(power * (power - 1) * rise - t * t * f);
    total += Math.LN2 * latest;
  }
  const unresolved = places.length < MOST_HALVINGS ? 0 : riseAt(tail, places[MOST_HALVINGS - 1] - end);
  // Past the last break, the defect is taken to stay the same share of u''.
  return Math.abs(gap) + Math.abs(unresolved) + DEFECT_MARGIN * (total + latest / power);
}

function tailCurve(tail: Tail): Piecewise {
  const breaks = Float64Array.from(breaksOf(tail)).sort();
  const distances = breaks.map((x) => x - tail.end);
  const least = tail.reach > 0 ? distances[1] : distances[distances.length - 2];
  // The piece at the end is straight. That is exact where it holds no double but its own two ends.
  const rise = (t: number): number => (t / least < 1 ? (t / least) * riseAt(tail, least) : riseAt(tail, t));
  return { ...curveOf(fittedGrid(distances, (t) => tail.value + rise(t))), breaks };
}

function joined(parts: Piecewise[]): Piecewise {
  const inOrder = parts.toSorted((one, other) => one.breaks[0] - other.breaks[0]);
  return {
    breaks: Float64Array.from(new Set(inOrder.flatMap(({ breaks }) => [...breaks]))),
    terms: S,
    coefficients: Float64Array.from(inOrder.flatMap(({ coefficients }) => [...coefficients])),
  };
}

/** The same function, from a to b only. */
function clipped(grid: Grid, a: number, b: number): Grid {
  const breaks = Float64Array.from(new Set([...grid.breaks, a, b])).sort();
  const [from, to] = [breaks.indexOf(a), breaks.indexOf(b)];
  return { breaks: breaks.slice(from, to + 1), y: regrid(grid, breaks).y.slice(from * S, to * S + 2) };
}

/** Solves with a tail on each of `sides`, cut this many `widths` from the end. */
function solvedWithCut(
  work: Workspace,
  problem: Problem,
  start: Grid,
  sides: Side[],
  widths: number,
): Verified | undefined {
  const margin = (side: Side): number =>
    sides.includes(side) ? widths * leastWidth(endOf(problem, side), problem.b - problem.a) : 0;
  const inner = { ...problem, a: problem.a + margin('left'), b: problem.b - margin('right') };
  if (!(inner.a < inner.b)) return undefined;
  let grid = clipped(start, inner.a, inner.b);
  for (let step = 1; ; step++) {
    for (const side of sides) inner[side] = tailOf(problem, side, grid).condition;
    const solved = verified(work, inner, grid);
    if (typeof solved === 'string') return undefined;
    grid = solved.grid;
    const tails = sides.map((side) => tailOf(problem, side, solved.fine));
    // Any other power never comes to the end's value.
    if (!tails.every(({ power }) => power > 0)) return undefined;
    if (step < STEPS) continue;
    const errorEstimate = tails.reduce((total, tail) => total + tailError(problem, tail), solved.errorEstimate);
    return { ...solved, curve: joined([solved.curve, ...tails.map(tailCurve)]), errorEstimate };
  }
}

/** Whether the mesh can get no finer beside a fixed value, while u still has a way to go. */
function needsTail(problem: Problem, side: Side, { fine }: Verified): boolean {
  const i = side === 'left' ? 0 : piecesOf(fine) - 1;
  const rise = Math.abs(fine.y[i * S + S] - fine.y[i * S]);
  return problem[side].beta === 0 && !canSplit(fine.breaks, i) && rise > TARGET * fine.range;
}

/** The same solution with a tail at each end that needs one, if that makes it more accurate. */
export function withTails(work: Workspace, problem: Problem, plain: Verified): Verified {
  const sides = SIDES.filter((side) => needsTail(problem, side, plain));
  if (sides.length === 0) return plain;
  work.budget.extend(EVALUATIONS);
  const [near, far] = [NEAR_CUT, FAR_CUT].map((cut) => solvedWithCut(work, problem, plain.grid, sides, cut));
  if (!near || !far) return plain;
  // The problem may amplify what is wrong at a cut, and only another cut shows by how much.
  const gaps = near.curve.breaks.map((x) => Math.abs(valueAt(near.curve, x) - valueAt(far.curve, x)));
  const errorEstimate = near.errorEstimate + Math.max(...gaps);
  // A start for other problems has to span the whole interval.
  return errorEstimate < plain.errorEstimate ? { ...near, grid: plain.grid, errorEstimate } : plain;
}

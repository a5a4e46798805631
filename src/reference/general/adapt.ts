import { copyOf, zeros } from '../../numerics/pool';
import { needsOfPiece } from './collocation';
import type { Equations } from './equations';
import { resampled, sampled, type Grid, type Shape } from './grid';
import { newton, type Converged } from './newton';
import { pieceErrors } from './pieceErrors';
import { sizesOf } from './sizes';
import { K } from './tables';

export interface Resolved extends Converged {
  /** For each piece, the largest error that it adds to an unknown, as a share of that unknown's spread. */
  errors: Float64Array;
}

export type Failure = 'diverged' | 'mesh' | 'work';

const MOST_PIECES = 3000;
/** In doubles, for the mesh before it is halved: 40 MB. */
const MOST_NUMBERS = 5e6;
/** Enough to grade a mesh down to 1e-40 of the interval. */
const MOST_ROUNDS = 32;
const MOST_PARTS = 5;
/** Pieces are cut to come this factor under the tolerance, which spares most of them another round. */
const MARGIN = 10;
/** A piece of this many roundings of t still has distinct Gauss points when it is halved. */
const LEAST_WIDTH = 400 * Number.EPSILON;
/** While a mesh is far too coarse its worst piece spoils the others, so only those within this share of it are split. */
const SPOILT = 1e-5;
/** An end piece this much worse than its neighbour holds a layer or a singularity, and is cut at these shares. */
const STANDS_OUT = 30;
const GRADING = [1 / 27, 1 / 9, 1 / 3];
/** Newton's tolerance over the mesh's. */
const SHARPER = 1e-2;

/** Where to cut piece i, as shares of it. */
function cutsOf(errors: Float64Array, i: number, tolerance: number): number[] {
  const parts = Math.min(MOST_PARTS, Math.ceil(((MARGIN * errors[i]) / tolerance) ** (1 / (K + 1))));
  const standsOut = (neighbour: number): boolean => parts === MOST_PARTS && errors[i] > STANDS_OUT * errors[neighbour];
  if (i === 0 && standsOut(1)) return GRADING;
  if (i === errors.length - 1 && standsOut(i - 1)) return GRADING.map((share) => 1 - share).reverse();
  const cuts = [];
  for (let part = 1; part < parts; part++) cuts.push(part / parts);
  return cuts;
}

export function refined({ breaks }: Pick<Grid, 'breaks'>, errors: Float64Array, tolerance: number): Float64Array {
  const isSplittable = (i: number): boolean =>
    breaks[i + 1] - breaks[i] > (LEAST_WIDTH / GRADING[0]) * Math.abs(breaks[i]);
  let worst = 0;
  for (let i = 0; i < errors.length; i++) if (isSplittable(i)) worst = Math.max(worst, errors[i]);
  const finer = [breaks[0]];
  for (let i = 0; i < errors.length; i++) {
    if (errors[i] > Math.max(tolerance, SPOILT * worst) && isSplittable(i))
      for (const share of cutsOf(errors, i, tolerance)) finer.push(breaks[i] + share * (breaks[i + 1] - breaks[i]));
    finer.push(breaks[i + 1]);
  }
  return copyOf(finer);
}

/** A start needs no more than this tolerance, or these rounds and pieces. */
const FOR_A_SHAPE = { tolerance: 1e-4, rounds: 6, pieces: 200 };

/** A shape on its grid's mesh, with the pieces split that are too long to hold it. */
export function fitted(equations: Equations, start: Grid, shape: Shape): Grid {
  const { tolerance, rounds, pieces } = FOR_A_SHAPE;
  let grid = start;
  for (let round = 0; round < rounds; round++) {
    const errors = pieceErrors(
      equations,
      { grid, sizes: sizesOf(grid), noise: new Float64Array(grid.size) },
      tolerance,
    );
    const breaks = refined(grid, errors, tolerance);
    if (breaks.length === grid.breaks.length || breaks.length > pieces) break;
    grid = sampled(equations, breaks, shape);
  }
  return grid;
}

export function halved(grid: Grid): Grid {
  const breaks = zeros(2 * grid.breaks.length - 1);
  for (let i = 0; i < breaks.length; i++) breaks[i] = (grid.breaks[i >> 1] + grid.breaks[(i + 1) >> 1]) / 2;
  return resampled(grid, breaks);
}

/** Without each break whose two pieces would still be good enough as one. */
export function thinned({ anchors }: Equations, { grid, errors }: Resolved, tolerance: number): Float64Array {
  const { breaks } = grid;
  const joined = (i: number, piece: number): number =>
    errors[piece] * ((breaks[i + 1] - breaks[i - 1]) / (breaks[piece + 1] - breaks[piece])) ** (K + 2);
  let dropped = -1;
  return breaks.filter((t, i) => {
    if (anchors.includes(t) || dropped === i - 1 || Math.max(joined(i, i - 1), joined(i, i)) > tolerance / 4)
      return true;
    dropped = i;
    return false;
  });
}

interface Limits {
  pieces?: number;
  iterations?: number;
}

/** Solves, and splits pieces until each adds less than `tolerance` to the error, or cannot be split. */
export function resolve(equations: Equations, start: Grid, tolerance: number, limits: Limits = {}): Resolved | Failure {
  const wanted = limits.pieces === undefined ? MOST_PIECES : limits.pieces + equations.anchors.length;
  const mostPieces = Math.min(wanted, MOST_NUMBERS / needsOfPiece(equations).numbers);
  let grid = start;
  for (let round = 0, iterations = 0; round < MOST_ROUNDS && grid.breaks.length <= mostPieces; round++) {
    const solved = newton(equations, grid, SHARPER * tolerance, limits.iterations);
    if (!solved) return equations.budget.exhausted ? 'work' : 'diverged';
    iterations = Math.max(iterations, solved.iterations);
    const errors = pieceErrors(equations, solved, tolerance);
    const breaks = refined(solved.grid, errors, tolerance);
    const { sizes, noise, collocation } = solved;
    if (breaks.length === grid.breaks.length)
      return { grid: solved.grid, sizes, noise, collocation, iterations, errors };
    grid = resampled(solved.grid, breaks);
  }
  return 'mesh';
}

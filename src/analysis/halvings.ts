import { located, type Located } from '../findings/located';
import { boundaryOf, uses } from '../methods/catalog';
import { boundaryNames, type BoundaryName } from '../methods/endRows';
import { varied, type Task } from '../methods/run';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import { involvesSlope } from '../numerics/problem';
import { maxDistance } from '../numerics/vectors';
import type { Solution } from '../reference/types';
import { errorOn, NO_POINT, noiseOfSolution, truthOf, usualOrder, type MeshError } from './meshStudy';

/** The largest error of a curve. `noise` if it may be round-off or the reference's own; `none` if there is no curve. */
export type Measured = { kind: 'error'; error: number; ratio?: number } | { kind: 'noise' | 'none' };

export interface Halving {
  N: number;
  h: number;
  /** Its ratio is the error of the mesh before, divided by this one's. */
  error: Measured;
  sample?: Located;
  /** Richardson's extrapolation from this mesh and the one before, at that one's points. */
  extrapolated: { error: Measured; sample?: Located };
}

/** The table that books print: the limit on meshes that each halve h. */
export interface Halvings {
  rows: Halving[];
  /** The order that the extrapolation assumes. */
  order: number;
  /** The point of every mesh at which the samples are taken. */
  x: number;
  /** The errors under each rule, where a condition needs one. */
  boundaries?: { boundary: BoundaryName; errors: Measured[] }[];
}

export const ROWS = 6;
const SAMPLE_DIGITS = 8;
/** In intervals: how coarse the first mesh may be made, and how fine it may be for the table to come at once. */
const COARSEST = 4;
const FINEST_FIRST = 160;
const FALLBACK = 5;
/** The scene's own mesh has at most this many rows above it. */
const MOST_ABOVE = 3;
/** A ratio is printed to three digits, so its errors must be this many times their noise. */
const CLEAR_RATIO = 10;

/** How near to a whole number an observed order must be, to be taken for it. */
const WHOLE = 0.1;

/** Meshes that include the scene's own, unless that is too fine. */
export function meshesAround(N: number, finestFirst = FINEST_FIRST): number[] {
  let intervals = N - 1;
  for (let above = 0; above < MOST_ABOVE && intervals % 2 === 0 && intervals >= 2 * COARSEST; above++) intervals /= 2;
  const first = intervals > finestFirst ? FALLBACK : intervals;
  return Array.from({ length: ROWS }, (_, row) => first * 2 ** row + 1);
}

function measured(points: MeshError[], noise: number): Measured[] {
  const exceeds = ({ error, roundOff }: MeshError, factor: number): boolean => error > factor * (roundOff + noise);
  return points.map((point, row) => {
    if (!exceeds(point, 1)) return { kind: point.u ? 'noise' : 'none' };
    const before = points[row - 1];
    const clear = row > 0 && exceeds(before, CLEAR_RATIO) && exceeds(point, CLEAR_RATIO);
    return { kind: 'error', error: point.error, ratio: clear ? before.error / point.error : undefined };
  });
}

/** The scheme's order, unless the last two ratios show a higher one: its leading error term may vanish on a problem. */
function orderToAssume(errors: Measured[], usual: number): number {
  const orders = errors.flatMap((each) => (each.kind === 'error' && each.ratio ? Math.log2(each.ratio) : [])).slice(-2);
  const whole = Math.round(orders[1]);
  return whole > usual && orders.every((order) => Math.abs(order - whole) <= WHOLE) ? whole : usual;
}

/** How the limits on the meshes are laid out as vectors. */
interface Tabulation {
  meshes: number[];
  /** Of the interval. */
  length: number;
  /** How far off the solution may be, and the scheme's order. */
  noise: number;
  usual: number;
  /** The solution on a mesh of N points. */
  exact(N: number): Float64Array;
  /** A limit at the points of the mesh before its own. */
  coarsened(u: Float64Array): Float64Array;
  /** The number that the table prints of a limit on N points: where it stands, and its unit. */
  sample(N: number): { index: number; unit: number };
}

/** Richardson's u_h + (u_h − u_2h)/(2^order − 1), in which the leading term of the error cancels. */
function extrapolate(
  points: MeshError[],
  row: number,
  order: number,
  { meshes, exact, coarsened }: Tabulation,
): MeshError {
  const coarse = points[row - 1];
  const fine = points[row];
  if (!coarse?.u || !fine.u) return NO_POINT;
  const finer = coarsened(fine.u);
  const weight = 1 / (2 ** order - 1);
  const u = coarse.u.map((value, i) => finer[i] + weight * (finer[i] - value));
  return {
    u,
    error: maxDistance(u, exact(meshes[row - 1])),
    roundOff: fine.roundOff + weight * (fine.roundOff + coarse.roundOff),
  };
}

/** The place, on a mesh of N points, of the first mesh's middle point. */
export const middleOn = (N: number, [first]: number[]): number => (((first - 1) >> 1) * (N - 1)) / (first - 1);

export function tabulated(points: MeshError[], tabulation: Tabulation): Pick<Halvings, 'rows' | 'order'> {
  const { meshes, length, noise, usual, sample } = tabulation;
  const errors = measured(points, noise);
  const order = orderToAssume(errors, usual);
  const extrapolated = points.map((_, row) => extrapolate(points, row, order, tabulation));
  const extrapolatedErrors = measured(extrapolated, noise);
  function sampleOf({ u, roundOff }: MeshError, N: number): Located | undefined {
    if (!u) return undefined;
    const { index, unit } = sample(N);
    return located(unit * u[index], unit * roundOff, SAMPLE_DIGITS);
  }
  const rows = meshes.map((N, row) => ({
    N,
    h: length / (N - 1),
    error: errors[row],
    sample: sampleOf(points[row], N),
    extrapolated: { error: extrapolatedErrors[row], sample: sampleOf(extrapolated[row], meshes[row - 1]) },
  }));
  return { rows, order };
}

export function* halvings(
  task: Task,
  solution: Solution,
  others: Solution[],
): Generator<undefined, Halvings | undefined> {
  const { problem, settings } = task;
  const usual = usualOrder(task);
  // Steps that adapt do not halve with the mesh.
  if (usual === undefined) return undefined;
  const meshes = meshesAround(settings.N);
  const meshOf = (N: number): Float64Array => uniformMesh(problem.a, problem.b, N).x;
  const compared = uses(settings.method, 'boundary') && involvesSlope(problem);
  const own = boundaryOf(settings);
  const byRule = new Map((compared ? boundaryNames : [own]).map((boundary) => [boundary, [] as MeshError[]]));
  for (const [boundary, points] of byRule)
    for (const N of meshes) yield void points.push(errorOn(varied(task, { boundary, N }), solution, others));

  const noise = Math.min(...[...byRule.values()].map((each) => noiseOfSolution(each, truthOf(solution))));
  return {
    ...tabulated(byRule.get(own) ?? [], {
      meshes,
      length: problem.b - problem.a,
      noise,
      usual,
      exact: (N) => meshOf(N).map((x) => valueAt(solution.curve, x)),
      coarsened: (u) => u.filter((_, i) => i % 2 === 0),
      sample: (N) => ({ index: middleOn(N, meshes), unit: 1 }),
    }),
    x: meshOf(meshes[0])[middleOn(meshes[0], meshes)],
    boundaries: compared
      ? [...byRule].map(([boundary, each]) => ({ boundary, errors: measured(each, noise) }))
      : undefined,
  };
}

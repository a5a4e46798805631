import { matrixNoise, plainNoise, referenceNoise } from '../findings/noise';
import { limitFrom } from '../findings/settling';
import { catalog, type SchemeName } from '../methods/catalog';
import { varied, type Task } from '../methods/run';
import type { Settings } from '../methods/types';
import { fixedSteps, isAdaptive } from '../numerics/integrators';
import { uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import { involvesSlope } from '../numerics/problem';
import { last, maxDistance, rangeOf } from '../numerics/vectors';
import type { Solution } from '../reference/types';

/** The settings that make one line of the study. The first names it. */
export type Scheme = Partial<Pick<Settings, 'difference' | 'integrator' | 'method'>>;

/** How the error falls with h. */
export type MeshOrder =
  | { kind: 'cannot-tell' }
  /** The integrator chooses its own steps, so it has no order in h. */
  | { kind: 'adaptive' }
  /** None of the finer meshes, up to `to` points, has a limit near the solution. */
  | { kind: 'no-limit'; to: number }
  /**
   * The two halvings from `from` points to `to` divide the error by these ratios, which settle on no order.
   * `drowned` if finer meshes show only noise.
   */
  | { kind: 'unsteady'; ratios: [number, number]; from: number; to: number; drowned: boolean }
  | { kind: 'exact'; within: number }
  /** Over the halvings from `from` points to `to`. `usual` is the scheme's order, given only where this one is lower. */
  | { kind: 'order'; order: number; from: number; to: number; usual?: number };

export interface MeshSeries {
  /** The difference, integrator or method. */
  scheme: string;
  h: number[];
  /** NaN where the method found no limit, or that of another solution. */
  errors: number[];
  finding: MeshOrder;
}

/** What errors are measured from: a solution's values, and how far off they may be. */
export interface Truth {
  u: Float64Array;
  noise: number;
}

export const truthOf = (solution: Solution): Truth => ({ u: solution.u, noise: referenceNoise(solution) });

export interface MeshError {
  u?: Float64Array;
  error: number;
  /** Of the limit alone. */
  roundOff: number;
}

export const MESHES = [6, 11, 21, 41, 81, 161, 321, 641, 1281, 2561];
export const NO_POINT: MeshError = { error: NaN, roundOff: NaN };

/** Two methods that agree bound each other's error, with this margin. It may be far under the reference's estimate. */
export const AGREEING_MARGIN = 10;
/** The last two halvings must agree on the order to this, and the one before them to three times this. */
const AGREEMENT = 0.1;
/** A limit that is off by more of a solution's range may be another solution, which the search has missed. */
export const STRAYED = 0.5;
/** The share of the range that round-off in the matrix takes on the finest mesh. */
const EXACT = matrixNoise(last(MESHES));
/** An order this far under the scheme's is not just on its way there. */
const LOWER = 0.3;

const ORDERS = { central: 2, forward: 1, backward: 1 };

const usualOrders: Record<SchemeName, (task: Task) => number | undefined> = {
  integrator: ({ settings: { integrator } }) => (isAdaptive(integrator) ? undefined : fixedSteps[integrator].order),
  elements: () => 2,
  polynomial: () => undefined,
  // A difference for u′ lowers the order only if f has u′ in it, and a boundary rule only if a condition has.
  difference({ problem, settings }) {
    if (settings.boundary === 'first-order' && involvesSlope(problem)) return 1;
    return ORDERS[problem.equation.mentions.v ? settings.difference : 'central'];
  },
};

/** The power of h with which the error of a method's limit should fall, if h decides it. */
export const usualOrder = (task: Task): number | undefined =>
  usualOrders[catalog[task.settings.method].limit.scheme](task);

/** A limit that is off by more than the share `reach` of the solution's range does not count. */
export function errorOn(task: Task, solution: Solution, others: Solution[], reach = STRAYED): MeshError {
  const { a, b, equation } = task.problem;
  const limit = limitFrom(task, solution);
  if (!limit) return NO_POINT;
  const { x } = uniformMesh(a, b, task.settings.N);
  const distanceFrom = ({ curve }: Solution): number =>
    maxDistance(
      limit.u,
      x.map((at) => valueAt(curve, at)),
    );
  const error = distanceFrom(solution);
  const strayed = !equation.linear && error > reach * rangeOf(solution.u) + limit.noise + referenceNoise(solution);
  if (strayed || others.some((other) => distanceFrom(other) < error)) return NO_POINT;
  return { u: limit.u, error, roundOff: limit.noise + plainNoise(solution.u) };
}

/** Round-off that a run amplifies can hide a true mesh error, so an exact scheme must do better than that. */
const isExact = (points: MeshError[], { u }: Truth): boolean =>
  points.every(({ error, roundOff }, i) => error <= Math.min(roundOff, EXACT * rangeOf(u) + MESHES[i] * plainNoise(u)));

/** How far off the reference may be, given the errors on finer and finer meshes. */
export const noiseOfSolution = (points: MeshError[], { noise }: Truth): number =>
  Math.min(noise, AGREEING_MARGIN * last(points).error || Infinity);

/** NaN for those that may be round-off, or the reference's own. */
function clearErrors(points: MeshError[], solution: Truth): number[] {
  const noise = noiseOfSolution(points, solution);
  return points.map(({ error, roundOff }) => (error > roundOff + noise ? error : NaN));
}

/** `points` are for the first so many of the meshes. */
export function orderOf(points: MeshError[], solution: Truth, usual: number | undefined): MeshOrder {
  if (usual === undefined) return { kind: 'adaptive' };
  if (isExact(points, solution)) return { kind: 'exact', within: Math.max(...points.map(({ error }) => error)) };
  const clear = clearErrors(points, solution);
  const orders = clear.map((error, i) => Math.log2(clear[i - 1] / error));
  const i = orders.findLastIndex((order, i) => Number.isFinite(order + orders[i - 1]));
  if (i < 0)
    return points.slice(points.length / 2).every(({ error }) => Number.isNaN(error))
      ? { kind: 'no-limit', to: MESHES[points.length - 1] }
      : { kind: 'cannot-tell' };
  const order = orders[i];
  const stretch = { from: MESHES[i - 2], to: MESHES[i] };
  const disagrees = (back: number, slack: number): boolean => Math.abs(orders[i - back] - order) > slack;
  if (disagrees(1, AGREEMENT) || disagrees(2, 3 * AGREEMENT) || order <= AGREEMENT)
    return {
      kind: 'unsteady',
      ratios: [2 ** orders[i - 1], 2 ** order],
      ...stretch,
      drowned: last(points).error >= 0 && Number.isNaN(last(clear)),
    };
  return { kind: 'order', order, ...stretch, usual: order < usual - LOWER ? usual : undefined };
}

/** The error of the method's limit on finer and finer meshes. Each run starts at the solution. */
export function* meshSeries(
  task: Task,
  solution: Solution,
  others: Solution[],
  scheme: Scheme,
): Generator<undefined, MeshSeries> {
  const points: MeshError[] = [];
  for (const N of MESHES) yield void points.push(errorOn(varied(task, { ...scheme, N }), solution, others));
  return {
    scheme: Object.values(scheme)[0],
    h: MESHES.map((N) => (task.problem.b - task.problem.a) / (N - 1)),
    errors: points.map(({ error }) => error),
    finding: orderOf(points, truthOf(solution), usualOrder(varied(task, scheme))),
  };
}

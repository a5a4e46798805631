import type { History } from '../methods/types';
import { valueAt } from '../numerics/piecewise';
import { maxDistance, rangeOf, spansTheMesh } from '../numerics/vectors';
import type { Solution } from '../reference/types';
import { plainNoise, referenceNoise } from './noise';

/** How a run stands to the true solutions. */
export interface Errors {
  /** The solution nearest to the run's last whole iterate. */
  nearest: Solution;
  /** Its values at the mesh points. */
  exact: Float64Array;
  /** Whether the run ends near that solution. */
  approaches: boolean;
  /** An error below this may be the solution's own, or round-off. */
  noise: number;
  /** max |limit − exact|, if the mesh's own limit is known. */
  meshError?: number;
  /** max |u_k − exact| */
  error(k: number): number;
  /** max |u_k − limit|, if the limit is known. */
  iterationError(k: number): number | undefined;
}

/** Within this share of a solution's range, a curve looks like it on a figure. */
export const NEAR = 0.1;
/** A constant has no range. A run is near one once it has come this share of its first distance close. */
export const NEAR_A_CONSTANT = 0.01;
/** A few hundred points tell the solutions apart. */
export const ROUGH_POINTS = 300;

/** How far from a solution a curve is still near it. Scaling or shifting u or x changes nothing. */
function reachOf(solution: Solution, firstDistance: number): number {
  const range = rangeOf(solution.u);
  const noise = referenceNoise(solution) + plainNoise(solution.u);
  return range > noise ? NEAR * range : Math.max(noise, NEAR_A_CONSTANT * firstDistance || 0);
}

function roughDistance(x: Float64Array, u: Float64Array, { curve }: Solution): number {
  const stride = Math.ceil(x.length / ROUGH_POINTS);
  let largest = 0;
  for (let i = 0; i < x.length; i += stride) largest = Math.max(largest, Math.abs(u[i] - valueAt(curve, x[i])) || 0);
  return largest;
}

/** A drag measures run after run on one mesh. */
const sampled = new WeakMap<Solution, { x: Float64Array; values: Float64Array }>();

function onMesh(solution: Solution, x: Float64Array): Float64Array {
  const known = sampled.get(solution);
  if (known?.x.length === x.length && maxDistance(known.x, x) === 0) return known.values;
  const values = x.map((at) => valueAt(solution.curve, at));
  sampled.set(solution, { x: x.slice(), values });
  return values;
}

export function remembered<T>(compute: (k: number) => T): (k: number) => T {
  const known: T[] = [];
  return (k) => (known[k] ??= compute(k));
}

/** `limit` is the solution of the mesh's own equations, where it is known. */
export function measure(
  { x, iterates }: Pick<History, 'x'> & { iterates: { u: Float64Array }[] },
  solutions: Solution[],
  limit?: Float64Array,
): Errors | undefined {
  if (solutions.length === 0 || iterates.length === 0) return undefined;
  const final = (iterates.findLast(({ u }) => spansTheMesh(u)) ?? iterates[0]).u;
  const distances = solutions.length > 1 ? solutions.map((solution) => roughDistance(x, final, solution)) : [0];
  const nearest = solutions[distances.indexOf(Math.min(...distances))];
  const exact = onMesh(nearest, x);
  const error = remembered((k) => maxDistance(iterates[k].u, exact));
  const fromLimit = remembered((k) => maxDistance(iterates[k].u, limit ?? []));
  return {
    nearest,
    exact,
    approaches: error(iterates.length - 1) <= reachOf(nearest, error(0)),
    noise: referenceNoise(nearest) + plainNoise(exact),
    meshError: limit && maxDistance(limit, exact),
    error,
    iterationError: (k) => limit && fromLimit(k),
  };
}

/** What is left of an error counts as the limit's own once the iteration adds less than this share to it. */
const SPENT = 0.1;

/** What iterate k's error consists of: nothing measurable, the error of the run's limit, or cannot tell. */
export function remainderOf(errors: Omit<Errors, 'nearest' | 'exact'>, k: number): 'noise' | 'limit' | undefined {
  if (errors.error(k) < errors.noise) return 'noise';
  const spent = (errors.iterationError(k) ?? NaN) < SPENT * (errors.meshError ?? NaN);
  return spent && errors.approaches ? 'limit' : undefined;
}

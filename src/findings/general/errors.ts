import { areWhole, gapsBetween } from '../../methods/general/curves';
import type { Curves } from '../../methods/general/types';
import { offsetsOf, totalOrder, type Layout } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { valueAt } from '../../numerics/piecewise';
import { last, maxAbs, rangeOf } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { NEAR, NEAR_A_CONSTANT, remembered, ROUGH_POINTS, type Errors } from '../errors';
import { plainNoise, referenceNoise } from '../noise';

/**
 * How a run stands to the true solutions. A single number is the largest over the unknown functions, without their
 * derivatives. Where an end is unknown, points are compared that lie the same share along their own intervals.
 */
export interface SystemErrors extends Omit<Errors, 'nearest' | 'exact'> {
  nearest: SystemSolution;
  exact: Curves;
  /** For each entry of z, the error of iterate k. */
  errorsOf(k: number): number[];
  /** For each entry of z, the error below which it may be the solution's own, or round-off. */
  noises: number[];
  /** The largest error of iterate k in an unknown or a constant, in units of what is still near. Scaling changes nothing. */
  remoteness(k: number): number;
  /** The entry that has that error at the last iterate. */
  farthest: number;
}

/** The unknown functions, without their derivatives, and then the constants. */
export function judgedEntries(layout: Layout): number[] {
  const first = totalOrder(layout);
  return [...offsetsOf(layout), ...Array.from({ length: layout.size - first }, (_, i) => first + i)];
}

/** A solution at N points, spaced evenly over its own interval. */
export function solutionOnMesh({ x, curves, constants }: SystemSolution, N: number): Curves {
  const points = uniformMesh(x[0], last(x), N).x;
  const values = curves.map((curve) => points.map((at) => valueAt(curve, at)));
  return { values, constants, interval: [x[0], last(x)] };
}

/** For each entry of z. */
export const noisesOf = ({ values, constants, errorEstimates }: SystemSolution): number[] =>
  [...values, ...constants.map((constant) => Float64Array.of(constant))].map(
    (u, j) => referenceNoise({ errorEstimate: errorEstimates[j] }) + plainNoise(u),
  );

/** For each entry of z: a curve's range, or a constant's size. 0 for one that is level, to within its noise. */
export function rangesOf(solution: SystemSolution): number[] {
  const noises = noisesOf(solution);
  const ranges = [...solution.values.map(rangeOf), ...solution.constants.map(Math.abs)];
  return ranges.map((range, j) => (range > noises[j] ? range : 0));
}

/** For each entry of z, how far from a solution it is still near. What is level has no range to go by. */
function reachesOf(solution: SystemSolution, firstGaps: number[], leeway: number[]): number[] {
  const noises = noisesOf(solution);
  return rangesOf(solution).map((range, j) => {
    const size = Math.max(maxAbs(solution.values[j] ?? []), firstGaps[j] || 0);
    return NEAR * range || Math.max(noises[j], NEAR_A_CONSTANT * size, leeway[j] ?? 0);
  });
}

/** The same gaps as on the whole mesh, from a few hundred of its points. */
function roughGaps({ values, constants }: Curves, solution: SystemSolution): number[] {
  const { x } = solution;
  const N = values[0].length;
  const gaps = values.map((column, j) => {
    let largest = 0;
    for (let i = 0; i < N; i += Math.ceil(N / ROUGH_POINTS)) {
      const exact = valueAt(solution.curves[j], x[0] + (i / (N - 1)) * (last(x) - x[0]));
      largest = Math.max(largest, Math.abs(column[i] - exact) || 0);
    }
    return largest;
  });
  return [...gaps, ...constants.map((constant, j) => Math.abs(constant - solution.constants[j]))];
}

interface Known {
  /** The solution of the mesh's own equations. */
  limit?: Curves;
  /** For each entry of z that is level in a solution, an error that is too small to matter to the others. */
  leewayOf?: (solution: SystemSolution) => number[];
}

export function measureSystem(
  layout: Layout,
  { iterates }: { iterates: Curves[] },
  solutions: SystemSolution[],
  { limit, leewayOf }: Known = {},
): SystemErrors | undefined {
  if (solutions.length === 0 || iterates.length === 0) return undefined;
  const final = iterates.findLast(areWhole) ?? iterates[0];
  const unknowns = offsetsOf(layout);
  const judged = judgedEntries(layout);
  const ofUnknowns = (gaps: number[]): number => maxAbs(unknowns.map((j) => gaps[j]));
  const inUnits = (gaps: number[], units: number[]): number => maxAbs(judged.map((j) => gaps[j] && gaps[j] / units[j]));

  const reaches = solutions.map((one) => reachesOf(one, roughGaps(iterates[0], one), leewayOf?.(one) ?? []));
  const gaps = solutions.map((one) => roughGaps(final, one));
  // Units that all the solutions share, unless one is near: by its own, a large solution would seem close to anything.
  const shared = reaches[0].map((_, j) => Math.max(...reaches.map((units) => units[j])));
  const order = solutions.map((_, i) => i).sort((i, j) => inUnits(gaps[i], shared) - inUnits(gaps[j], shared));
  const index = order.find((i) => inUnits(gaps[i], reaches[i]) <= 1) ?? order[0];

  const nearest = solutions[index];
  const exact = solutionOnMesh(nearest, final.values[0].length);
  const errorsOf = remembered((k) => gapsBetween(iterates[k], exact));
  const remoteness = (k: number): number => inUnits(errorsOf(k), reaches[index]);
  const noises = noisesOf(nearest);
  const shares = judged.map((j) => errorsOf(iterates.length - 1)[j] / reaches[index][j] || 0);
  return {
    nearest,
    exact,
    approaches: remoteness(iterates.length - 1) <= 1,
    noise: ofUnknowns(noises),
    noises,
    meshError: limit && ofUnknowns(gapsBetween(limit, exact)),
    error: (k) => ofUnknowns(errorsOf(k)),
    errorsOf,
    remoteness,
    farthest: judged[shares.indexOf(Math.max(...shares))],
    iterationError: remembered((k) => limit && ofUnknowns(gapsBetween(iterates[k], limit))),
  };
}

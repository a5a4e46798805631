import { areWhole, gapsBetween } from '../../methods/general/curves';
import type { Curves } from '../../methods/general/types';
import { offsetsOf, totalOrder, type Frame, type Layout } from '../../numerics/general/system';
import { uniformMesh } from '../../numerics/mesh';
import { valueAt } from '../../numerics/piecewise';
import { addScaled, last, maxAbs, rangeOf } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { NEAR, NEAR_A_CONSTANT, remembered, ROUGH_POINTS, type Errors } from '../errors';
import { plainNoise, referenceNoise } from '../noise';
import {
  eigenvalueNoise,
  eigenvalueOf,
  eigenvalueReach,
  eigenvalueToward,
  heightsOf,
  nearestMode,
  unitsOf,
  type Weighted,
} from './modes';

/**
 * How a run stands to the true solutions. A single number is the largest over the `headlineEntries`. Where an end is
 * unknown, points are compared that lie the same share along their own intervals.
 */
export interface SystemErrors extends Omit<Errors, 'nearest' | 'exact'> {
  nearest: SystemSolution;
  /** On the run's mesh. Of an eigenproblem, it is the `fit`. */
  exact: Curves;
  /** The multiple of the nearest mode that fits the run's end best, or the combination if its eigenvalue is double. */
  fit?: Weighted[];
  /** For each entry of z, the error of iterate k. */
  errorsOf(k: number): number[];
  /** For each entry of z, the error below which it may be the solution's own, or round-off. */
  noises: number[];
  /** The largest error of iterate k in an unknown or a constant, in units of what is still near. Scaling changes nothing. */
  remoteness(k: number): number;
  /** The entry that has that error at the last iterate. An eigenvalue comes first, if it is not near. */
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

/** The solution that a run is held to, and for each entry of z how far from it a curve is still near. */
interface Target extends Pick<SystemErrors, 'nearest' | 'exact' | 'noises' | 'fit'> {
  reaches: number[];
}

const inUnits = (layout: Layout, gaps: number[], units: number[]): number =>
  maxAbs(judgedEntries(layout).map((j) => gaps[j] && gaps[j] / units[j]));

function nearestSolution(
  layout: Layout,
  first: Curves,
  final: Curves,
  solutions: SystemSolution[],
  { leewayOf }: Known,
): Target {
  const reaches = solutions.map((one) => reachesOf(one, roughGaps(first, one), leewayOf?.(one) ?? []));
  const gaps = solutions.map((one) => roughGaps(final, one));
  // Units that all the solutions share, unless one is near: by its own, a large solution would seem close to anything.
  const shared = reaches[0].map((_, j) => Math.max(...reaches.map((units) => units[j])));
  const away = gaps.map((own) => inUnits(layout, own, shared));
  const order = solutions.map((_, i) => i).sort((i, j) => away[i] - away[j]);
  const index = order.find((i) => inUnits(layout, gaps[i], reaches[i]) <= 1) ?? order[0];
  const nearest = solutions[index];
  const exact = solutionOnMesh(nearest, final.values[0].length);
  return { nearest, exact, noises: noisesOf(nearest), reaches: reaches[index] };
}

/** A mode has no size of its own, so a run is held to the multiple that fits it best. */
function fittedMode(layout: Layout, first: Curves, final: Curves, modes: SystemSolution[]): Target {
  const { mode, terms } = nearestMode(layout, final, modes);
  const N = final.values[0].length;
  const parts = terms.map((term) => ({ ...term, curves: solutionOnMesh(term.mode, N), noises: noisesOf(term.mode) }));
  const values = final.values.map((_, j) =>
    parts.reduce<Float64Array>(
      (sum, { weight, curves }) => addScaled(sum, weight, curves.values[j]),
      new Float64Array(N),
    ),
  );
  const noises = values.map((_, j) => parts.reduce((sum, part) => sum + Math.abs(part.weight) * part.noises[j], 0));
  const reaches = heightsOf(terms).map((height) => NEAR * height);
  unitsOf(layout, terms).forEach((unit, i) => (reaches[offsetsOf(layout)[i]] = NEAR * unit));
  // A sole eigenvalue of 0 has nothing but the start to go by.
  const isBare = Math.abs(eigenvalueOf(mode)) <= eigenvalueNoise(mode) && terms.length === modes.length;
  const reach = Math.max(eigenvalueReach(mode, modes), isBare ? NEAR_A_CONSTANT * Math.abs(eigenvalueOf(first)) : 0);
  return {
    nearest: mode,
    fit: terms,
    exact: { ...parts[0].curves, values, constants: [eigenvalueToward(mode, eigenvalueOf(final))] },
    noises: [...noises, eigenvalueNoise(mode)],
    reaches: [...reaches, reach],
  };
}

/** The entries of z over which a single error is the largest. A mode's size is arbitrary, so its eigenvalue stands alone. */
export const headlineEntries = (layout: Layout & Pick<Frame, 'modes'>): number[] =>
  layout.modes ? [layout.size - 1] : judgedEntries(layout);

export function measureSystem(
  layout: Layout & Pick<Frame, 'modes'>,
  { iterates }: { iterates: Curves[] },
  solutions: SystemSolution[],
  known: Known = {},
): SystemErrors | undefined {
  if (solutions.length === 0 || iterates.length === 0) return undefined;
  const { limit } = known;
  const final = iterates.findLast(areWhole) ?? iterates[0];
  const { reaches, ...target } = (layout.modes ? fittedMode : nearestSolution)(
    layout,
    iterates[0],
    final,
    solutions,
    known,
  );
  const { exact, noises } = target;
  const judged = judgedEntries(layout);
  const headline = headlineEntries(layout);
  const inBrief = (gaps: number[]): number => maxAbs(headline.map((j) => gaps[j]));
  const errorsOf = remembered((k) => gapsBetween(iterates[k], exact));
  const remoteness = (k: number): number => inUnits(layout, errorsOf(k), reaches);
  const shares = judged.map((j) => errorsOf(iterates.length - 1)[j] / reaches[j] || 0);
  return {
    ...target,
    approaches: remoteness(iterates.length - 1) <= 1,
    noise: inBrief(noises),
    meshError: limit && inBrief(gapsBetween(limit, exact)),
    error: (k) => inBrief(errorsOf(k)),
    errorsOf,
    remoteness,
    farthest: layout.modes && last(shares) > 1 ? last(judged) : judged[shares.indexOf(Math.max(...shares))],
    iterationError: remembered((k) => limit && inBrief(gapsBetween(iterates[k], limit))),
  };
}

import { conditionsAt } from '../../methods/general/conditions';
import type { System } from '../../numerics/general/system';
import { maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { NEAR } from '../errors';
import { courseOfSolution, stretchesAlong } from './along';
import { noisesOf, rangesOf } from './errors';

const STRETCHES = 16;

/** For each equation and each condition, how much a unit of each entry weighs in it. */
function weightsOf(system: System, solution: SystemSolution): number[][] {
  const { size, points } = system;
  const course = courseOfSolution(system, solution);
  const stretches = stretchesAlong(system, course, STRETCHES);
  const atPoints = points.map(() => new Float64Array(size));
  atPoints.forEach((z, p) => course(points[p], z));
  const { jacobian } = conditionsAt(system, atPoints);
  const rows = (weigh: (i: number, j: number) => number): number[][] =>
    Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => weigh(i, j)));
  return [
    ...rows((i, j) =>
      stretches.reduce((sum, { width, A }) => sum + width * Math.abs(A[i * size + j]), Number(i === j)),
    ),
    ...rows((i, j) => points.reduce((sum, _, p) => sum + Math.abs(jacobian[(i * points.length + p) * size + j]), 0)),
  ];
}

/**
 * A size for each entry of a solution, in its own units. One that is 0 throughout gets the least size at which it would
 * weigh as much as the others in an equation or a condition. It stays 0 if nothing ties it to any.
 */
export function naturalSizes(system: System, solution: SystemSolution): number[] {
  const noises = noisesOf(solution);
  const levels = solution.values.map(maxAbs).map((level, j) => (level > noises[j] ? level : 0));
  let sizes = rangesOf(solution).map((range, j) => range || (levels[j] ?? 0));
  const weights = sizes.includes(0) ? weightsOf(system, solution) : [];
  for (let round = 0; round < system.size && sizes.includes(0); round++) {
    const totals = weights.map((row) => row.reduce((sum, weight, j) => sum + weight * sizes[j], 0));
    sizes = sizes.map((size, j) => {
      const balances = weights.map((row, i) => totals[i] / row[j]).filter((one) => one > 0 && one < Infinity);
      return size || (balances.length > 0 ? Math.min(...balances) : 0);
    });
  }
  return sizes;
}

/** An entry that is 0 in a solution takes up the others' mesh errors, so it may be as far off as they. */
export function leewayIn(system: System): (solution: SystemSolution) => number[] {
  return (solution) => {
    const noises = noisesOf(solution);
    const isZero = (j: number): boolean => maxAbs(solution.values[j] ?? []) <= noises[j];
    return naturalSizes(system, solution).map((size, j) => (isZero(j) ? NEAR * size : 0));
  };
}

import { shoot } from '../../methods/general/trajectory';
import type { Matrix, SystemTask } from '../../methods/general/types';
import { last } from '../../numerics/vectors';

/** By elimination, with the largest pivot in each column. */
function determinantOf(matrix: Matrix): number {
  if (matrix.length === 1) return matrix[0][0];
  const i = matrix.reduce((best, [first], j) => (Math.abs(first) > Math.abs(matrix[best][0]) ? j : best), 0);
  const [pivot, ...rest] = matrix[i];
  if (pivot === 0) return 0;
  const minor = matrix
    .toSpliced(i, 1)
    .map(([first, ...row]) => row.map((entry, j) => entry - (first / pivot) * rest[j]));
  return (-1) ** i * pivot * determinantOf(minor);
}

/**
 * An eigenproblem is linear at a fixed λ. So some start meets all its conditions just if the misses of its unit starts
 * have the determinant 0. Where λ is the only free value, that is the miss itself.
 */
function determinantOfMisses({ system, settings }: SystemTask, eigenvalue: number): number {
  const others = system.size - system.fixed.length - 1;
  const unit = (j: number): number[] => [...Array.from({ length: others }, (_, i) => Number(i === j)), eigenvalue];
  const unscaled = { ...system, fixed: system.fixed.map((one) => ({ ...one, value: 0 })) };
  return determinantOf([
    shoot(system, settings, unit(-1)).misses,
    ...Array.from({ length: others }, (_, j) => shoot(unscaled, settings, unit(j)).misses),
  ]);
}

/** The one number that must be 0, at the task's start: of a problem with one free value, or of any eigenproblem. */
export const soleMiss = (task: SystemTask): number =>
  task.system.modes
    ? determinantOfMisses(task, last(task.settings.start))
    : shoot(task.system, task.settings, task.settings.start).misses[0];

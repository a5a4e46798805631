import { oneSystem, type OneSystem } from '../methods/oneSystem';
import { setupOf, type Task } from '../methods/run';
import type { History } from '../methods/types';
import { maxAbs } from '../numerics/vectors';
import { cameToRest } from './limit';
import { matrixNoise } from './noise';

/** A run whose first step is the whole method: it solves one linear system, or finds it singular. */
export interface Direct extends OneSystem {
  /** How far later steps moved the values, where that is above the tolerance. It is the first step's round-off. */
  roundOff?: number;
}

/** Later steps that move the values by less than this share change none of the digits printed for the system. */
const UNPRINTED = 1e-7;

/** Picard's q = p = 0 are the true ones only if f depends on x alone. */
function hasExactMatrix({ problem: { equation }, settings }: Task): boolean {
  const { u, v } = equation.mentions;
  return equation.linear && (settings.linearization !== 'picard' || !(u || v));
}

export function directOf(task: Task, history: History): Direct | undefined {
  const { tol, N } = task.settings;
  const { iterates, distances, ending } = history;
  if (!hasExactMatrix(task)) return undefined;
  const system = (): OneSystem => oneSystem(task.problem, setupOf(task));
  if (ending.outcome === 'singular' && iterates.length === 1) return { ...system(), solution: undefined };
  if (!cameToRest(history)) return undefined;
  const laterSteps = distances.slice(2);
  if (laterSteps.every((step) => step <= tol)) return system();
  const roundOff = Math.max(...laterSteps);
  // After a wild guess, or with a nearly singular matrix, the later steps are really needed.
  const negligible = roundOff <= Math.max(UNPRINTED, matrixNoise(N)) * maxAbs(iterates[1].u);
  return negligible ? { ...system(), roundOff } : undefined;
}

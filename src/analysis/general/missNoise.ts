import { SAMPLE_MARGIN } from '../../findings/noise';
import { variedSystem } from '../../methods/general/setup';
import type { SystemTask } from '../../methods/general/types';
import { maxAbs } from '../../numerics/vectors';
import { disturbedTasks } from './disturbing';
import { soleMiss } from './soleMiss';

/** The round-off in the one miss from s, measured on data that are off by round-off. Infinite if such a shot fails. */
export function missNoise(given: SystemTask, s: number): number {
  const task = variedSystem(given, { start: [s] });
  const miss = soleMiss(task);
  const gap = maxAbs(disturbedTasks(task).map((other) => soleMiss(other) - miss));
  return Number.isNaN(gap) ? Infinity : SAMPLE_MARGIN * gap;
}

/** How far the choice of adaptive steps can move that miss, measured by a tighter tolerance. */
export function missJitter(given: SystemTask, s: number): number {
  const task = variedSystem(given, { start: [s] });
  const tighter = variedSystem(task, { rtol: task.settings.rtol / 100 });
  return SAMPLE_MARGIN * Math.abs(soleMiss(tighter) - soleMiss(task)) || 0;
}

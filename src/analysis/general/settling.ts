import { systemLimit } from '../../findings/general/limit';
import { inUnits, type Yardstick } from '../../findings/general/yardstick';
import { cameToRest } from '../../findings/limit';
import { plainNoise, SAMPLE_MARGIN } from '../../findings/noise';
import { MOST_STEPS, MOST_WORK, MOVES_LEFT } from '../../findings/settling';
import { adapts, catalog } from '../../methods/catalog';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { Curves, SystemTask } from '../../methods/general/types';
import { last, maxAbs, maxDistance } from '../../numerics/vectors';
import { disturbedTasks } from './disturbing';

/** A solution of the mesh's own equations. `u` is in a yardstick's units, and so is the `noise` that it is known to. */
export interface SystemLimit {
  curves: Curves;
  u: Float64Array;
  noise: number;
}

/** How well Newton's limit is known. Nothing if round-off in the data makes it vanish. */
export function pinned(task: SystemTask, curves: Curves, yardstick: Yardstick): SystemLimit | undefined {
  const u = inUnits(yardstick, curves);
  const gaps = disturbedTasks(task).map((other) => {
    const moved = systemLimit(other, curves);
    return moved ? maxDistance(u, inUnits(yardstick, moved)) : NaN;
  });
  // Which steps an adaptive integrator takes depends on the method and on where it started.
  const steps = adapts(task.settings) ? MOVES_LEFT * task.settings.rtol * maxAbs(u) : 0;
  const noise = SAMPLE_MARGIN * maxAbs(gaps) + plainNoise(u) + steps;
  return noise < Infinity ? { curves, u, noise } : undefined;
}

/**
 * Linear shooting's integrator also takes F off the last iterate, by the rule's A, so each rule has its own limit.
 * These are the last iterates on the way there. Nothing for other methods, or if the run does not close in.
 */
export function onwardByRule(task: SystemTask): Curves[] | undefined {
  const { method, linearization, N } = task.settings;
  if (!catalog[method].superposes || linearization === 'newton') return undefined;
  const max = Math.max(task.settings.max, Math.min(MOST_STEPS, Math.ceil(MOST_WORK / (N * task.system.size ** 2))));
  const onward = runSystem(variedSystem(task, { tol: 0, max }));
  const { iterates, distances, ending } = onward;
  // Without the iterates before it, one that has come to rest has no way left to go.
  if (cameToRest(onward)) return iterates.slice(ending.outcome === 'converged' ? -1 : -2);
  const closing = ending.outcome === 'iteration-limit' && last(distances) < distances[distances.length - 3];
  return closing ? iterates.slice(-4) : undefined;
}

/** The limit under the task's own rule, given that under Newton's. */
export function limitOfRule(task: SystemTask, newtons: SystemLimit, yardstick: Yardstick): SystemLimit {
  const onward = onwardByRule(task);
  if (!onward) return newtons;
  const curves = onward.map((iterate) => inUnits(yardstick, iterate));
  const moves = curves.slice(1).map((u, i) => maxDistance(u, curves[i]));
  // What is left of a geometric series.
  const factor = moves.length > 2 ? Math.sqrt(moves[2] / moves[0]) : 0;
  const left = factor < 1 ? maxAbs(moves) / (1 - factor) : Infinity;
  return { curves: last(onward), u: last(curves), noise: newtons.noise + MOVES_LEFT * left };
}

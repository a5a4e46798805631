import { catalog } from '../../methods/catalog';
import { SystemBreakdown } from '../../methods/general/breakdown';
import { gapsBetween, sizesOf } from '../../methods/general/curves';
import { startingFrom } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import { systemMethods } from '../../methods/general/table';
import type { Curves, SystemEnding, SystemIterate, SystemTask } from '../../methods/general/types';
import { last, maxAbs } from '../../numerics/vectors';
import { MOST_STEPS, SHARP } from '../limit';
import { relativeNoise } from '../noise';

/** An entry under this share of the largest may be nothing but that one's round-off. */
const NEGLIGIBLE = 1e-9;

/** The largest move of an entry, as a share of its size now or at the start. */
export function shareMoved(now: Curves, before: Curves, start: Curves): number {
  const first = sizesOf(start);
  const sizes = sizesOf(now).map((size, j) => Math.max(size, first[j]));
  const least = NEGLIGIBLE * maxAbs(sizes);
  return maxAbs(gapsBetween(now, before).map((gap, j) => gap && gap / Math.max(sizes[j], least)));
}

/** Where a method gets to if no tolerance stops it. `moves` are shares, so an unknown in small units counts in full. */
export function settle(
  task: SystemTask,
  max: number,
): { end?: SystemIterate; moves: number[]; outcome: SystemEnding['outcome'] } {
  const moves: number[] = [];
  let first: Curves | undefined;
  let end: SystemIterate | undefined;
  try {
    for (const iterate of systemMethods[task.settings.method].iterates(task)) {
      const moved = end ? shareMoved(iterate, end, (first ??= end)) : Infinity;
      const stalls = moved <= SHARP && moved >= last(moves);
      end = iterate;
      moves.push(moved);
      if (stalls || moved <= relativeNoise(task.settings.N)) return { end, moves, outcome: 'converged' };
      if (moves.length > max) break;
    }
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
    // A secant that has arrived is level.
    return { end, moves, outcome: last(moves) <= SHARP ? 'converged' : error.ending.outcome };
  }
  return { end, moves, outcome: 'iteration-limit' };
}

/**
 * The solution of the mesh's own equations near some curves, which may be on any mesh. Newton's rule takes them there,
 * to round-off, whatever the task's tolerance is. Nothing if that fails.
 */
export function systemLimit(task: SystemTask, start: Curves): SystemIterate | undefined {
  const method = catalog[task.settings.method].limit.by;
  const newton = variedSystem(startingFrom(task, start), { method, linearization: 'newton' });
  const { end, outcome } = settle(newton, MOST_STEPS);
  return outcome === 'converged' ? end : undefined;
}

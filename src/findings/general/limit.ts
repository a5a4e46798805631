import { catalog } from '../../methods/catalog';
import { SystemBreakdown } from '../../methods/general/breakdown';
import { gapsBetween, sizesOf } from '../../methods/general/curves';
import { startingFrom } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import { systemMethods } from '../../methods/general/table';
import type { Curves, SystemIterate, SystemTask } from '../../methods/general/types';
import { maxAbs } from '../../numerics/vectors';
import { MOST_STEPS, SHARP } from '../limit';
import { relativeNoise } from '../noise';

/** An entry under this share of the largest may be nothing but that one's round-off. */
const NEGLIGIBLE = 1e-9;

/** The largest move of an entry, as a share of its size now or at the start. */
function shareMoved(now: Curves, before: Curves, start: Curves): number {
  const first = sizesOf(start);
  const sizes = sizesOf(now).map((size, j) => Math.max(size, first[j]));
  const least = NEGLIGIBLE * maxAbs(sizes);
  return maxAbs(gapsBetween(now, before).map((gap, j) => gap && gap / Math.max(sizes[j], least)));
}

/**
 * The solution of the mesh's own equations near some curves, which may be on any mesh. Newton's rule takes them there,
 * to round-off, whatever the task's tolerance is. Nothing if that fails.
 */
export function systemLimit(task: SystemTask, start: Curves): SystemIterate | undefined {
  const method = catalog[task.settings.method].limit.by;
  const newton = variedSystem(startingFrom(task, start), { method, linearization: 'newton' });
  const moves: number[] = [];
  let before: SystemIterate | undefined;
  try {
    for (const iterate of systemMethods[method].iterates(newton)) {
      const moved = before ? shareMoved(iterate, before, start) : Infinity;
      const stalls = moved <= SHARP && moved >= moves[moves.length - 1];
      if (stalls || moved <= relativeNoise(task.settings.N)) return iterate;
      if (moves.push(moved) > MOST_STEPS) break;
      before = iterate;
    }
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
  }
  return undefined;
}

import { catalog } from '../../methods/catalog';
import { SystemBreakdown } from '../../methods/general/breakdown';
import { gapsBetween, sizesOf } from '../../methods/general/curves';
import { startingFrom } from '../../methods/general/restart';
import { variedSystem } from '../../methods/general/setup';
import { systemMethods } from '../../methods/general/table';
import type { Curves, SystemEnding, SystemIterate, SystemTask } from '../../methods/general/types';
import { freeEntries, type Frame } from '../../numerics/general/system';
import { last, maxAbs } from '../../numerics/vectors';
import { MOST_STEPS, SHARP } from '../limit';
import { relativeNoise } from '../noise';
import { judgedEntries } from './errors';

/** An entry that tends to 0 is measured by this share of the size that it started with. */
const OF_THE_START = 1e-6;
/** An entry under this share of the largest may be that one's round-off, if it is all that moves for so many steps. */
const NEGLIGIBLE = { share: 1e-9, steps: 15 };

const startAlone = (curves: Curves): Curves => ({
  ...curves,
  values: curves.values.map((column) => column.subarray(0, 1)),
});

/** The largest move of an unknown or a constant, as a share of its own size, or of a `share` of the largest. */
export function shareMoved(layout: Frame, now: Curves, before: Curves, start = before, share = 0): number {
  // A mode's tail may follow the eigenvalue's last digit, so its trajectory is at rest once its start is.
  const byStart = layout.modes !== undefined && 'free' in now;
  const [from, to] = byStart ? [before, now].map(startAlone) : [before, now];
  const [first, gaps] = [sizesOf(start), gapsBetween(to, from)];
  const sizes = sizesOf(now).map((size, j) => Math.max(size, OF_THE_START * first[j]));
  const least = share * maxAbs(sizes);
  return maxAbs(
    (byStart ? freeEntries(layout) : judgedEntries(layout)).map((j) => gaps[j] && gaps[j] / Math.max(sizes[j], least)),
  );
}

/** Where a method gets to if no tolerance stops it. `moves` are shares, so an unknown in small units counts in full. */
export function settle(
  task: SystemTask,
  max: number,
): { end?: SystemIterate; moves: number[]; outcome: SystemEnding['outcome'] } {
  const moves: number[] = [];
  let first: Curves | undefined;
  let end: SystemIterate | undefined;
  let still = 0;
  try {
    for (const iterate of systemMethods[task.settings.method].iterates(task)) {
      first ??= iterate;
      const movedBy = (share: number): number => (end ? shareMoved(task.system, iterate, end, first, share) : Infinity);
      const moved = movedBy(0);
      still = movedBy(NEGLIGIBLE.share) <= SHARP ? still + 1 : 0;
      const stalls = (moved <= SHARP && moved >= last(moves)) || still === NEGLIGIBLE.steps;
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
  const newton = variedSystem(startingFrom(task, start), { method, linearization: 'newton', damping: 'none' });
  const { end, outcome } = settle(newton, MOST_STEPS);
  return outcome === 'converged' ? end : undefined;
}

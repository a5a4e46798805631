import { useState } from 'react';
import type { Range } from '../../../analysis/graph';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { systemErrorsFor } from '../../../store/general/findings';
import { useLive } from '../../../store/state';
import { missId } from '../../views/miss/steps';
import { rangeOf, shotsIn, solutionStarts } from './starts';

export const liesIn = (ranges: Range[], free: number[]): boolean =>
  ranges.every(([low, high], j) => low <= free[j] && free[j] <= high);

/** The start that the run is after: where it converged, or else that of the nearest solution. Far ones would dwarf it. */
export function nearestOf(result: SystemResult, solutions: SystemSolution[] | undefined, done = false): number[][] {
  const last = shotsIn(result).at(-1);
  if (last && result.history.ending.outcome === 'converged') return [last.free];
  // The first serves while the search goes on, or each find would start the map anew.
  const nearest = systemErrorsFor(result, done ? solutions : undefined)?.nearest ?? solutions?.at(0);
  return solutionStarts(result, nearest && [nearest]);
}

/** A map is slow to draw, so it stays for as long as the start and the `roots` lie on it, and `all` is the same. */
export function useRanges(result: SystemResult, roots: number[][], all: boolean): Range[] {
  const dragging = useLive((state) => state.dragging);
  const fitted = {
    id: [missId(result), roots.length, all].join(),
    ranges: [0, 1].map((j) => rangeOf(result, roots, j)),
  };
  const [kept, keep] = useState(fitted);
  const holds = [result.job.settings.start, ...roots].every((free) => liesIn(kept.ranges, free));
  if (dragging || (kept.id === fitted.id && (holds || String(kept.ranges) === String(fitted.ranges))))
    return kept.ranges;
  keep(fitted);
  return fitted.ranges;
}

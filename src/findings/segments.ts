import { asSystem } from '../methods/asSystem';
import type { SystemTask } from '../methods/general/types';
import type { Segmented } from '../methods/multipleShooting';
import type { OutcomeName } from '../methods/types';
import { courseOf, missPerValue } from '../numerics/course';
import { maxAbs } from '../numerics/vectors';
import { amplificationsOf } from './amplification';
import type { Judge } from './judges';
import { NOTABLE_DECADES } from './noise';

/** Of the segment that amplifies most, in powers of ten. */
const largestAlong = (task: SystemTask, iterates: object[]): number =>
  Math.max(0, ...(amplificationsOf(task, iterates.slice(-1)).at(0)?.segments ?? []));

/** What keeps the gaps from closing may be a segment that is still too long. */
export function segmentTooLong(
  task: SystemTask,
  { iterates, ending }: { iterates: object[]; ending: { outcome: OutcomeName } },
): number | undefined {
  const decades = ['stalled', 'singular'].includes(ending.outcome) ? largestAlong(task, iterates) : 0;
  return decades >= NOTABLE_DECADES ? decades : undefined;
}

export const ofSegments: Judge<Segmented> = {
  // The distance is the largest of the gaps in u and u' and the misses.
  distancePerValue({ problem }, { u, segments }) {
    const ofSlopes = Math.max(1 / (problem.b - problem.a), maxAbs(segments.starts) / maxAbs(u) || 0);
    return Math.max(1, ofSlopes, missPerValue(courseOf(problem, 'forward')));
  },
  // On a long interval, gaps in u' show an error faintly.
  faintness: ({ problem }) => Math.min(1, 1 / (problem.b - problem.a)),
  growth: ({ problem, settings }, _, iterate) => largestAlong(asSystem(problem, settings), [iterate]),
  amplification: ({ problem, settings }, history) => segmentTooLong(asSystem(problem, settings), history),
};

import { uses } from '../../methods/catalog';
import { isMovable, type Lockable } from '../../scene/panels';
import type { Result } from '../../solve/result';
import { sliceOf, type Slice } from '../../solve/slice';

function startToDrag({ job, finding, history }: Result, { free }: Slice): string | undefined {
  if (finding.direct || history.iterates.length === 0) return undefined;
  if (uses(job.settings.method, 'guess')) return 'a ring to bend the first guess';
  return free.isSlope ? 'the ring to aim the first shot' : 'the ring to move the start of the first shot';
}

/** The task, and what can be dragged on the figure of this result. Only a condition on the value has a dot. */
export function taskWords(result: Result): string {
  const { plot } = result.reading;
  const slice = sliceOf(result);
  const dots = plot === 'solution' ? [slice.left, slice.right].filter(({ value }) => value !== undefined).length : 0;
  const goal = dots === 2 ? 'joins the two dots' : 'meets both end conditions';
  const task = `Find a curve ${slice.unknown}(${slice.variable}) that obeys the equation and ${goal}`;
  const movable = (panel: Lockable): boolean => plot === 'solution' && isMovable(result.reading, panel);
  const dot = movable('problem') && dots > 0 && (dots === 2 ? 'a dot' : 'the dot');
  const ring = movable('start') && startToDrag(result, slice);
  if (!dot) return ring ? `${task}; drag ${ring}.` : `${task}.`;
  return `${task}; drag ${dot}${ring ? `, or ${ring}` : ' to change the value there'}.`;
}

import type { Result } from '../../solve/result';
import { preceding } from '../../store/player';
import type { AppState, Position } from '../../store/state';
import { positionIn } from '../../store/timeline';
import { captionOf } from '../figure/caption';
import { plots, subjectOf, type Framed } from '../figure/subject';
import type { Axis, Frame } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { extent } from '../plot/scale';

/** One of two runs, at the player's place. */
export interface Side extends Drawing {
  subject: Framed;
  caption: string;
  /** Those that the plot itself holds. */
  words?: string;
  ended: boolean;
}

const isSame = (one: Position, other: Position): boolean => one.k === other.k && one.phase === other.phase;

const spanning = (one: Axis, other: Axis): Axis => ({ ...one, range: extent(one.range, other.range) });

const union = ([one, other]: Frame[]): Frame => ({
  x: spanning(one.x, other.x),
  y: spanning(one.y, other.y),
  spare: one.spare && other.spare && Math.max(one.spare, other.spare),
});

/** A run that waits for the other does not act its phase again. */
const atRest =
  (draw: Drawing['draw']): Drawing['draw'] =>
  (scale) => {
    const { still, moving, above } = draw(scale);
    return { still: [...still, ...(moving?.(1) ?? [])], above };
  };

/** The scene's own run and the one beside it, in one frame. Nothing if there is no second run. */
export function sidesOf(state: AppState): Side[] {
  const { result, timeline, player } = state;
  if (!result?.beside) return [];
  const runs: Result[] = [result, { ...result.beside, reading: result.reading }];
  const subjects = runs.flatMap(
    (run) => subjectOf({ ...state, result: run, player: { ...player, ...positionIn(run, state) } }) ?? [],
  );
  // The error's magnification is told against the frame of u, so that frame is shared first.
  const shared = union(subjects.map(({ frame }) => frame));
  const drawings = subjects.map((subject) => plots[state.reading.plot](subject, shared));
  const frame = union(drawings.map(({ frame }) => frame));
  const before = preceding(state);
  return subjects.map((subject, n) => {
    const { result: run, position, asking } = subject;
    const { draw, words } = drawings[n];
    const standsAsAt = (player: Position): boolean => isSame(position, positionIn(run, { timeline, player }));
    return {
      subject,
      frame,
      draw: before && standsAsAt(before) ? atRest(draw) : draw,
      caption: captionOf(run, position, asking),
      words,
      ended: !asking && (player.preview || standsAsAt({ k: Infinity, phase: 0 })),
    };
  });
}

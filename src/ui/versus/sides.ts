import type { Result } from '../../solve/result';
import type { AppState } from '../../store/state';
import { positionIn } from '../../store/timeline';
import { captionOf } from '../figure/caption';
import { withRoom } from '../figure/frame';
import { plots, subjectOf, type Framed } from '../figure/subject';
import type { Drawing } from '../plot/registry';
import { atRest, standingOf, union } from './sharing';

/** One of two runs, at the player's place. */
export interface Side extends Drawing {
  subject: Framed;
  caption: string;
  /** Those that the plot itself holds. */
  words?: string;
  ended: boolean;
}

/** The scene's own run and the one beside it, in one frame. Nothing if there is no second run. */
export function sidesOf(state: AppState): Side[] {
  const { result, player } = state;
  if (!result?.beside) return [];
  const runs: Result[] = [result, { ...result.beside, reading: result.reading }];
  const subjects = runs.flatMap(
    (run) => subjectOf({ ...state, result: run, player: { ...player, ...positionIn(run, state) } }) ?? [],
  );
  // The error's magnification is told against the frame of u, so that frame is shared first.
  const shared = withRoom(union(subjects.map(({ bare }) => bare)), runs);
  const drawings = subjects.map((subject) => plots[state.reading.plot](subject, shared));
  const frame = union(drawings.map(({ frame }) => frame));
  return subjects.map((subject, n) => {
    const { result: run, position, asking } = subject;
    const { draw, words } = drawings[n];
    const { waits, ended } = standingOf(run, state);
    return {
      subject,
      frame,
      draw: waits ? atRest(draw) : draw,
      caption: captionOf(run, position, asking),
      words,
      ended,
    };
  });
}

import type { SystemResult } from '../../solve/general/result';
import type { Result } from '../../solve/result';
import { isAsking } from '../../store/panels';
import { preceding } from '../../store/player';
import type { AppState, Position } from '../../store/state';
import { positionIn } from '../../store/timeline';
import type { Axis, Frame } from '../plot/marks';
import type { Drawing } from '../plot/registry';
import { extent } from '../plot/scale';

// How two runs share one frame and one player.

const isSame = (one: Position, other: Position): boolean => one.k === other.k && one.phase === other.phase;

const spanning = (one: Axis, other: Axis): Axis => ({ ...one, range: extent(one.range, other.range) });

export const union = ([one, other]: Frame[]): Frame => ({
  x: spanning(one.x, other.x),
  y: spanning(one.y, other.y),
  spare: one.spare && other.spare && Math.max(one.spare, other.spare),
});

/** A run that waits for the other does not act its phase again. */
export const atRest =
  (draw: Drawing['draw']): Drawing['draw'] =>
  (scale) => {
    const { still, moving, above } = draw(scale);
    return { still: [...still, ...(moving?.(1) ?? [])], above };
  };

/** Whether a run has stood still since the player's step before, and whether its end may be told. */
export function standingOf(run: Result | SystemResult, state: AppState): { waits: boolean; ended: boolean } {
  const standsAsAt = (player: Position): boolean =>
    isSame(positionIn(run, state), positionIn(run, { ...state, player }));
  const before = preceding(state);
  return {
    waits: before !== undefined && standsAsAt(before),
    ended: !isAsking(state) && (state.player.preview || standsAsAt({ k: Infinity, phase: 0 })),
  };
}

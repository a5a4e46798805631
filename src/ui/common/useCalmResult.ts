import { lagging } from '../../store/lagging';
import { isCurrent, searchOf, useApp, type Position, type Result, type Search, type State } from '../../store/state';

export interface Calm extends Position {
  result?: Result;
  search?: Search;
  /** Whether the scene has changed since this result. */
  stale: boolean;
}

const calmOf = (state: State): Calm => ({
  result: state.result,
  search: searchOf(state),
  ...(state.rootIterates ? { k: 0, phase: 0 } : { k: state.player.k, phase: state.player.phase }),
  stale: !isCurrent(state) && !state.dragging,
});

/** The result and the player's place, for the costly panels. They also lag while a slider is dragged. */
export const useCalmResult = lagging(useApp, calmOf, ({ dragging }) => (dragging === 'slider' ? 200 : undefined));

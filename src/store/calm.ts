import { lagging } from './lagging';
import { isCurrent, useApp, type AppState, type Position } from './state';

export interface CalmOf<Result, Search> extends Position {
  result?: Result;
  search?: Search;
  /** Whether the scene has changed since this result. */
  stale: boolean;
}

/** A hook for a result and the player's place, for the costly panels. They also lag while a slider is dragged. */
export function calmly<Result, Search>(
  resultOf: (state: AppState) => Result | undefined,
  searchOf: (state: AppState) => Search | undefined,
): () => CalmOf<Result, Search> {
  const calmOf = (state: AppState): CalmOf<Result, Search> => ({
    result: resultOf(state),
    search: searchOf(state),
    k: state.player.k,
    phase: state.player.phase,
    stale: !isCurrent(state) && !state.dragging,
  });
  return lagging(useApp, calmOf, ({ dragging }) => (dragging === 'slider' ? 200 : undefined));
}

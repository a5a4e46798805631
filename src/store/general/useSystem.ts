import type { SystemResult } from '../../solve/general/result';
import { lagging } from '../lagging';
import { isCurrent, systemSearchOf, useApp, type AppState, type Position, type SystemSearch } from '../state';

export const useSystemResult = (): SystemResult | undefined => useApp((state) => state.system);

export const useSystemSearch = (): SystemSearch | undefined => useApp(systemSearchOf);

export interface CalmSystem extends Position {
  result?: SystemResult;
  search?: SystemSearch;
  /** Whether the scene has changed since this result. */
  stale: boolean;
}

const calmOf = (state: AppState): CalmSystem => ({
  result: state.system,
  search: systemSearchOf(state),
  k: state.player.k,
  phase: state.player.phase,
  stale: !isCurrent(state) && !state.dragging,
});

/** The result and the player's place, for the costly panels. They also lag while a slider is dragged. */
export const useCalmSystem = lagging(useApp, calmOf, ({ dragging }) => (dragging === 'slider' ? 200 : undefined));

import { lastIteration } from '../../store/player';
import { useApp, type AppState } from '../../store/state';

/** How far the player has shown a run. Its end is kept back at the start, told on the way, and coloured at the end. */
export type Progress = 'start' | 'way' | 'end';

function progressOf(state: AppState): Progress {
  const { k, preview } = state.player;
  if (preview || k >= lastIteration(state)) return 'end';
  return k === 0 ? 'start' : 'way';
}

export const useProgress = (): Progress => useApp(progressOf);

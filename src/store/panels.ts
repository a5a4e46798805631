import { locksOf, panelOf, type Panel } from '../scene/panels';
import { useApp, type AppState } from './state';

/** Tells one prediction from another. Aiming by hand holds nothing back. */
export const predictionOf = ({ reading: { guide, place } }: AppState): string | undefined =>
  guide.prediction && guide.prediction.kind !== 'aim' ? `${place?.page} ${guide.prediction.kind}` : undefined;

/** Whether the page is waiting for a prediction. Until it has one, nothing may give the next step away. */
export const isAsking = (state: AppState): boolean => ![undefined, state.revealed].includes(predictionOf(state));

const TELLING: Panel[] = ['views', 'step', 'outcome'];

export function isShown(state: AppState, panel: Panel): boolean {
  // An author needs the fields that the page hides from its reader.
  if (panel === 'fields' && state.reading.place?.editing) return true;
  return !state.reading.hidden.includes(panel) && !(isAsking(state) && TELLING.includes(panel));
}

export const isLocked = ({ reading }: AppState, key: string): boolean =>
  locksOf(key).some((panel) => panel && reading.locked.includes(panel));

/** A hidden panel still shows while one of its fields is refused, or there would be no telling why nothing happens. */
export const useShown = (panel: Panel): boolean =>
  useApp(
    (state) =>
      isShown(state, panel) ||
      [...state.reading.messages.keys()].some((key) => (panel === 'fields' ? panelOf(key) : panelOf(key) === panel)),
  );

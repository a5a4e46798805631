import { questionKinds } from '../../lessons/questions';
import { edit } from '../../store/editing';
import { predictionOf } from '../../store/panels';
import { goToEnd, playTo } from '../../store/player';
import { getState, setState } from '../../store/state';

/** Shows the panels that a page kept back for its answer. */
export function revealPanels(): void {
  const { hidden, guide } = getState().reading;
  const still = hidden.filter((panel) => !guide.prediction?.reveals.includes(panel));
  edit({ hide: still.join(';') || undefined }, 'stay');
}

/** Ends the wait for a prediction, and plays as far as the step that was asked about. */
export function revealPrediction(): void {
  const kind = getState().reading.guide.prediction?.kind;
  if (!kind || kind === 'aim') return;
  goToEnd();
  setState((state) => ({ revealed: predictionOf(state) }));
  revealPanels();
  const { timeline } = getState();
  const stops = {
    step: { k: 0, phase: timeline.phases[0] - 1 },
    next: { k: 1, phase: timeline.given - 1 },
    run: undefined,
  };
  playTo(stops[questionKinds[kind].about]);
}

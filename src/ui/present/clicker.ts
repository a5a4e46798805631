import { disclose } from '../../store/editing';
import { turn } from '../../store/lecturing';
import { isAsking, isShown } from '../../store/panels';
import { following, next, openingPosition, previous } from '../../store/player';
import { getState, isCurrent, type AppState } from '../../store/state';
import { EMPTY_TIMELINE } from '../../store/timeline';

/** Until a page's run has come, the player is still at the last page's end, and a quick click would skip this one. */
function isOpening(state: AppState): boolean {
  const { reading, work, timeline } = state;
  return reading.roots
    ? reading.roots.job !== undefined && timeline === EMPTY_TIMELINE
    : work.state === 'running' && !isCurrent(state);
}

const canStep = (state: AppState): boolean =>
  isShown(state, 'player') && (isCurrent(state) || state.reading.roots?.job !== undefined);

/** Through a question's answer and the phases, and then on to the next page. */
export function clickForward(): void {
  const state = getState();
  if (isOpening(state)) return;
  if (isAsking(state))
    return void import('../guide/reveal').then(({ revealPrediction }) => isAsking(getState()) && revealPrediction());
  // In a lecture, the click is the lecturer's request for the answer.
  const { place, withheld, locked } = state.reading;
  if (place && (withheld?.job ?? withheld?.systemJob) && !locked.includes('solution')) return disclose();
  const position = canStep(state) && following(state);
  const done = !position || position.k > (state.reading.until ?? Infinity);
  if (!done || !turn(1)) next();
}

/** Back through the phases to where the page opened, and then to the page before. */
export function clickBack(): void {
  const state = getState();
  if (isOpening(state)) return;
  const opening = openingPosition(state);
  const { k, phase } = state.player;
  const done = !canStep(state) || k < opening.k || (k === opening.k && phase <= opening.phase);
  if (!done || !turn(-1)) previous();
}

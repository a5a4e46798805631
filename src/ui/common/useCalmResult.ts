import { create } from 'zustand';
import {
  getState,
  isCurrent,
  searchOf,
  subscribe,
  type Position,
  type Result,
  type Search,
  type State,
} from '../../store/state';

/** Tables and typeset maths cost too much to redraw at every move of a pointer, and could not be read that fast. */
const DRAG_INTERVAL_MS = 200;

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

/** The result and the player's place, as they are now, but only a few times a second during a drag. */
export const useCalmResult = create<Calm>(() => calmOf(getState()));

let timer: ReturnType<typeof setTimeout> | undefined;

function update(): void {
  clearTimeout(timer);
  timer = undefined;
  const [old, calm] = [useCalmResult.getState(), calmOf(getState())];
  if ((Object.keys(calm) as (keyof Calm)[]).some((key) => calm[key] !== old[key])) useCalmResult.setState(calm);
}

subscribe(({ dragging }) => {
  if (dragging) timer ??= setTimeout(update, DRAG_INTERVAL_MS);
  else update();
});

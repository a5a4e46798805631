import { patched, type Scene } from '../scene/keys';
import { isAsking } from './panels';
import { getState, setState, type Player, type Position, type AppState } from './state';
import type { Timeline } from './timeline';

const MOVE_MS = 750;
const REST_MS = 450;

/** While a page waits for a prediction, the player stays at the start of iteration 0. */
const phaseCounts = (state: AppState): number[] => (isAsking(state) ? [state.timeline.given] : state.timeline.phases);

export const lastIteration = (state: AppState): number => phaseCounts(state).length - 1;

const phaseCount = (state: AppState, k: number): number => phaseCounts(state)[k];

export function endOf(state: AppState): Position {
  const k = lastIteration(state);
  return { k, phase: phaseCount(state, k) - 1 };
}

export function following(state: AppState): Position | undefined {
  const { k, phase } = state.player;
  if (phase + 1 < phaseCount(state, k)) return { k, phase: phase + 1 };
  return k < lastIteration(state) ? { k: k + 1, phase: 0 } : undefined;
}

export function preceding(state: AppState): Position | undefined {
  const { k, phase } = state.player;
  if (phase > 0) return { k, phase: phase - 1 };
  return k > 0 ? { k: k - 1, phase: phaseCount(state, k - 1) - 1 } : undefined;
}

let clock: ReturnType<typeof setTimeout> | undefined;

interface Manner {
  playing?: boolean;
  animate?: boolean;
  preview?: boolean;
}

/** The player at a position, with its clock set for what comes next. The caller stores it. */
export function playerAt(
  { k, phase }: Position,
  { playing = false, animate = false, preview = false }: Manner = {},
): Player {
  // Late iterations differ too little to watch, so a long run gathers pace.
  const pace = getState().speed * Math.min(4, 1 + Math.max(0, k - 2) / 2);
  const moves = animate && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const rest = (): void => {
    if (moves) setState(({ player }) => ({ player: { ...player, animation: undefined } }));
    if (playing) clock = setTimeout(advance, REST_MS / pace);
  };
  clearTimeout(clock);
  clock = setTimeout(rest, animate ? MOVE_MS / pace : 0);
  return {
    k,
    phase,
    playing,
    preview,
    animation: moves ? { start: performance.now(), duration: MOVE_MS / pace } : undefined,
  };
}

const show = (position: Position, manner?: Manner): void => setState({ player: playerAt(position, manner) });

let destination: Position | undefined;

function advance(): void {
  const { k, phase } = getState().player;
  const arrived = destination && (k > destination.k || (k === destination.k && phase >= destination.phase));
  const position = arrived ? undefined : following(getState());
  if (position) show(position, { playing: true, animate: true });
  else pause();
}

export const pause = (): void => show(getState().player);

export function togglePlay(): void {
  const state = getState();
  destination = undefined;
  if (state.player.playing) pause();
  else show(following(state) ?? { k: 0, phase: 0 }, { playing: true, animate: true });
}

/** Plays on, and pauses at a position. */
export function playTo(position: Position | undefined): void {
  pause();
  togglePlay();
  destination = position;
}

export function next(): void {
  const position = following(getState());
  show(position ?? getState().player, { animate: position !== undefined });
}

export const previous = (): void => show(preceding(getState()) ?? getState().player);

export const goTo = (k: number): void => show({ k: Math.max(0, Math.min(k, lastIteration(getState()))), phase: 0 });

export const goToEnd = (): void => show(endOf(getState()));

/** Where a scene opens: at its k and phase, or for a question, at all that is given. */
export function openingPosition(state: AppState): Position {
  const { k = 0, phase, withheld } = state.reading;
  if (isAsking(state) || withheld) return endOf(state);
  const reached = Math.min(k, lastIteration(state));
  return { k: reached, phase: Math.min(phase, phaseCount(state, reached) - 1) };
}

/** A scene plays by itself, unless it names a step, asks something or hides the solution that it would play. */
export function openingPlayer(state: AppState): Player {
  const { k, ask, hidden } = state.reading;
  destination = undefined;
  const plays = k === undefined && !ask && !isAsking(state) && !hidden.includes('solution');
  return plays ? playerAt({ k: 0, phase: 0 }, { playing: true, animate: true }) : playerAt(openingPosition(state));
}

/** The scene that opens at the step on show. That of a question stays at the question's. */
export function pictureOf({ reading, player: { k, phase } }: AppState): Scene {
  if (reading.ask || reading.withheld || reading.guide.prediction) return reading.scene;
  return patched(reading.scene, { k: String(k), phase: phase > 0 ? String(phase) : undefined });
}

export function play(timeline: Timeline): void {
  setState({ timeline, player: openingPlayer({ ...getState(), timeline }) });
}

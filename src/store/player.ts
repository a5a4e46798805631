import { methodFacts, type Phase } from '../scene/methods';
import { isAsking } from './panels';
import { getState, setState, type Player, type Position, type Result, type State } from './state';

const MOVE_MS = 750;
const REST_MS = 450;

/** The last iterate has no next one to move or turn to, and a broken trajectory has no miss. */
export function phasesOf({ job, history: { iterates } }: Result, k: number): Phase[] {
  const { phases } = methodFacts[job.settings.method];
  if (k < iterates.length - 1) return phases;
  const last = iterates.at(-1);
  return phases.slice(0, (phases[1] === 'miss' ? Number.isFinite(last?.miss) : last?.projection) ? 2 : 1);
}

/** While a lesson waits for a prediction, the player stays in iteration 0. */
export const lastIteration = (state: State): number =>
  isAsking(state) ? 0 : Math.max(0, (state.rootIterates ?? state.result?.history.iterates.length ?? 0) - 1);

function phaseCount(state: State, k: number): number {
  if (state.rootIterates) return k < lastIteration(state) ? 2 : 1;
  const phases = state.result ? phasesOf(state.result, k) : ['draw'];
  return isAsking(state) ? (phases[1] === 'miss' ? 2 : 1) : phases.length;
}

export function endOf(state: State): Position {
  const k = lastIteration(state);
  return { k, phase: phaseCount(state, k) - 1 };
}

export function following(state: State): Position | undefined {
  const { k, phase } = state.player;
  if (phase + 1 < phaseCount(state, k)) return { k, phase: phase + 1 };
  return k < lastIteration(state) ? { k: k + 1, phase: 0 } : undefined;
}

export function preceding(state: State): Position | undefined {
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

/** Once the curve has moved, the iterate on the figure is the next one. */
export const iterationOnFigure = (result: Result, { k, phase }: Position): number =>
  phasesOf(result, k)[phase] === 'move' ? k + 1 : k;

/** Paused at the link's k, or else playing from the start. */
export function openingPlayer(state: State): Player {
  const { k } = state.reading;
  destination = undefined;
  if (isAsking(state)) return playerAt(endOf(state));
  if (k === undefined) return playerAt({ k: 0, phase: 0 }, { playing: true, animate: true });
  return playerAt({ k: Math.min(k, lastIteration(state)), phase: 0 });
}

/** Lends the player to the scalar page's run. Returns the way to give it back. */
export function playRoots(rootIterates: number | undefined): () => void {
  const lend = (rootIterates: number | undefined): void =>
    setState({ rootIterates, player: openingPlayer({ ...getState(), rootIterates }) });
  lend(rootIterates ?? 1);
  return () => lend(undefined);
}

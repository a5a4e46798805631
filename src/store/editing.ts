import { welcome } from '../examples/welcome';
import { patched, type Patch, type Scene } from '../scene/keys';
import { linkOf, sceneFromLink } from '../scene/link';
import { typingEquation } from '../scene/posed';
import { readScene } from '../scene/read';
import { pushAddress, replaceAddress, watchAddress } from './address';
import { isLocked } from './panels';
import { runFor, type Opening } from './running';
import { searchFor } from './searching';
import { getState, notify, setState, type AppState } from './state';

const UNDO_STEPS = 200;
/** Edits of the same keys within this time are undone together. */
const BURST_MS = 1000;

let burst: { keys: string; until: number } | undefined;

/** Gives the scene as it then stands, with the parts of a whole problem at their keys. */
function show(scene: Scene, opening: Opening): Scene {
  const reading = readScene(scene);
  setState({ reading });
  searchFor(reading, opening === 'end');
  runFor(reading, opening);
  return reading.scene;
}

function remember(): void {
  burst = undefined;
  setState(({ past, reading }) => ({ past: [...past.slice(-UNDO_STEPS), reading.scene], future: [] }));
}

/** These give the figure other axes. */
const REFRAMING = ['f', 'a', 'b', 'plot'];

/** The step to open at belongs to the run that the link was made for, and the zoom to its axes. */
const outdatedBy = (changed: string[], opening: Opening): Patch => ({
  ...(opening === 'stay' ? {} : { k: undefined, phase: undefined }),
  ...(changed.some((key) => REFRAMING.includes(key)) ? { window: undefined } : {}),
});

export function edit(patch: Patch, opening: Opening = 'play', keys = Object.keys(patch).join()): void {
  const { reading, dragging } = getState();
  const changed = Object.keys(patch).filter((key) => patch[key] !== reading.scene[key]);
  if (changed.some((key) => isLocked(getState(), key))) return notify('This link locks that setting.');
  if (changed.length === 0 && opening !== 'play') return;
  const scene = patched(reading.scene, { ...outdatedBy(changed, opening), ...patch });
  if (linkOf(scene) !== linkOf(reading.scene)) {
    if (!burst || (!dragging && (burst.keys !== keys || performance.now() > burst.until))) remember();
    burst = { keys, until: performance.now() + BURST_MS };
  }
  const shown = show(scene, opening);
  if (!dragging) replaceAddress(shown);
}

/** An edit by one click, which is always an undo step of its own. */
export function choose(patch: Patch, opening?: Opening): void {
  burst = undefined;
  edit(patch, opening);
  burst = undefined;
}

/** A paste is an undo step of its own. */
export function typeEquation(text: string, pasted: boolean): void {
  const patch = typingEquation(getState().reading.scene, text);
  if (pasted) choose(patch);
  else edit(patch, 'play', 'f');
}

export function load(scene: Scene): void {
  remember();
  setState({ notice: undefined });
  pushAddress(scene);
  show(scene, 'play');
}

export function beginDrag(dragging: AppState['dragging']): void {
  burst = undefined;
  setState({ dragging });
}

export function endDrag(): void {
  const { reading, dragging } = getState();
  if (!dragging) return;
  burst = undefined;
  setState({ dragging: undefined });
  searchFor(reading, true);
  replaceAddress(reading.scene);
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const scene = state[from].at(-1);
  if (!scene) return;
  burst = undefined;
  setState({ [from]: state[from].slice(0, -1), [to]: [...state[to], state.reading.scene] });
  show(scene, 'stay');
  replaceAddress(scene);
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

export const runAgain = (): void => runFor(getState().reading, 'play');

export function followAddress(): void {
  let opened = false;
  watchAddress((fragment) => {
    if (opened) remember();
    opened = true;
    setState(({ notice }) => ({ notice: notice?.refusal ? undefined : notice }));
    show(fragment.length > 1 ? sceneFromLink(fragment) : welcome, 'play');
  });
}

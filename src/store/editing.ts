import { patched, type Patch, type Scene } from '../scene/keys';
import { linkOf } from '../scene/link';
import { typingEquation } from '../scene/posed';
import { readScene, type Reading } from '../scene/read';
import { isWithheld, withheld } from '../scene/withheld';
import { replaceAddress } from './address';
import { isLocked } from './panels';
import { noRun, runFor, type Opening } from './running';
import { searchFor } from './searching';
import { getState, notify, runOf, setState, type AppState } from './state';

const UNDO_STEPS = 200;
/** Edits of the same keys within this time are undone together. */
const BURST_MS = 1000;

let burst: { keys: string; until: number } | undefined;

/** Tells one exercise from another. Once it is answered, its scene may be explored. */
const exerciseOf = ({ ask, k = 0, place, scene }: Reading): string => JSON.stringify([ask, k, place?.page, scene.seed]);

/** Gives the scene as it then stands, with the parts of a whole problem at their keys. */
function show(scene: Scene, opening: Opening): Scene {
  const whole = readScene(scene);
  const { disclosed } = getState();
  const result = runOf(getState());
  const reading = isWithheld(whole, disclosed === exerciseOf(whole)) ? withheld(whole) : whole;
  // An earlier run stays in sight until the next one comes, unless it may hold the answer.
  setState({ reading, ...(reading.withheld && result && !result.reading.withheld && noRun()) });
  searchFor(reading, opening === 'end');
  runFor(reading, opening);
  return reading.scene;
}

/** Stops keeping a question's answer back. */
export function disclose(): void {
  const { reading } = getState();
  if (reading.locked.includes('solution')) return;
  setState({ disclosed: exerciseOf(reading) });
  // The step that was asked about is the student's to take. The other answers are at the end.
  if (reading.withheld) show(reading.scene, reading.ask === 'slope' || reading.ask === 'next' ? 'stay' : 'end');
}

function remember(): void {
  burst = undefined;
  setState(({ past, reading }) => ({ past: [...past.slice(-UNDO_STEPS), reading.scene], future: [] }));
}

/** These give the figure other axes. */
const REFRAMING = ['f', 'a', 'b', 'unknown', 'plot', 'draw'];

/** The step to open at belongs to the run that the link was made for, or to its question; the zoom, to its axes. */
const outdatedBy = (changed: string[], opening: Opening, { ask, withheld }: Reading): Patch => ({
  ...(opening === 'stay' || ask || withheld ? {} : { k: undefined, phase: undefined }),
  ...(changed.some((key) => REFRAMING.includes(key)) ? { window: undefined } : {}),
});

export function edit(patch: Patch, opening: Opening = 'play', keys = Object.keys(patch).join()): void {
  const { reading, dragging } = getState();
  const changed = Object.keys(patch).filter((key) => patch[key] !== reading.scene[key]);
  if (changed.some((key) => isLocked(getState(), key))) return notify('This link locks that setting.');
  if (changed.length === 0 && opening !== 'play') return;
  const scene = patched(reading.scene, { ...outdatedBy(changed, opening, reading), ...patch });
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

/** Shows a whole new scene, whose questions are still open. */
export function arrive(scene: Scene): void {
  const { visit } = getState();
  if (visit > 0) remember();
  setState({
    visit: visit + 1,
    notice: undefined,
    revealed: undefined,
    disclosed: undefined,
    zoomed: false,
    enlarged: false,
  });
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

import { orMessage } from '../expression/inputError';
import { patched, textOf, type Patch, type Scene } from '../scene/keys';
import { AUTHORS_KEYS, only, PLACE_KEYS, WORDS_KEYS, without, type Lecture } from '../scene/lecture';
import { pack } from '../scene/packing';
import { placeOf } from '../scene/place';
import { choose, edit } from './editing';
import { lectureOf, load } from './opening';
import { pictureOf } from './player';
import { getState, notify, type AppState } from './state';

/** The picture on show, without what is the reader's own. */
const pageOnShow = (state: AppState): Scene =>
  without(pictureOf(state), [...PLACE_KEYS, 'theme', 'seed', ...(state.reading.ask ? ['answer'] : [])]);

/** The open lecture, or else the scene as a lecture of one page. */
export const lectureOnShow = (state: AppState): Lecture =>
  lectureOf(state) ?? { title: '', pages: [pageOnShow(state)] };

const indexOf = ({ reading }: AppState): number => (reading.place?.page ?? 1) - 1;

/** Whether the scene has changed since its page was saved. Stepping is no change. */
export function isChanged(state: AppState): boolean {
  const [saved, { scene }] = [lectureOnShow(state).pages[indexOf(state)], state.reading];
  const keys = Object.keys(
    without({ ...saved, ...pageOnShow(state) }, [...AUTHORS_KEYS, 'k', 'phase', 'theme', 'seed']),
  );
  return keys.some((key) => textOf(saved, key) !== textOf(scene, key));
}

/** Pages count from 1. */
export function turnTo(page: number): void {
  const state = getState();
  const unsaved = state.reading.place?.editing && isChanged(state);
  load({ ...placeOf(state.reading.scene), page: String(page) });
  if (unsaved) notify(`The changes to page ${indexOf(state) + 1} were not saved. Undo brings them back.`);
}

/** Turns by a page, if there is one that way. */
export function turn(way: 1 | -1): boolean {
  const state = getState();
  const page = (state.reading.place?.page ?? NaN) + way;
  const exists = page >= 1 && page <= (lectureOf(state)?.pages.length ?? 0);
  if (exists) turnTo(page);
  return exists;
}

/** The keys that put a lecture in the link, open for editing at a page. Nothing if it is past a limit. */
function placing(lecture: Lecture, index: number): Patch | undefined {
  const place = orMessage(() => ({ lecture: pack(lecture), lesson: undefined, page: String(index + 1), edit: '1' }));
  if (typeof place !== 'string') return place;
  notify(`The lecture was not changed. ${place}`, true);
  return undefined;
}

/** Replaces the lecture, in one undo step, and leaves the picture as it is. */
function revise(lecture: Lecture, index: number, patch?: Patch): void {
  const place = placing(lecture, index);
  if (place) choose({ ...patch, ...place }, 'stay');
}

/** A lesson is copied, and a scene becomes the first page. */
export const startEditing = (): void => revise(lectureOnShow(getState()), indexOf(getState()));

export function stopEditing(): void {
  choose({ edit: undefined }, 'stay');
  if (isChanged(getState()))
    notify('The scene on show has changes that are not saved to its page. The pencil goes back to editing.');
}

/** The page's words and questions, with what has been typed in answer. */
const wordsOf = ({ reading }: AppState): string[] => [...WORDS_KEYS, ...(reading.ask ? ['answer'] : [])];

export const leaveLecture = (): void =>
  load(without(getState().reading.scene, ['lecture', 'lesson', 'page', 'edit', 'hide', ...wordsOf(getState())]));

/** Adds the picture after the page on show, with no words yet. */
export function addPage(): void {
  const state = getState();
  const { title, pages } = lectureOnShow(state);
  const index = indexOf(state) + 1;
  const blank = Object.fromEntries(wordsOf(state).map((key) => [key, undefined]));
  revise({ title, pages: pages.toSpliced(index, 0, without(pageOnShow(state), WORDS_KEYS)) }, index, blank);
}

export function savePage(): void {
  const state = getState();
  const { title, pages } = lectureOnShow(state);
  const index = indexOf(state);
  const page = { ...without(pageOnShow(state), AUTHORS_KEYS), ...only(pages[index], AUTHORS_KEYS) };
  revise({ title, pages: pages.with(index, page) }, index);
}

/** What the author writes goes into the page at once. Typing in one field is undone together. */
export function rewritePage(patch: Patch): void {
  const state = getState();
  const { title, pages } = lectureOnShow(state);
  const index = indexOf(state);
  const place = placing({ title, pages: pages.with(index, patched(pages[index], patch)) }, index);
  if (place) edit({ ...patch, ...place }, 'k' in patch ? 'play' : 'stay', Object.keys(patch).join());
}

export function retitle(title: string): void {
  const place = placing({ title, pages: lectureOnShow(getState()).pages }, indexOf(getState()));
  if (place) edit(place, 'stay');
}

/** Puts the pages in a new order, given as their old indices. One may be left out, or come twice. */
export function rearrange(order: number[]): void {
  const state = getState();
  const { title, pages } = lectureOnShow(state);
  const lecture = { title, pages: order.map((i) => pages[i]) };
  const index = order.indexOf(indexOf(state));
  if (index >= 0) return revise(lecture, index);
  const place = placing(lecture, Math.min(indexOf(state), order.length - 1));
  if (place) load(patched(placeOf(state.reading.scene), place));
}

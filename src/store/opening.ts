import { welcome } from '../examples/welcome';
import { orMessage } from '../expression/inputError';
import type { Scene } from '../scene/keys';
import { AUTHORS_KEYS, only, type Lecture } from '../scene/lecture';
import { sceneFromLink } from '../scene/link';
import { lectureIn, placeOf, withItsPage, type Lesson } from '../scene/place';
import { pushAddress, watchAddress } from './address';
import { arrive } from './editing';
import { getState, notify, type AppState } from './state';

/** Their words load when the first one is opened. */
let lessons: Lesson[] = [];
let latest: Scene | undefined;

/** The lecture of which a page is open. */
export const lectureOf = ({ reading }: AppState): Lecture | undefined => lectureIn(reading.scene, lessons);

export function followingLesson(state: AppState): Lesson | undefined {
  const index = lessons.findIndex((lesson) => lesson === lectureOf(state));
  const following = index < 0 ? undefined : lessons.at(index + 1);
  return following?.forTheHall ? undefined : following;
}

async function open(link: Scene, onOpen?: () => void): Promise<void> {
  latest = link;
  const isUnloaded = (): boolean => Boolean(link.lesson) && lessons.length === 0;
  if (isUnloaded()) ({ lessons } = await import('../lessons/lessons').catch(() => ({ lessons: [] })));
  if (latest !== link) return;
  const scene = isUnloaded()
    ? 'It could not be loaded. Check the network, and reload.'
    : orMessage(() => withItsPage(link, lessons));
  const { visit, reading } = getState();
  if (typeof scene === 'string') {
    // The open scene stays, if there is one.
    if (visit === 0) arrive(welcome);
    return notify(`The ${link.lecture ? 'lecture' : 'lesson'} was not opened. ${scene}`, true);
  }
  onOpen?.();
  arrive(scene);
  if (reading.scene.lecture && !scene.lecture) notify('The lecture is closed. Undo brings it back.');
}

/** Opens a whole new scene, so that the Back button returns to the one before. */
export const load = (link: Scene): void => void open(link, () => pushAddress(link));

/** The same for an example or a file. While a lecture is being edited, the scene comes into it, under the page's words. */
export function bring(scene: Scene): void {
  const { reading } = getState();
  const joins = reading.place?.editing && !scene.lecture && !scene.lesson;
  load(joins ? { ...scene, ...only(reading.scene, AUTHORS_KEYS), ...placeOf(reading.scene) } : scene);
}

/** Settles when the first scene is on show. */
export const followAddress = (): Promise<void> =>
  new Promise((resolve) =>
    watchAddress((fragment) => void open(fragment.length > 1 ? sceneFromLink(fragment) : welcome).then(resolve)),
  );

import { wholeNumber } from './fields';
import { atKey, checkFormatOf, KeyError } from './file';
import { limits, textOf, type Scene } from './keys';
import { only, PLACE_KEYS, without, type Lecture } from './lecture';
import { unpack } from './packing';

/** A lecture that comes with the app. */
export interface Lesson extends Lecture {
  /** Its name in a link. */
  name: string;
  summary: string;
  /** Whether it is to be given by a lecturer, and so is no part of the course. */
  forTheHall?: boolean;
}

/** These belong to the reader, and go along from page to page, unless one has its own. */
const READERS_KEYS = [...PLACE_KEYS, 'theme', 'seed'];

/** The scene that names a page and nothing of what is on it. */
export const placeOf = (scene: Scene): Scene => only(scene, READERS_KEYS);

/** The lecture that a scene carries, or the lesson that it names. */
export function lectureIn(scene: Scene, lessons: Lesson[]): Lecture | undefined {
  const [packed, name] = [textOf(scene, 'lecture').trim(), textOf(scene, 'lesson').trim()];
  if (packed) return atKey('lecture', () => unpack(packed));
  const lesson = lessons.find((one) => one.name === name);
  if (lesson || !name) return lesson;
  const names = lessons.map((one) => one.name).join(', ');
  throw new KeyError('lesson', `There is no lesson “${name.slice(0, 60)}”. There are ${names}.`);
}

/**
 * The scene that a link opens. If it names a page, that is the page as it was saved, paused. A link that holds a
 * scene too was made after a change, which stays, unless the words are a lesson's or ask for a prediction: they are
 * about the page's own scene.
 */
export function withItsPage(link: Scene, lessons: Lesson[]): Scene {
  if (link.lecture) checkFormatOf(link);
  const lecture = lectureIn(link, lessons);
  if (!lecture) return link;
  const number = atKey('page', () => wholeNumber(textOf(link, 'page'), 1, limits.pages));
  const saved = lecture.pages.at(number - 1);
  if (!saved) throw new KeyError('page', `There is no page ${number}: the last is ${lecture.pages.length}.`);
  const page = { ...placeOf(link), ...saved, k: saved.k ?? '0', page: String(number) };
  const own = without(link, READERS_KEYS);
  if (Object.keys(own).length === 0 || (saved.predict && saved.predict !== 'aim' && link.edit !== '1')) return page;
  return link.lecture ? link : { ...without(own, ['phase']), ...page };
}

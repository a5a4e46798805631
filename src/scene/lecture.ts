import { InputError } from '../expression/inputError';
import { checkFormatOf, isObject, KeyError, sceneFromData } from './file';
import { limits, type Scene } from './keys';
import { sceneFromLink } from './link';

export interface Lecture {
  title: string;
  pages: Scene[];
}

/** The format that brought lectures. */
const FORMAT = 2;

/** These say where the reader is, and how the app is shown. A page holds none of them. */
export const PLACE_KEYS = ['format', 'lecture', 'lesson', 'page', 'edit', 'present', 'embed'];

/** An author's words and questions. */
export const WORDS_KEYS = [
  'title',
  'note',
  'glossary',
  'until',
  'ask',
  'predict',
  'prompt',
  'why',
  'assumes',
  'against',
  'within',
  'reveal',
];

/** These are saved in a page as they are written. Its other keys, the picture, are saved only on request. */
export const AUTHORS_KEYS = [...WORDS_KEYS, 'hide', 'lock'];

export const without = (scene: Scene, keys: readonly string[]): Scene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => !keys.includes(key)));

export const only = (scene: Scene, keys: readonly string[]): Scene =>
  Object.fromEntries(Object.entries(scene).filter(([key]) => keys.includes(key)));

export const isLecture = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && Object.hasOwn(data, 'pages');

/** The pages as the file has them, not yet read. */
export function pagesOf(data: Record<string, unknown>): unknown[] {
  checkFormatOf(data);
  if (Array.isArray(data.pages) && data.pages.length > 0) return data.pages;
  throw new KeyError('pages', 'It is damaged: “pages” must be a list of one or more scenes.');
}

function readPage(data: unknown, i: number): Scene {
  try {
    const isLink = typeof data === 'string' && data.includes('=');
    const scene = sceneFromData(isLink ? sceneFromLink(data.slice(data.indexOf('#') + 1)) : data);
    if (scene.lecture || scene.lesson) throw new InputError('It names another lecture, in place of a scene.');
    return without(scene, PLACE_KEYS);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Page ${i + 1} cannot be read. ${error.message}`) : error;
  }
}

export function lectureFromData(data: Record<string, unknown>): Lecture {
  const pages = pagesOf(data);
  if (pages.length > limits.pages) throw new InputError(`It has ${pages.length} pages; the limit is ${limits.pages}.`);
  const title = data.title ?? '';
  if (typeof title !== 'string' && typeof title !== 'number')
    throw new InputError('It is damaged: its title is not text.');
  if (String(title).length > limits.title)
    throw new InputError(`Its title is past the limit of ${limits.title} characters.`);
  return { title: String(title), pages: pages.map(readPage) };
}

export const lectureText = ({ title, pages }: Lecture, indent?: number): string =>
  JSON.stringify({ format: FORMAT, title, pages }, null, indent);

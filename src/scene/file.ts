import { InputError } from '../expression/inputError';
import { stamped } from './format';
import { isKnownKey, keys, type Scene } from './keys';
import { checkFormat } from './read';

export const MOST_BYTES = 1_000_000;

/** The fault lies with one key, not with the file as a whole. */
export class KeyError extends InputError {
  constructor(
    readonly key: string,
    message: string,
  ) {
    super(message);
  }
}

export const fileOf = (scene: Scene): string =>
  `${JSON.stringify(stamped({ f: keys.f.default, ...scene }), null, 2)}\n`;

/** UTF-16 shows by its mark or its zero bytes. */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

/** What is neither UTF-16 nor UTF-8 was most likely saved on Windows. */
export function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node read Latin-1, which has no ’ and no –.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Not a list, nor a Map or a Promise, which would pass for a scene without keys. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new InputError(
      `It has ${(bytes / 1e6).toFixed(1)} MB, past the limit of 1 MB for a scene file or a lecture.`,
    );
}

export function parse(text: string): unknown {
  if (text.trim() === '') throw new InputError('It is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is damaged, or not JSON (${(error as Error).message.slice(0, 120)}).`);
  }
}

const isTextOrNumber = (value: unknown): boolean =>
  typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value));

/** A person may leave numbers unquoted, and write a list as a list. */
function textOfValue(key: string, value: unknown): string {
  if (isTextOrNumber(value)) return String(value);
  if (typeof value === 'boolean') return String(Number(value));
  const isList = Array.isArray(value) && value.every(isTextOrNumber);
  if (isList && /^(at|hide|lock|reveal|range\..+)$/.test(key)) return value.join(';');
  throw new KeyError(key, `It is damaged: “${key.slice(0, 40)}” must be text or a number.`);
}

/** Does some reading, and lays what is wrong with it on a key. */
export function atKey<T>(key: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new KeyError(key, error.message) : error;
  }
}

export function checkFormatOf({ format }: Record<string, unknown>): void {
  if (isGiven(format)) atKey('format', () => checkFormat(textOfValue('format', format)));
}

/** The scene in what a file holds, or in a script's object. */
export function sceneFromData(data: unknown): Scene {
  if (!isObject(data)) throw new InputError('It is not a scene: a scene is one JSON object.');
  // Before all else, since a newer format may differ in any way.
  checkFormatOf(data);
  // A results file holds the scene that it came from.
  const entries = Object.entries(isObject(data.scene) ? data.scene : data).filter(([, value]) => isGiven(value));
  if (entries.length > 0 && !entries.some(([key]) => isKnownKey(key)))
    throw new InputError('It is not a scene: it has none of a scene’s keys.');
  return Object.fromEntries(entries.map(([key, value]) => [key, textOfValue(key, value)]));
}

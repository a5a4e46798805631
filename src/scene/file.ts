import { InputError } from '../expression/inputError';
import { FORMAT, isKnownKey, keys, type Scene } from './keys';
import { checkFormat } from './read';

const MOST_BYTES = 1_000_000;

export const fileOf = (scene: Scene): string =>
  `${JSON.stringify({ format: String(FORMAT), f: keys.f.default, ...scene }, null, 2)}\n`;

/** UTF-16 shows by its mark or its zero bytes. What is not UTF-8 either was most likely saved on Windows. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parse(text: string): unknown {
  if (text.trim() === '') throw new InputError('It is empty.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`It is damaged, or not JSON (${(error as Error).message.slice(0, 120)}).`);
  }
}

/** A person may leave numbers unquoted, and write a list as a list. */
function textOfValue(key: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(Number(value));
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string' || typeof item === 'number');
  if (isList && /^(at|hide|lock|range\..+)$/.test(key)) return value.join(';');
  throw new InputError(`It is damaged: “${key.slice(0, 40)}” must be text or a number.`);
}

function readFile(bytes: Uint8Array): Scene {
  const data = parse(decode(bytes));
  if (!isObject(data)) throw new InputError('It is not a scene: a scene is one JSON object.');
  // Before all else, since a newer format may differ in any way.
  if (data.format !== undefined && data.format !== null) checkFormat(textOfValue('format', data.format));
  // A results file holds the scene that it came from.
  const entries = Object.entries(isObject(data.scene) ? data.scene : data).filter(([, value]) => value !== null);
  if (entries.length > 0 && !entries.some(([key]) => isKnownKey(key)))
    throw new InputError('It is not a scene: it has none of a scene’s keys.');
  return Object.fromEntries(entries.map(([key, value]) => [key, textOfValue(key, value)]));
}

/** The scene in a file, or why it has none. */
export async function sceneFromFile(file: Blob): Promise<Scene | string> {
  if (file.size > MOST_BYTES)
    return `It has ${(file.size / 1e6).toFixed(1)} MB, past the limit of 1 MB for a scene file.`;
  try {
    return readFile(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    if (error instanceof InputError) return error.message;
    if (error instanceof DOMException) return 'It could not be read.';
    throw error;
  }
}

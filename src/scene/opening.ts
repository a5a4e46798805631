import { InputError } from '../expression/inputError';
import { checkSize, decode, parse, sceneFromData } from './file';
import type { Scene } from './keys';
import { isLecture, lectureFromData } from './lecture';
import { pack } from './packing';

/** The scene in a file, or why it has none. That of a lecture carries it, and names no page. */
export async function sceneFromFile(file: Blob): Promise<Scene | string> {
  try {
    checkSize(file.size);
    const data = parse(decode(new Uint8Array(await file.arrayBuffer())));
    return isLecture(data) ? { lecture: pack(lectureFromData(data)) } : sceneFromData(data);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    if (error instanceof DOMException) return 'It could not be read.';
    throw error;
  }
}

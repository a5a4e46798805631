import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../expression/inputError';
import { checkSize, decode, MOST_BYTES, parse, sceneFromData } from '../scene/file';
import { isLecture, pagesOf } from '../scene/lecture';

/** A pipe has no size to ask for, so the reading itself stops at the limit. */
function bytesOf(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const stats = fstatSync(file);
    if (stats.isDirectory()) throw new InputError('It is a directory. Name the files in it.');
    checkSize(stats.size);
    const bytes = new Uint8Array(MOST_BYTES + 1);
    let length = 0;
    for (;;) {
      const count = readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      checkSize(length);
    }
  } finally {
    closeSync(file);
  }
}

function dataIn(path: string): unknown {
  try {
    return parse(decode(bytesOf(path)));
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw new InputError(`It could not be read (${error.message}).`);
    throw error;
  }
}

/** The scene of a scene file, or the pages of a lecture file. Those are not read yet, so that a bad one costs no other. */
export function pagesIn(path: string): unknown[] {
  const data = dataIn(path);
  return isLecture(data) ? pagesOf(data) : [sceneFromData(data)];
}

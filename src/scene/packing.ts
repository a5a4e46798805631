import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../expression/inputError';
import { checkSize, parse } from './file';
import { limits } from './keys';
import { isLecture, lectureFromData, lectureText, type Lecture } from './lecture';
import { hashOf } from './random';

const CHECK_DIGITS = 8;
/** Deflate expands a piece at most 1032 times, so the size is checked before much is made. */
const PIECE = 1024;

const checkOf = (body: string): string => hashOf(body).toString(16).padStart(CHECK_DIGITS, '0');

function checkLength(text: string): void {
  if (text.length > limits.packed)
    throw new InputError(`Its link has ${text.length} characters, past the limit of ${limits.packed}.`);
}

/** A lecture as the value of a key: its file, deflated, in base64url, and a hash of that. */
export function pack(lecture: Lecture): string {
  if (lecture.pages.length > limits.pages) throw new InputError(`The limit is ${limits.pages} pages.`);
  // The indented file is the larger, and must open again.
  checkSize(strToU8(lectureText(lecture, 2)).length + 1);
  const base64 = btoa(strFromU8(deflateSync(strToU8(lectureText(lecture))), true));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const packed = body + checkOf(body);
  checkLength(packed);
  return packed;
}

function inflated(body: string): string {
  const bytes = strToU8(atob(body.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const inflate = new Inflate((piece, final) => {
    checkSize((size += piece.length));
    text += decoder.decode(piece, { stream: !final });
  });
  for (let at = 0; at < bytes.length; at += PIECE)
    inflate.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  return text;
}

function dataIn(packed: string): unknown {
  const body = packed.slice(0, -CHECK_DIGITS);
  try {
    return packed === body + checkOf(body) ? parse(inflated(body)) : undefined;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
}

/** The page asks for the open lecture at every change of its state. */
let latest: { packed: string; lecture: Lecture } | undefined;

export function unpack(packed: string): Lecture {
  if (latest?.packed === packed) return latest.lecture;
  checkLength(packed);
  const data = dataIn(packed);
  if (!isLecture(data)) throw new InputError('Its link is damaged, or was cut short when it was copied.');
  latest = { packed, lecture: lectureFromData(data) };
  return latest.lecture;
}

import { InputError } from '../expression/inputError';
import { limits } from './keys';
import { plainSeed } from './random';

export interface Student {
  /** The line of the list, which is also the student's seed. */
  name: string;
  /** Whether an earlier line is the same, so that the two get one variant. */
  repeated: boolean;
}

/** A spreadsheet puts quotes around a cell that holds one, and doubles it. */
const unquoted = (cell: string): string =>
  cell.trim().replace(/^"((?:[^"]|"")*)"$/, (_, text) => text.replaceAll('""', '"'));

/** One student on each line. The cells of a spreadsheet's row are joined. */
export function readClassList(text: string): Student[] {
  const names = text
    .split(/[\r\n\u0085\u2028\u2029]/)
    .map((line) => plainSeed(line.split('\t').map(unquoted).join(' ')))
    .filter(Boolean);
  if (names.length > limits.students)
    throw new InputError(`The list has ${names.length} lines; the limit is ${limits.students}.`);
  const long = names.find((name) => name.length > limits.title);
  if (long) throw new InputError(`“${long.slice(0, 30)}…” is too long for a name. Put each student on a line.`);
  const broken = names.find((name) => /[\p{Cc}\uFFFD]/u.test(name));
  if (broken)
    throw new InputError(`“${broken.slice(0, 30)}” has a damaged character. Copy the list from where it reads well.`);
  return names.map((name, i) => ({ name, repeated: names.indexOf(name) < i }));
}

import { ZERO } from './algebra';
import { firstBranch, GAP, type Branch } from './calls';
import type { Cursor } from './cursor';
import { closers } from './scan';
import type { Tree } from './tree';

interface Reader {
  value(): Tree;
  test(): Tree;
}

const testOrOtherwise = (cursor: Cursor, reader: Reader): Tree | undefined =>
  cursor.take('otherwise', 'else', 'true') ? undefined : reader.test();

/** LaTeX's `value & test \\ …`, after its `\begin{cases}`. */
export function readCases(cursor: Cursor, reader: Reader): Tree {
  const branches: Branch[] = [];
  while (!cursor.take('\\end{cases}')) {
    const value = reader.value();
    cursor.take(',');
    cursor.expect('&', 'Each case needs “&” and then its condition.');
    cursor.take('if', 'for');
    branches.push({ value, test: testOrOtherwise(cursor, reader) });
    cursor.take(',');
    if (!cursor.sees('\\end{cases}')) cursor.expect(';', 'A case ends with “\\\\”, and the last with “\\end{cases}”.');
  }
  return firstBranch(branches, GAP);
}

/** Whether the bracket ahead starts with a pair, as in Mathematica's `[{{value, test}, …}]` or SymPy's `((value, test), …)`. */
export function seesPairs(cursor: Cursor): boolean {
  if (cursor.peek(1).text === '{') return true;
  for (let ahead = 1, depth = 0; cursor.peek(ahead).kind !== 'end'; ahead++) {
    const { text } = cursor.peek(ahead);
    depth += '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
    if (depth <= 0) return false;
    if (depth === 1 && text === ',') return true;
  }
  return false;
}

export function readPairs(cursor: Cursor, reader: Reader): Tree {
  const message = 'Write each piece as {value, condition}.';
  const close = closers[cursor.next().text];
  const mathematica = cursor.take('{');
  const branches: Branch[] = [];
  do {
    cursor.expect(mathematica ? '{' : '(', message);
    const value = reader.value();
    cursor.expect(',', message);
    branches.push({ value, test: testOrOtherwise(cursor, reader) });
    cursor.expect(mathematica ? '}' : ')', message);
  } while (cursor.take(','));
  if (mathematica) cursor.expect('}', message);
  const fallback = cursor.take(',') ? reader.value() : mathematica ? ZERO : GAP;
  cursor.expect(close, message);
  return firstBranch(branches, fallback);
}

import type { Cursor } from './cursor';
import { bracketing, excerpt, InputError, rewrite, type Span } from './inputError';
import { closers } from './scan';
import type { Lexeme } from './words';

/** `whole` can be read with brackets around either of two parts. */
export function ambiguous(cursor: Cursor, whole: Span, parts: Span[]): InputError {
  const repairs = parts.map((part) => bracketing(cursor.typed, whole, part));
  const readings = repairs.map(({ label }) => label).join(' or ');
  return new InputError(`${cursor.quote(whole)} is ambiguous: ${readings}?`, whole, repairs);
}

/** A number ends a product, as a power does when a PDF has dropped it to the line. */
export function strayNumber(cursor: Cursor): InputError {
  const [before, digits] = [cursor.peek(-1), cursor.peek()];
  const whole = { from: before.from, to: digits.to };
  const joined = (joint: string): string => excerpt(cursor.typed, before) + joint + excerpt(cursor.typed, digits);
  const repairs = (before.kind === 'number' ? ['*'] : ['^', '*']).map((joint) =>
    rewrite(cursor.typed, whole, joined(joint)),
  );
  return new InputError(`An operator is missing in ${cursor.quote(whole)}.`, whole, repairs);
}

export function missingOperand(cursor: Cursor): InputError {
  const [before, here] = [cursor.peek(-1), cursor.peek()];
  if (before === here) {
    return new InputError(
      here.kind === 'end' ? 'This is empty.' : `This cannot start with ${cursor.quote(here)}.`,
      here,
    );
  }
  const what = before.text === '^' ? 'The exponent' : before.kind === 'function' ? 'The argument' : 'Something';
  return new InputError(`${what} is missing after ${cursor.quote(before)}.`, before);
}

export function unexpected(cursor: Cursor): InputError {
  const here = cursor.peek();
  if (Object.values(closers).includes(here.text)) {
    const repair = { ...rewrite(cursor.typed, here, ''), label: 'Remove it' };
    return new InputError(`The bracket ${cursor.quote(here)} was never opened.`, here, [repair]);
  }
  if (here.text === ',' || here.text === ';') {
    return new InputError('This is a list or a system. Only one equation for one scalar unknown is supported.', here);
  }
  return new InputError(`${cursor.quote(here)} is not expected here.`, here);
}

export function unclosed(cursor: Cursor, open: Lexeme, close: string): InputError {
  const here = cursor.peek();
  if (here.kind !== 'end' && here.text !== '=' && !')]}'.includes(here.text)) return unexpected(cursor);
  const wrongKind = here.kind !== 'end' && here.text !== '=';
  const repair = {
    ...rewrite(cursor.typed, wrongKind ? here : { from: here.from, to: here.from }, close),
    label: `Close it with ${close}`,
  };
  return new InputError(`The bracket ${cursor.quote(open)} is not closed.`, open, [repair]);
}

/** u(1) in an equation is a vector's entry in MATLAB and NumPy, a value in a book, and a product on a calculator. */
export function indexedUnknown(cursor: Cursor, start: Lexeme): InputError {
  const [open, index, close] = [cursor.peek(), cursor.peek(1), cursor.peek(2)];
  const [name, whole] = [excerpt(cursor.typed, start), { from: start.from, to: close.to }];
  const order = Number(index.text) - (open.text === '(' ? 1 : 0);
  const readings = [...(order === 0 || order === 1 ? [name + "'".repeat(order)] : []), `(${index.text}${name})`];
  const message = `${cursor.quote(whole)} is ambiguous. Write ${name} for the unknown and ${name}' for its slope; conditions go in their own fields.`;
  return new InputError(
    message,
    whole,
    readings.map((reading) => rewrite(cursor.typed, whole, reading)),
  );
}

import type { Cursor } from './cursor';
import { bracketing, excerpt, InputError, rewrite, type Span } from './inputError';
import { closers } from './scan';
import { asState } from './slopeNames';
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
  const [first, second] = [before, digits].map((lexeme) => excerpt(cursor.typed, lexeme));
  const below = cursor.peek(2);
  if (before.kind === 'number' && digits.spaced && cursor.peek(1).text === '/' && below.kind === 'number') {
    const mixed = { from: before.from, to: below.to };
    const sum = `(${first} + ${second}/${below.text})`;
    return new InputError(`${cursor.quote(mixed)} needs a plus sign, if it is a mixed number.`, mixed, [
      rewrite(cursor.typed, mixed, sum),
    ]);
  }
  if (first.endsWith('.') && second.startsWith('.')) {
    return new InputError(`${cursor.quote(whole)} has two decimal points.`, whole, [
      rewrite(cursor.typed, whole, first + second.slice(1)),
    ]);
  }
  if (before.kind === 'mark') {
    // After y(0) or y', a number is most likely the value.
    const gap = { from: before.to, to: digits.to };
    const repairs = [' = ', '^', '*'].map((joint) => ({
      ...rewrite(cursor.typed, gap, joint + second),
      label: `…${joint}${second}`,
    }));
    return new InputError(`“=” or an operator is missing before “${second}”.`, digits, repairs);
  }
  const joints = before.kind !== 'number' ? ['^', '*'] : /^\d{3}$/.test(second) ? ['', '*'] : ['*'];
  const repairs = joints.map((joint) => rewrite(cursor.typed, whole, first + joint + second));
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
    return new InputError('This is a list. In a system, each equation needs its own “=” and a derivative.', here);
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

/** u(x − 1) is how a delay is written, and also a product. */
export function delayedUnknown(cursor: Cursor, start: Lexeme): InputError {
  const { from } = cursor.peek();
  return new InputError(
    `${cursor.quote(cursor.since(start))} seems to be taken at another point. Equations with a delay are not supported.`,
    { from: start.from, to: cursor.peek(2).to },
    [{ ...rewrite(cursor.typed, { from, to: from }, '*'), label: 'It is a product' }],
  );
}

/** u(1) in an equation is a vector's entry in MATLAB and NumPy, a value in a book, and a product on a calculator. */
export function indexedUnknown(cursor: Cursor, start: Lexeme): InputError {
  const index = cursor.peek(1);
  const name = excerpt(cursor.typed, start);
  const whole = { from: start.from, to: cursor.peek(2).to };
  const message = `${cursor.quote(whole)} is ambiguous. Write ${name} for the unknown and ${name}' for its slope. Its value at one point cannot stand in the equation.`;
  const label = {
    ...rewrite(cursor.typed, { ...whole, from: cursor.peek().from }, ''),
    label: 'It is the equation’s number',
  };
  return new InputError(message, whole, [
    ...(cursor.peek().spaced && cursor.peek(3).kind === 'end' ? [label] : []),
    ...(/^[\p{L}\d_]+$/u.test(name) ? asState(name, cursor.typed, name) : []),
    rewrite(cursor.typed, whole, `(${index.text}${name})`),
  ]);
}

import { glyphOf } from '../../expression/greek';
import { attempt, excerpt, InputError, only, rewrite, type Repair, type Span } from '../../expression/inputError';
import { scan } from '../../expression/scan';
import type { Letters } from '../../expression/symbols';
import { EQUALS, spansBetween } from '../../statement/brackets';
import { limits } from '../keys';

/** One of `f'' = 0.3; T' = -0.4`. */
export interface Item extends Span {
  /** With its primes, and a Greek letter as its glyph. None for a bare value. */
  name?: string;
  /** With the rest of the list blanked. */
  value: string;
}

export const plainName = (name: string): string => name.replace(/^[^']*/, glyphOf);

/** The name in f'', f''(0) or T(x). */
function nameIn(head: string): string | undefined {
  const [word, ...rest] = attempt(() => scan(head)) ?? [];
  const primes = rest.findIndex(({ text }) => text !== "'");
  const next = rest.slice(primes).find(({ kind }) => kind !== 'by');
  return word?.kind === 'word' && /^[([]?$/.test(next?.text ?? '')
    ? glyphOf(word.text) + "'".repeat(primes)
    : undefined;
}

/** Between digits a comma is a decimal point. */
const SEPARATORS = /[;\n]|(?<!\d),|,(?!\d)/g;

export function itemsIn(typed: string): Item[] {
  if (typed.length > limits.list)
    throw new InputError(`This has ${typed.length} characters; the limit is ${limits.list}.`);
  return spansBetween(typed, SEPARATORS)
    .filter((span) => excerpt(typed, span).trim() !== '')
    .map((span) => {
      const [head, value] = spansBetween(only(typed, span), EQUALS);
      if (!value) return { ...span, value: only(typed, span) };
      const name = nameIn(typed.slice(span.from, head.to));
      if (!name) throw new InputError('Write a name before “=”.', { from: span.from, to: head.to });
      return { ...span, name, value: only(typed, { from: value.from, to: span.to }) };
    });
}

/** Of `y = …; z = …` for a first-order pair, just the first: its slope follows from it. */
export function guessOfPair(typed: string, { unknown, slope }: Letters): string {
  const items = (slope && attempt(() => itemsIn(typed))) || [];
  const [own, other] = [unknown, slope ?? ''].map((letter) => items.find(({ name }) => name === glyphOf(letter)));
  return own && other && items.length === 2 ? own.value : typed;
}

function removal(typed: string, item: Span): Repair {
  const { text = '' } = rewrite(typed, { from: item.from, to: item.to + 1 }, '');
  return { label: 'Remove it', text: text.replace(/^\s+|[\s;,]+$/g, '') };
}

/** For each item, the index of its name among these. A bare value is for the first name, or for the one at its own place. */
export function indicesOf(typed: string, items: Item[], names: string[], kind: string): number[] {
  const indices = items.map(({ name }, i) => (name ? names.map(plainName).indexOf(name) : i < names.length ? i : -1));
  indices.forEach((index, i) => {
    const { name = 'This' } = items[i];
    const choice = names.length > 0 ? `: ${names.map(plainName).join(', ')}` : ', as there is none';
    if (index < 0)
      throw new InputError(`${name} is not one of the ${kind}${choice}.`, items[i], [removal(typed, items[i])]);
    if (indices.indexOf(index) < i)
      throw new InputError(`${plainName(names[index])} is given twice.`, items[i], [removal(typed, items[i])]);
  });
  return indices;
}

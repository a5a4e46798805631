import { glyphOf, greek } from './greek';
import { InputError } from './inputError';
import type { Token } from './scan';
import { SLOPE, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { mayBeProduct, split, type Vocabulary } from './words';

const same = (a: string, b: string): boolean => glyphOf(a).toLowerCase() === glyphOf(b).toLowerCase();

/** The ways to write one letter: in either case, and a Greek one by name. */
function formsOf(letter: string): string[] {
  const glyph = glyphOf(letter);
  const names = [...greek].filter(([, other]) => other === glyph).map(([name]) => name);
  return names.length > 0 ? [glyph, ...names] : [letter.toLowerCase(), letter.toUpperCase()];
}

/** What may be typed in a problem with these letters. */
export function vocabularyOf({ unknown, variable }: Letters, declared: ReadonlySet<string>): Vocabulary {
  const free = (forms: string[], symbol: string): [string, string][] =>
    forms.filter((form) => !declared.has(form)).map((form) => [form, symbol]);
  const letters = new Map([
    ...free(unknown === 'U' ? ['v', 'V'] : ['v'], SLOPE),
    ...free(formsOf(variable), VARIABLE),
    ...free(formsOf(unknown), UNKNOWN),
    [variable, VARIABLE],
    [unknown, UNKNOWN],
  ]);
  return { letters, declared, open: true };
}

/** The name that a prime after this word belongs to: the y of xy''. */
function primedName(word: string, declared: ReadonlySet<string>): string {
  // mu'' may well be m u'', so the two-letter Greek names must stand alone to count.
  const name = [...greek.keys()]
    .sort((a, b) => b.length - a.length)
    .find((other) => word.endsWith(other) && (other.length > 2 || word === other));
  return name && !declared.has(name[0]) && !/^[mn]u$/.test(name) ? name : word.slice(-1);
}

/** The letter in brackets after token i and its primes, as in y''(t). */
function argumentAfter(tokens: Token[], i: number): string | undefined {
  let at = i + 1;
  while (tokens[at].text === "'") at++;
  const [open, inner, close] = tokens.slice(at, at + 3);
  const single = inner?.kind === 'word' && glyphOf(inner.text).length === 1;
  return single && '(['.includes(open.text) && ')]'.includes(close.text || '?') ? inner.text : undefined;
}

/** Finds the user's letters for the unknown and the variable. `hint` is the unknown that the conditions name. */
export function findLetters(tokens: Token[], declared: ReadonlySet<string>, hint?: string): Letters {
  const words = tokens.flatMap((token, i) => (token.kind === 'word' ? [{ ...token, i }] : []));
  const distinct = [...new Set(words.map(({ text }) => text))];
  const occurs = (letter: string, others: string[] = []): boolean => {
    if (declared.has(letter)) return false;
    const letters = new Map([
      ...['x', 't', 'v', ...others].map((other) => [other, VARIABLE] as const),
      [letter, UNKNOWN],
    ]);
    return distinct.some((word) => {
      const pieces = word.includes(letter) ? split(word.replace(/[2-9]$/, ''), { letters, declared, open: true }) : [];
      const product = pieces.every((piece) => piece.symbol ?? piece.function) || mayBeProduct(pieces);
      return product && pieces.some(({ text }) => text === letter);
    });
  };

  const primed = words
    .filter(({ i }) => tokens[i + 1].text === "'")
    .map((word) => ({ ...word, name: word.command ? word.text : primedName(word.text, declared) }));
  const second = primed.find(({ name }) => !same(name, primed[0].name) && !(name === 'v' && !declared.has('v')));
  if (second || primed.some(({ name }) => /[\d_]/.test(name))) {
    const names = second ? `${primed[0].name} and ${second.name} both have derivatives` : 'The unknown has an index';
    throw new InputError(
      `${names}, so this is a system. Only one equation in one unknown is supported.`,
      second ?? primed[0],
    );
  }
  const usual = ['u', 'U', 'y', 'Y', ...(hint ? [hint] : []), 'θ', 'theta'];
  const unknown = primed[0]?.name ?? usual.find((letter) => occurs(letter)) ?? hint ?? 'u';

  const named = [
    ...tokens.filter(({ kind }) => kind === 'by').map(({ text }) => text),
    ...words
      .filter(({ text }) => same(text, unknown) || same(text.slice(-1), unknown))
      .flatMap(({ i }) => argumentAfter(tokens, i) ?? [])
      .filter((name) => name !== unknown && !declared.has(name) && !'abevπ'.includes(name)),
  ];
  const other = named.find((name) => !same(name, named[0]));
  if (other) {
    throw new InputError(
      `Both ${named[0]} and ${other} are variables here. Only ordinary differential equations are supported.`,
    );
  }
  if (named[0] === unknown) throw new InputError(`${unknown} cannot be both the unknown and the variable.`);
  const candidates = same(unknown, 'x') ? ['t'] : ['x', 'X', 't'].filter((letter) => letter !== unknown);
  return { unknown, variable: named[0] ?? candidates.find((letter) => occurs(letter, [unknown])) ?? candidates[0] };
}

import { glyphOf, greek } from './greek';
import { InputError } from './inputError';
import type { Token } from './scan';
import { SLOPE, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { mayBeProduct, split, type Vocabulary } from './words';

type Primed = Token & { i: number; name: string };

const same = (a: string, b: string): boolean => glyphOf(a).toLowerCase() === glyphOf(b).toLowerCase();

/** The ways to write one letter: a Greek one also by name. */
export function formsOf(letter: string): string[] {
  const glyph = glyphOf(letter);
  return [letter, glyph, ...[...greek].filter(([, other]) => other === glyph).map(([name]) => name)];
}

/** R for r, and r for R. */
export const otherCase = (letter: string): string | undefined =>
  /^[a-z]$/i.test(letter) ? (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()) : undefined;

/** What may be typed in a problem with these letters. */
export function vocabularyOf(own: Letters, declared: ReadonlySet<string>): Vocabulary {
  const { unknown, variable, slope } = own;
  const free = (forms: string[], symbol: string): [string, string][] =>
    forms.filter((form) => !declared.has(form)).map((form) => [form, symbol]);
  const letters = new Map([
    ...free(slope ? formsOf(slope) : unknown === 'U' ? ['v', 'V'] : ['v'], SLOPE),
    // T_r and T_s are more often a reference and a surface temperature.
    ...free(/^[xt]$/.test(variable) ? [`${unknown}_${variable}`] : [], SLOPE),
    ...free(formsOf(variable), VARIABLE),
    ...free(formsOf(unknown), UNKNOWN),
    [variable, VARIABLE],
    [unknown, UNKNOWN],
  ]);
  return { letters, declared, open: true, own };
}

/** With one more spelling of a letter, unless that means something already. */
export function withAlias(vocabulary: Vocabulary, alias: string | undefined, symbol: string): Vocabulary {
  if (!alias || vocabulary.declared.has(alias)) return vocabulary;
  return { ...vocabulary, letters: new Map([[alias, symbol], ...vocabulary.letters]) };
}

/** The unknown's other case is a name of its own, unless it has a prime, or an equation would be left without an unknown. */
export function forTokens(vocabulary: Vocabulary, tokens: Token[]): Vocabulary {
  const alias = otherCase(vocabulary.own?.unknown ?? '');
  const primed = tokens.some(({ text }, i) => text === alias && tokens[i + 1].text === "'");
  const mentioned = ({ kind, text }: Token): boolean =>
    kind === 'word' && split(text, vocabulary).some(({ symbol }) => symbol === UNKNOWN);
  const needed =
    tokens.some(({ text }) => text === alias) && tokens.some(({ text }) => text === '=') && !tokens.some(mentioned);
  return primed || needed ? withAlias(vocabulary, alias, UNKNOWN) : vocabulary;
}

/** The name that a prime after this word belongs to: the y of xy'', or the C_A of kC_A'. */
export function primedName(word: string, declared: ReadonlySet<string>): string {
  const index = /[\d_].*$/.exec(word)?.[0] ?? '';
  const stem = word.slice(0, word.length - index.length);
  // mu'' may well be m u'', so the two-letter Greek names must stand alone to count.
  const name = [...greek.keys()]
    .sort((a, b) => b.length - a.length)
    .find((other) => stem.endsWith(other) && (other.length > 2 || stem === other));
  return (name && !declared.has(name[0]) && !/^[mn]u$/.test(name) ? name : stem.slice(-1)) + index;
}

/** h' is as often the name of a constant as a second unknown, and dp/dx a given gradient. */
function twoUnknowns(primed: Primed[], tokens: Token[], typed: string): InputError {
  const unknown = primed.find(({ i }) => tokens[i + 2]?.text === "'") ?? primed[0];
  const other = primed.find(({ name }) => !same(name, unknown.name)) ?? primed[0];
  const uses = primed.filter(({ name }) => name === other.name);
  const constant = `${glyphOf(other.name)}_1`;
  const text = uses.reduceRight((rest, { origins, from, i, name }) => {
    const span = { from: origins?.at(-name.length)?.from ?? from, to: tokens[i + 1].to };
    return `${rest.slice(0, span.from)} ${constant}*${rest.slice(span.to)}`.replace(/\*(?=\s*(?:$|[-+*/^=,)\]}]))/, '');
  }, typed);
  return new InputError(
    `${unknown.name} and ${other.name} both have derivatives, as in a system. Add an equation for each, after “;”.`,
    other,
    [{ label: `${glyphOf(other.name)}′ is a constant: call it ${constant}`, text: text.replace(/ {2}/g, ' ').trim() }],
  );
}

/** The letter in brackets after token i and its primes, as in y''(t). */
export function argumentAfter(tokens: Token[], i: number): string | undefined {
  let at = i + 1;
  while (tokens[at].text === "'") at++;
  const [open, inner, close] = tokens.slice(at, at + 3);
  const single = inner?.kind === 'word' && glyphOf(inner.text).length === 1;
  return single && '(['.includes(open.text) && ')]'.includes(close.text || '?') ? inner.text : undefined;
}

/** What is known of the letters from outside the tokens. */
export interface Context {
  typed: string;
  declared: ReadonlySet<string>;
  defined: string[];
  given: Partial<Letters>;
  /** The unknown that the conditions name. */
  hint?: string;
}

/** Whether a letter stands in one of the words, alone or as a factor beside x, t, v and the `others`. */
export function occursIn(
  words: string[],
  letter: string,
  declared: ReadonlySet<string>,
  others: string[] = [],
): boolean {
  if (declared.has(letter)) return false;
  const letters = new Map([
    ...['x', 't', 'v', ...others].map((other) => [other, VARIABLE] as const),
    [letter, UNKNOWN],
  ]);
  return words.some((word) => {
    const pieces = word.includes(letter) ? split(word.replace(/[2-9]$/, ''), { letters, declared, open: true }) : [];
    const product = pieces.every((piece) => piece.symbol ?? piece.function) || mayBeProduct(pieces);
    return product && pieces.some(({ text }) => text === letter);
  });
}

/** The one variable that derivatives and arguments name, if they name any. */
export function onlyVariable(named: string[], unknowns: string[]): string | undefined {
  const other = named.find((name) => !same(name, named[0]));
  if (other) {
    throw new InputError(
      `Both ${named[0]} and ${other} are variables here. Only ordinary differential equations are supported.`,
    );
  }
  if (unknowns.includes(named[0])) throw new InputError(`${named[0]} cannot be both the unknown and the variable.`);
  return named[0];
}

/** Finds the user's letters for the unknown and the variable. */
export function findLetters(tokens: Token[], { typed, declared, defined, given, hint }: Context): Letters {
  const words = tokens.flatMap((token, i) => (token.kind === 'word' ? [{ ...token, i }] : []));
  const distinct = [...new Set(words.map(({ text }) => text))];
  const occurs = (letter: string, others?: string[]): boolean => occursIn(distinct, letter, declared, others);

  const primed = words
    .filter(({ i, text }) => tokens[i + 1].text === "'" && !defined.includes(text))
    .map((word) => ({
      ...word,
      name: word.command || word.text === given.unknown ? word.text : primedName(word.text, declared),
    }));
  const isSlope = (name: string): boolean => name === (given.slope ?? 'v') && !declared.has(name);
  if (primed.some(({ name }) => !same(name, primed[0].name) && !isSlope(name)))
    throw twoUnknowns(primed, tokens, typed);
  const usual = ['u', 'U', 'y', 'Y', ...(hint ? [hint] : []), 'θ', 'theta'];
  const unknown = given.unknown ?? primed[0]?.name ?? usual.find((letter) => occurs(letter)) ?? hint ?? 'u';

  const named = [
    ...(given.variable ? [given.variable] : []),
    ...tokens.filter(({ kind }) => kind === 'by').map(({ text }) => text),
    ...words
      .filter(({ text }) => !defined.includes(text) && (same(text, unknown) || same(text.slice(-1), unknown)))
      .flatMap(({ i }) => argumentAfter(tokens, i) ?? [])
      .filter((name) => name !== unknown && !declared.has(name) && !'abevπ'.includes(name)),
  ];
  const candidates = same(unknown, 'x') ? ['t'] : ['x', 'X', 't'].filter((letter) => letter !== unknown);
  const variable =
    onlyVariable(named, [unknown]) ?? candidates.find((letter) => occurs(letter, [unknown])) ?? candidates[0];
  return { unknown, variable, slope: given.slope };
}

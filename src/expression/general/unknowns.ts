import { glyphOf, greek } from '../greek';
import { InputError } from '../inputError';
import { argumentAfter, formsOf, occursIn, onlyVariable, primedName } from '../letters';
import type { Token } from '../scan';
import { symbolOf, VARIABLE } from '../symbols';
import type { Vocabulary } from '../words';

/** The user's letters for a system's unknowns, in the order of their first primes, and for its variable. */
export interface SystemLetters {
  unknowns: string[];
  variable: string;
}

export interface SystemContext {
  declared: ReadonlySet<string>;
  defined: string[];
  /** The names that the conditions take at a point. */
  hints: string[];
  variable?: string;
}

const distinct = (names: string[]): string[] =>
  names.filter((name, i) => names.findIndex((other) => glyphOf(other) === glyphOf(name)) === i);

/** The names that stand before a bracket, with or without primes. */
export const calledIn = (tokens: Token[]): string[] =>
  distinct(
    tokens.flatMap(({ kind, text }, i) => {
      const next = tokens.find((token, j) => j > i && token.text !== "'" && token.kind !== 'by');
      return kind === 'word' && /^[([]$/.test(next?.text ?? '') ? [text] : [];
    }),
  );

/** The names with a prime. Th' is T times h', unless the conditions or the number of equations speak against it. */
export function primedIn(tokens: Token[], equations: number, { declared, defined, hints }: SystemContext): string[] {
  const words = tokens.filter(
    ({ kind, text }, i) => kind === 'word' && tokens[i + 1].text === "'" && !defined.includes(text),
  );
  const whole = distinct(words.map(({ text }) => text));
  const cut = distinct(
    words.map(({ text, command }) => {
      const name = primedName(text, declared);
      const isWhole = (hints.includes(text) || greek.has(text)) && !hints.includes(name);
      return command || isWhole ? text : name;
    }),
  );
  return cut.length < equations && whole.length === equations ? whole : cut;
}

function miscounted(unknowns: string[], equations: number): InputError {
  const names = unknowns.map(glyphOf).join(', ');
  const have = unknowns.length === 1 ? `Only ${names} has` : unknowns.length > 0 ? `${names} have` : 'No name has';
  return new InputError(
    `${have} a derivative, and there ${equations === 1 ? 'is one equation' : `are ${equations} equations`}. ` +
      'A system needs one equation for each unknown, and a derivative of each.',
  );
}

export function findSystemLetters(equations: Token[][], bodies: Token[][], context: SystemContext): SystemLetters {
  const { declared, defined, hints } = context;
  const tokens = [...equations, ...bodies].flat();
  const words = [...new Set(tokens.flatMap(({ kind, text }) => (kind === 'word' ? [text] : [])))];
  const primed = primedIn(tokens, equations.length, context);
  // In (x u)' = 1 only the conditions tell which name is the unknown.
  const unprimed = hints.filter((name) => words.includes(name) && !declared.has(name) && !defined.includes(name));
  const inBrackets = tokens.some(({ text }, i) => text === "'" && /^[)\]}]$/.test(tokens[i - 1]?.text));
  const unknowns = primed.length < equations.length && inBrackets ? distinct([...primed, ...unprimed]) : primed;
  if (unknowns.length !== equations.length) throw miscounted(unknowns, equations.length);

  const isFree = (name: string): boolean => !unknowns.includes(name);
  const named = [
    ...(context.variable ? [context.variable] : []),
    ...tokens.filter(({ kind }) => kind === 'by').map(({ text }) => text),
    ...tokens
      .flatMap(({ text }, i) => (!isFree(text) && argumentAfter(tokens, i)) || [])
      .filter((name) => isFree(name) && !declared.has(name) && !'abeπ'.includes(name)),
  ];
  const usual = ['x', 't'].filter(isFree);
  const variable =
    onlyVariable(named, unknowns) ??
    usual.find((letter) => occursIn(words, letter, declared, unknowns)) ??
    [...usual, 's', 'τ'].find((letter) => isFree(letter) && !declared.has(letter)) ??
    'ξ';
  return { unknowns, variable };
}

/** What may be typed in a system with these letters. */
export function systemVocabulary({ unknowns, variable }: SystemLetters, declared: ReadonlySet<string>): Vocabulary {
  const meanings = [variable, ...unknowns].flatMap((name, i) =>
    formsOf(name.split('_')[0])
      .map((stem) => name.replace(/^[^_]+/, stem))
      .filter((form) => form === name || !declared.has(form))
      .map((form) => [form, i === 0 ? VARIABLE : symbolOf({ unknown: i - 1, order: 0 })] as const),
  );
  return { letters: new Map(meanings), declared, open: true, own: { unknown: unknowns[0], variable }, general: true };
}

import { isZero, minus, over, ZERO } from './algebra';
import { Definitions, type Definition } from './definitions';
import { derivativeBy } from './derivative';
import { glyphOf } from './greek';
import { checkedPlace } from './infinity';
import { InputError, type Doubt, type Repair } from './inputError';
import { findLetters, forTokens, vocabularyOf } from './letters';
import { splitLinear } from './linear';
import type { Listener } from './names';
import { parseSides } from './parser';
import { scan, type Token } from './scan';
import { asDerivative } from './slopeNames';
import { CURVATURE, primed, SLOPE, UNKNOWN, type Letters } from './symbols';
import { nameOf, symbolsOf, type Tree } from './tree';
import type { Vocabulary } from './words';

/** The parts of the Equation field. Each is the typed text with the rest blanked, so that its places stay the same. */
export interface EquationSource {
  typed: string;
  equation: string;
  /** Those that the text names outright, as a function's arguments do. */
  letters: Partial<Letters>;
  definitions: { name: string; parameters: string[]; body: string }[];
  /** Of a first-order pair: the first right side, which must be the slope. */
  first?: string;
  /** Whether the equation is a function's body, so that an operator in it equals 0. */
  isBody?: boolean;
}

export interface TypedEquation {
  letters: Letters;
  f: Tree;
  q: Tree;
  p: Tree;
  /** The coefficient of u'' as typed, by which f has been divided. */
  leading?: Tree;
  definitions: Definitions;
  doubts: Doubt[];
}

/** `hint` is the unknown that the conditions name. */
export function lettersOf(source: EquationSource, declared: ReadonlySet<string>, hint?: string): Letters {
  const { typed, equation, definitions, letters: given } = source;
  const defined = definitions.map(({ name }) => name);
  const tokens = [equation, ...definitions.map(({ body }) => body)].flatMap((part) => scan(part, typed));
  return findLetters(tokens, { typed, declared: new Set([...declared, ...defined]), defined, given, hint });
}

export function definitionsOf(
  { typed, definitions }: Pick<EquationSource, 'typed' | 'definitions'>,
  vocabulary: () => Vocabulary,
  listener: Listener,
): Definitions {
  const parser = (names: string[], body: string) => (): Definition => {
    const outer = vocabulary();
    const inner = { ...outer, declared: new Set([...outer.declared, ...names]) };
    const parameters = names.map((name) =>
      name.endsWith("'")
        ? (primed(outer.letters.get(name.slice(0, -1)) ?? '') ?? SLOPE)
        : (outer.letters.get(name) ?? name),
    );
    return { parameters, body: readExpression(body, inner, listener, typed) };
  };
  return new Definitions(new Map(definitions.map(({ name, parameters, body }) => [name, parser(parameters, body)])));
}

/** Reads a right-hand side, or a whole equation that is linear in u''. */
export function readEquation(source: EquationSource, declared: ReadonlySet<string>, hint?: string): TypedEquation {
  const { typed, first } = source;
  const letters = lettersOf(source, declared, hint);
  const doubts: Doubt[] = [];
  const listener = { onDoubt: (doubt: Doubt) => doubts.push(doubt) };
  const tokens = scan(source.equation, typed);
  const definitions = definitionsOf(source, () => vocabulary, listener);
  const names = new Set([...declared, ...definitions.names]);
  const vocabulary: Vocabulary = { ...forTokens(vocabularyOf(letters, names), tokens), definitions };
  if (first !== undefined && nameOf(readExpression(first, vocabulary, {}, typed)) !== SLOPE) {
    throw new InputError(
      'This is a system. A pair is read only if its first equation says that the second entry is the slope.',
    );
  }
  const sides = parseSides(tokens, typed, vocabulary, listener);
  if (source.isBody && sides.length === 1 && symbolsOf(sides[0]).has(CURVATURE)) sides.push(ZERO);
  const { f, leading } = solveForCurvature(sides, tokens, letters, typed);
  return { letters, f, leading, q: derivativeBy(f, UNKNOWN), p: derivativeBy(f, SLOPE), definitions, doubts };
}

/** The places where a forgotten “=” would be: after the second derivative if a factor follows it, or at the end. */
function withEquals(tokens: Token[], typed: string): Repair[] {
  const at = tokens.findIndex(
    ({ text }, i) => i > 1 && text !== "'" && tokens[i - 1].text === "'" && tokens[i - 2].text === "'",
  );
  const next = tokens[at];
  const atEnd = { label: '… = 0', text: `${typed} = 0` };
  if (!next?.spaced || next.kind === 'end' || /^[+*/^]$/.test(next.text)) return [atEnd];
  const within = {
    label: `${typed.slice(0, next.from).trim().slice(-12)} = …`,
    text: `${typed.slice(0, next.from)}= ${typed.slice(next.from)}`,
  };
  return next.text === '-' ? [atEnd, within] : [within];
}

function solveForCurvature(
  sides: Tree[],
  tokens: Token[],
  letters: Letters,
  typed: string,
): { f: Tree; leading?: Tree } {
  const second = `${glyphOf(letters.unknown)}''`;
  const mentioned = sides.some((side) => symbolsOf(side).has(CURVATURE));
  if (sides.length === 1) {
    if (!mentioned) return { f: sides[0] };
    throw new InputError(`With ${second} in it, this needs “=”.`, undefined, withEquals(tokens, typed));
  }
  if (!mentioned)
    throw new InputError(
      `This equation has no second derivative ${second}, and no other derivative to be solved for.`,
      undefined,
      tokens.flatMap(({ kind, text }) => (kind === 'word' && asDerivative(text, typed, letters)) || []),
    );
  const [left, right] = sides.map((side) => splitLinear(side, CURVATURE));
  if (!left || !right)
    throw new InputError(`The equation must be linear in ${second}, so that it can be solved for ${second}.`);
  const [near, far] = isZero(left.coefficient) ? [right, left] : [left, right];
  const leading = minus(near.coefficient, far.coefficient);
  if (isZero(leading)) throw new InputError(`${second} cancels, so this equation has no second derivative.`);
  return { f: over(minus(far.rest, near.rest), leading), leading };
}

/** Reads an end of the interval, or a condition's point. */
export const readPlace = (text: string, vocabulary: Vocabulary, listener: Listener = {}, typed = text): Tree =>
  checkedPlace(readExpression(text, vocabulary, { ...listener, isPlace: true }, typed));

/** Reads one expression without “=”. */
export function readExpression(text: string, vocabulary: Vocabulary, listener: Listener = {}, typed = text): Tree {
  const [tree, other] = parseSides(scan(text, typed), typed, vocabulary, listener);
  if (other) throw new InputError('Write just the value, without “=”.');
  return tree;
}

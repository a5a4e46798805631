import { negate } from './algebra';
import { glyphOf } from './greek';
import { InputError, type Span } from './inputError';
import { forTokens, vocabularyOf } from './letters';
import { splitLinear } from './linear';
import type { Listener } from './names';
import { parseSides } from './parser';
import { readPlace } from './read';
import { scan } from './scan';
import { CURVATURE, SLOPE, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { conditionInWords } from './traps';
import { node, symbolsOf, type Tree } from './tree';
import type { Vocabulary } from './words';

/** A condition's field, with the rest blanked in each part. `point` is the 0 of “… at x = 0”. */
export interface ConditionSource {
  typed: string;
  condition: string;
  point?: { text: string; span: Span };
}

/** α u + β u' = γ, with the points at which u was said to be taken. */
export interface TypedCondition {
  alpha?: Tree;
  beta?: Tree;
  gamma: Tree;
  points: { point: Tree; span: Span }[];
}

/** The refusal of a condition that only a general problem may have. */
export const BEYOND_LINEAR = "This condition is not linear in the unknown and its slope, like u' + 2u = 1.";

/** Reads a value of u, or a linear condition. */
export function readCondition(
  { typed, condition, point }: ConditionSource,
  vocabulary: Vocabulary,
  listener: Listener,
): TypedCondition {
  const inWords = conditionInWords(typed, glyphOf(vocabulary.own?.unknown ?? 'u'));
  if (inWords?.span && !vocabulary.declared.has(typed.slice(inWords.span.from, inWords.span.to))) throw inWords;
  const points = point ? [{ point: readPlace(point.text, vocabulary, {}, typed), span: point.span }] : [];
  const tokens = scan(condition, typed);
  const onPoint = (point: Tree, span: Span): unknown => points.push({ point, span });
  const sides = parseSides(tokens, typed, forTokens(vocabulary, tokens), { ...listener, onPoint });
  const mentions = (tree: Tree, ...names: string[]): boolean => names.some((name) => symbolsOf(tree).has(name));
  if (sides.some((side) => mentions(side, CURVATURE))) throw new InputError(BEYOND_LINEAR);
  if (sides.length === 1) {
    if (!mentions(sides[0], UNKNOWN, SLOPE)) return { gamma: sides[0], points };
    throw new InputError('This condition needs “=” and a value.', undefined, [
      { label: '… = 0', text: `${typed} = 0` },
    ]);
  }
  const inValue = splitLinear(node('subtract', sides[0], sides[1]), UNKNOWN);
  const inSlope = inValue && splitLinear(inValue.rest, SLOPE);
  if (!inSlope || mentions(inValue.coefficient, SLOPE)) throw new InputError(BEYOND_LINEAR);
  return { alpha: inValue.coefficient, beta: inSlope.coefficient, gamma: negate(inSlope.rest), points };
}

/** The point in a bracket or after a bar, as it was typed. */
export const pointText = (typed: string): string =>
  (
    /^[^([{=]*[([{](?:\s*\\?\p{L}+\s*=)?(.*?)(?:\\right)?[)\]}]\s*$/su.exec(typed)?.[1] ??
    typed.replace(/^.*?[=_](?!.*=)/s, '')
  ).trim();

/** Outside the equation, the usual letters work too, unless they have another meaning there. */
export function widerVocabulary(letters: Letters, parameters: ReadonlySet<string>): Vocabulary {
  const own = vocabularyOf(letters, parameters);
  const usual = Object.entries({ u: UNKNOWN, y: UNKNOWN, x: VARIABLE }).filter(([letter]) => !parameters.has(letter));
  return { ...own, letters: new Map([...usual, ...own.letters]), constant: true };
}

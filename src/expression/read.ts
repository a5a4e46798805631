import { isZero, minus, negate, over } from './algebra';
import { refuseAttached } from './attached';
import { derivativeBy } from './derivative';
import { glyphOf } from './greek';
import { InputError, type Span } from './inputError';
import { findLetters, vocabularyOf } from './letters';
import { splitLinear } from './linear';
import { parseSides } from './parser';
import { scan } from './scan';
import { CURVATURE, SLOPE, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { node, symbolsOf, type Tree } from './tree';
import type { Vocabulary } from './words';

export interface TypedEquation {
  letters: Letters;
  f: Tree;
  q: Tree;
  p: Tree;
  /** The coefficient of u'' as typed, by which f has been divided. */
  leading?: Tree;
}

/** Reads a right-hand side, or a whole equation that is linear in u''. */
export function readEquation(text: string, declared: ReadonlySet<string>, hint?: string): TypedEquation {
  refuseAttached(text);
  const tokens = scan(text);
  const letters = findLetters(tokens, declared, hint);
  const sides = parseSides(tokens, text, vocabularyOf(letters, declared));
  const { f, leading } = solveForCurvature(sides, `${glyphOf(letters.unknown)}''`, text);
  return { letters, f, leading, q: derivativeBy(f, UNKNOWN), p: derivativeBy(f, SLOPE) };
}

function solveForCurvature(sides: Tree[], second: string, text: string): { f: Tree; leading?: Tree } {
  const mentioned = sides.some((side) => symbolsOf(side).has(CURVATURE));
  if (sides.length === 1) {
    if (!mentioned) return { f: sides[0] };
    throw new InputError(`With ${second} in it, this needs “=”.`, undefined, [{ label: '… = 0', text: `${text} = 0` }]);
  }
  if (!mentioned)
    throw new InputError(
      `This equation has no second derivative ${second}. Only second-order equations are supported.`,
    );
  const [left, right] = sides.map((side) => splitLinear(side, CURVATURE));
  if (!left || !right)
    throw new InputError(`The equation must be linear in ${second}, so that it can be solved for ${second}.`);
  const [near, far] = isZero(left.coefficient) ? [right, left] : [left, right];
  const leading = minus(near.coefficient, far.coefficient);
  if (isZero(leading)) throw new InputError(`${second} cancels, so this equation has no second derivative.`);
  return { f: over(minus(far.rest, near.rest), leading), leading };
}

/** Reads one expression without “=”. */
export function readExpression(text: string, vocabulary: Vocabulary): Tree {
  const [tree, other] = parseSides(scan(text), text, vocabulary);
  if (other) throw new InputError('Write just the value, without “=”.');
  return tree;
}

/** α u + β u' = γ, with the points at which u was said to be taken. */
export interface TypedCondition {
  alpha?: Tree;
  beta?: Tree;
  gamma: Tree;
  points: { point: Tree; span: Span }[];
}

/** Reads a value of u, or a linear condition. */
export function readCondition(text: string, vocabulary: Vocabulary): TypedCondition {
  const points: TypedCondition['points'] = [];
  const sides = parseSides(scan(text), text, vocabulary, (point, span) => points.push({ point, span }));
  const mentions = (tree: Tree, ...names: string[]): boolean => names.some((name) => symbolsOf(tree).has(name));
  if (sides.some((side) => mentions(side, CURVATURE))) {
    throw new InputError('A condition may hold the unknown and its slope, but no second derivative.');
  }
  if (sides.length === 1) {
    if (!mentions(sides[0], UNKNOWN, SLOPE)) return { gamma: sides[0], points };
    throw new InputError('This condition needs “=” and a value.', undefined, [{ label: '… = 0', text: `${text} = 0` }]);
  }
  const inValue = splitLinear(node('subtract', sides[0], sides[1]), UNKNOWN);
  const inSlope = inValue && splitLinear(inValue.rest, SLOPE);
  if (!inSlope || mentions(inValue.coefficient, SLOPE)) {
    throw new InputError("A condition must be linear in the unknown and its slope, like u' + 2u = 1.");
  }
  return { alpha: inValue.coefficient, beta: inSlope.coefficient, gamma: negate(inSlope.rest), points };
}

/** Outside the equation, the usual letters work too, unless they have another meaning there. */
export function widerVocabulary(letters: Letters, parameters: ReadonlySet<string>): Vocabulary {
  const own = vocabularyOf(letters, parameters);
  const usual = Object.entries({ u: UNKNOWN, y: UNKNOWN, x: VARIABLE }).filter(([letter]) => !parameters.has(letter));
  return { ...own, letters: new Map([...usual, ...own.letters]) };
}

import { InputError, type Span } from './inputError';
import { INFINITY } from './symbols';
import { nameOf, operandsOf, operationOf, symbolsOf, type Tree } from './tree';

// ∞ is a place and no number: it may be an end of the interval, or the point of a condition.

/** These were always free to be parameters, so they mean ∞ only as a place, and only if they are not declared. */
export const INFINITY_BY_CUSTOM = ['oo', 'infty'];

/** A pattern for each way to write ∞, for text that is not yet scanned. */
export const INFINITY_SPELT = String.raw`∞|\\infty|\\\[Infinity\]|\b(?:(?:np|numpy|math|sp|sympy)\.)?(?:[iI]nf(?:inity|ty)?|INF|oo)\b`;

const SIGNED = new RegExp(String.raw`^\s*(?:[-−+±]|\\pm)?\s*(?:${INFINITY_SPELT})\s*$`);
const MENTION = new RegExp(String.raw`(?<![\p{L}_{])(?:${INFINITY_SPELT})`, 'u');

/** Whether a text is ∞ and nothing else, but for a sign. */
export const isInfinity = (text: string): boolean => SIGNED.test(text);

export const mentionsInfinity = (text: string): boolean => MENTION.test(text);

export const hasInfinity = (tree: Tree): boolean => symbolsOf(tree).has(INFINITY);

export const misplacedInfinity = (span?: Span): InputError =>
  new InputError(
    '∞ is not a value. It can be an end of the interval, or the point of a condition, as in u(∞) = 0.',
    span,
  );

/** Refuses a place that does arithmetic with ∞. */
export function checkedPlace(place: Tree, span?: Span): Tree {
  const unsigned = operationOf(place) === 'unaryMinus' ? operandsOf(place)[0] : place;
  if (!hasInfinity(place) || nameOf(unsigned) === INFINITY) return place;
  throw new InputError('∞ cannot be part of a formula. Write ∞ or −∞ on its own.', span);
}

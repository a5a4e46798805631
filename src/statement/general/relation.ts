import { pointText } from '../../expression/condition';
import { replaced } from '../../expression/algebra';
import { derivativesIn } from '../../expression/general/equations';
import { raisedIn, withPrimes } from '../../expression/general/orders';
import { BLANK, excerpt, InputError, only, rewrite, type Span } from '../../expression/inputError';
import type { Listener } from '../../expression/names';
import { parseSides } from '../../expression/parser';
import { scan, type Token } from '../../expression/scan';
import { derivativeIn, symbolOf, VARIABLE } from '../../expression/symbols';
import { symbol, symbolsOf, type Tree } from '../../expression/tree';
import { split, type Vocabulary } from '../../expression/words';
import { EQUALS, spansBetween } from '../brackets';
import { SIGNS, withEachSign } from '../conditions';

/** A point that a condition names. */
export interface Place {
  tree: Tree;
  text: string;
  span?: Span;
}

/** A condition. Each derivative in its sides has a place, which is an index of `places`. */
export interface Relation {
  sides: Tree[];
  places: Place[];
  /** On its own, and with its points. */
  text: string;
  span?: Span;
}

export interface Unplaced extends Relation {
  /** As `placed` takes them: none while a derivative still waits for its “at x = 0”. */
  points: string[];
}

/** The places at which a condition does take an unknown. */
export const placesOf = ({ sides, places }: Relation): Place[] =>
  derivativesIn(...sides).flatMap(({ place }) => (place === undefined ? [] : places[place]));

const waits = (sides: Tree[]): boolean => derivativesIn(...sides).some(({ place }) => place === undefined);

/** The tree with its x, and each derivative that has no place yet, taken at the last of the places. */
function atLast(tree: Tree, places: Place[]): Tree {
  const place = places.length - 1;
  return replaced(tree, (name) => {
    const derivative = derivativeIn(name);
    if (name === VARIABLE) return places[place].tree;
    return derivative && symbol(symbolOf({ ...derivative, place: derivative.place ?? place }));
  });
}

/** The w of w(1) would be a parameter times 1, where an unknown of that name is surely meant. */
function refuseStranger(tokens: Token[], vocabulary: Vocabulary): void {
  const stranger = tokens.find(({ kind, text }, i) => {
    const [open, point, close] = tokens.slice(i + 1).filter((token) => token.text !== "'");
    const isTaken =
      kind === 'word' && open.text === '(' && !open.spaced && point.kind === 'number' && close.text === ')';
    return isTaken && text.length < 3 && split(text, vocabulary).every((piece) => !piece.symbol && !piece.function);
  });
  if (stranger) throw new InputError(`${stranger.text} is not an unknown of the equations.`, stranger);
}

export function sideOf(part: string, typed: string, places: Place[], vocabulary: Vocabulary, listener: Listener): Tree {
  const tokens = scan(part, typed);
  refuseStranger(tokens, vocabulary);
  // Before a point, y^(3) is no power.
  const orders = raisedIn(tokens, typed).filter(
    ({ word, end, sure }) =>
      derivativeIn(vocabulary.letters.get(tokens[word].text) ?? '') && (sure || tokens[end].text === '('),
  );
  const locate = (tree: Tree, point: Tree, span: Span): Tree => {
    if (symbolsOf(point).has(VARIABLE)) return tree;
    places.push({ tree: point, text: pointText(excerpt(part, span).replaceAll(BLANK, '')), span });
    return atLast(tree, places);
  };
  return parseSides(withPrimes(tokens, orders), typed, vocabulary, { ...listener, locate })[0];
}

/** The conditions in a stretch of text: two in u(0) = u(1) = 0, and in u(±1) = 0. */
export function relationsIn(part: string, typed: string, vocabulary: Vocabulary, listener: Listener): Unplaced[] {
  if (part.search(SIGNS) >= 0)
    return withEachSign(part).flatMap((signed) => relationsIn(signed, typed, vocabulary, listener));
  const span = { from: part.lastIndexOf(BLANK, part.search(/[^\u200B]/)) + 1, to: part.length };
  const places: Place[] = [];
  const sides = spansBetween(part, EQUALS).map((side) => ({
    tree: sideOf(only(part, side), typed, places, vocabulary, listener),
    text: excerpt(part, side).replaceAll(BLANK, '').trim(),
  }));
  if (sides.length < 2) {
    const repair = { ...rewrite(typed, { from: span.to, to: span.to }, ' = 0'), label: '… = 0' };
    throw new InputError('This condition needs “=” and a value.', span, [repair]);
  }
  const value = sides.findLast(({ tree }) => derivativesIn(tree).length === 0) ?? sides[sides.length - 1];
  return sides
    .filter((side) => side !== value)
    .map((side) => {
      const pair = sides.length === 2 ? sides : [side, value];
      const trees = pair.map(({ tree }) => tree);
      const text = pair.map((one) => one.text).join(' = ');
      return { sides: trees, places, text, span, points: waits(trees) ? [] : [''] };
    });
}

/** With all that has no place yet taken at this one. */
export function takenAt({ sides, places: others, ...relation }: Relation, place: Place): Relation {
  const places = [...others, place];
  return { ...relation, places, sides: sides.map((side) => atLast(side, places)) };
}

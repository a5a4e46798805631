import { pointText } from '../../expression/condition';
import { replaced } from '../../expression/algebra';
import { derivativesIn } from '../../expression/general/equations';
import { raisedIn, withPrimes } from '../../expression/general/orders';
import { glyphOf } from '../../expression/greek';
import { BLANK, excerpt, InputError, only, rewrite, type Span } from '../../expression/inputError';
import type { Listener } from '../../expression/names';
import { parseSides } from '../../expression/parser';
import { readExpression } from '../../expression/read';
import { scan, type Token } from '../../expression/scan';
import { derivativeIn, symbolOf, UNKNOWN, VARIABLE } from '../../expression/symbols';
import { symbol, symbolsOf, type Tree } from '../../expression/tree';
import { split, type Vocabulary } from '../../expression/words';
import { EQUALS, sidesOf, spansBetween } from '../brackets';
import { clausesOf, type Clause } from '../clauses';
import { placed } from '../conditions';
import { nameIn } from '../parts';
import { conditionSourceOf } from '../source';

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

interface Unplaced extends Relation {
  /** As `placed` takes them: none while a derivative still waits for its “at x = 0”. */
  points: string[];
}

export const PERIODIC = /(?:(?:is|are)\s+)?\bperiodic(?:ity)?\b(?:\s+(?:boundary\s+conditions|conditions|BCs?)\b)?/gi;
const SIGNS = /±|\\pm/g;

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

function sideOf(part: string, typed: string, places: Place[], vocabulary: Vocabulary, listener: Listener): Tree {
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
function relationsIn(part: string, typed: string, vocabulary: Vocabulary, listener: Listener): Unplaced[] {
  if (part.search(SIGNS) >= 0) {
    const signed = (sign: string): string => part.replace(SIGNS, ({ length }) => sign.padEnd(length, BLANK));
    return ['-', ''].flatMap((sign) => relationsIn(signed(sign), typed, vocabulary, listener));
  }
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
function takenAt({ sides, places: others, ...relation }: Relation, place: Place): Relation {
  const places = [...others, place];
  return { ...relation, places, sides: sides.map((side) => atLast(side, places)) };
}

/** The text with its word “periodic” blanked, and whether it had one. */
function withoutPeriodic(typed: string): { text: string; periodic: boolean } {
  const text = typed.replace(PERIODIC, ({ length }) => ';'.padEnd(length));
  return { text, periodic: text !== typed };
}

/** The number of conditions in a text that may not be readable, where “periodic” is `order` of them. */
export function countIn(typed: string, order: number): number {
  const { text, periodic } = withoutPeriodic(typed);
  const clauses = spansBetween(text, /[;\n]/g).map((span) => excerpt(text, span).replace(/\b(?:at|when)\s.*/s, ''));
  const counts = clauses.map((clause) => (sidesOf(clause).length - 1) * (clause.search(SIGNS) < 0 ? 1 : 2));
  return counts.reduce((sum, count) => sum + count, periodic ? order : 0);
}

/** Reads the Conditions field. */
export function readRelations(
  typed: string,
  vocabulary: Vocabulary,
  listener: Listener,
): { relations: Relation[]; periodic: boolean } {
  const { text, periodic } = withoutPeriodic(typed);
  // Scanning refuses a text that is too long, before it is cut up.
  scan('', typed);
  const { plain, clauses, prose } = clausesOf(text, vocabulary.declared);
  const words = prose.find(({ isFiller }) => !isFiller);
  if (words)
    throw new InputError(`“${excerpt(typed, words)}” is not read as a condition: write it as an equation.`, words);
  const variable = glyphOf(vocabulary.own?.variable ?? 'x');
  const pointIn = (clause: Clause): string | undefined => {
    const [name, point, ...more] = spansBetween(only(plain, clause), EQUALS);
    const isPoint =
      point &&
      more.length === 0 &&
      vocabulary.letters.get(nameIn(excerpt(plain, { ...name, from: clause.from })) ?? '') === VARIABLE;
    return isPoint ? only(plain, point) : undefined;
  };
  const items = clauses.flatMap(
    (clause): string | (string | Unplaced)[] =>
      pointIn(clause) ?? relationsIn(only(plain, clause), typed, vocabulary, listener),
  );
  const { conditions, points, pointless } = placed<Unplaced>(items);
  const lost = items.findLast((item): item is Unplaced => typeof item !== 'string' && item.points.length === 0);
  if (pointless || points.length > 0) {
    const example = `${glyphOf(vocabulary.own?.unknown ?? 'u')}(0) = 1`;
    const fault = pointless
      ? 'This condition names no point'
      : `No condition goes with “${variable} = ${points[0].replaceAll(BLANK, '').trim()}”`;
    throw new InputError(
      `${fault}. Write it like ${example}, or add “at ${variable} = 0”.`,
      pointless ? lost?.span : undefined,
    );
  }
  conditions.sort((one, other) => (one.span?.from ?? 0) - (other.span?.from ?? 0));
  const relations = conditions.map(({ points: [point], ...relation }) => {
    if (!point) return relation;
    const place = { tree: readExpression(point, vocabulary, {}, typed), text: point.replaceAll(BLANK, '').trim() };
    return { ...takenAt(relation, place), text: `${relation.text} at ${variable} = ${place.text}` };
  });
  return { relations, periodic };
}

/** Reads `left` or `right`: a value of the first unknown, or a condition, which need not name its end. */
export function readEndRelation(typed: string, end: Place, vocabulary: Vocabulary, listener: Listener): Relation {
  const { condition, point } = conditionSourceOf(typed);
  const place = point
    ? {
        tree: readExpression(point.text, vocabulary, {}, typed),
        text: point.text.replaceAll(BLANK, '').trim(),
        span: point.span,
      }
    : end;
  if (sidesOf(condition).length === 1) {
    const value = sideOf(condition, typed, [], vocabulary, listener);
    const text = `${glyphOf(vocabulary.own?.unknown ?? 'u')}(${place.text}) = ${typed.trim()}`;
    if (derivativesIn(value).length === 0) return takenAt({ sides: [symbol(UNKNOWN), value], places: [], text }, place);
  }
  const [relation, another] = relationsIn(condition, typed, vocabulary, listener);
  if (another) throw new InputError('This field takes one condition.');
  const at = relation.points.length > 0 ? '' : ` at ${glyphOf(vocabulary.own?.variable ?? 'x')} = ${place.text}`;
  return takenAt({ ...relation, text: relation.text + at }, place);
}

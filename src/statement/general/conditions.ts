import { derivativesIn } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { BLANK, excerpt, InputError, only } from '../../expression/inputError';
import type { Listener } from '../../expression/names';
import { readPlace } from '../../expression/read';
import { scan } from '../../expression/scan';
import { UNKNOWN, VARIABLE } from '../../expression/symbols';
import { symbol } from '../../expression/tree';
import type { Vocabulary } from '../../expression/words';
import { EQUALS, sidesOf, spansBetween } from '../brackets';
import { clausesOf, type Clause } from '../clauses';
import { placed, SIGNS, withEachSign } from '../conditions';
import { withoutLimits } from '../limits';
import { isAtInfinity, nameIn } from '../parts';
import { conditionSourceOf } from '../source';
import { relationsIn, sideOf, takenAt, type Place, type Relation, type Unplaced } from './relation';

const LETTER = String.raw`(?!a\s)\p{L}\d?(?:\(\p{L}\))?`;
const AND = String.raw`\s*,\s*|\s+and\s+`;
/** A clause may open with the unknowns that it speaks of, as in “u and v are periodic”. The article “a” is none. */
const SUBJECT = String.raw`(?<=(?:^|[;,\n]|\b(?:with|where|and))\s{0,9})(${LETTER}(?:(?:${AND})${LETTER}){0,11})\s+`;

export const PERIODIC = new RegExp(
  String.raw`(?:${SUBJECT})?(?:(?:is|are)\s+)?\bperiodic(?:ity)?\b(?:\s+(?:boundary\s+conditions|conditions|BCs?)\b)?`,
  'giu',
);

/** The unknowns that a text calls periodic. An empty name stands for all of them. */
export const periodicIn = (typed: string): string[] =>
  [...typed.matchAll(PERIODIC)].flatMap(([, names = '']) => names.replace(/\(.\)/g, '').split(new RegExp(AND)));

const withoutPeriodic = (typed: string): string => typed.replace(PERIODIC, ({ length }) => ';'.padEnd(length));

/** The number of conditions in a text that may not be readable, beside those that “periodic” makes. */
export function countIn(typed: string): number {
  const text = withoutPeriodic(withoutLimits(typed));
  const clauses = spansBetween(text, /[;\n]/g).map((span) => excerpt(text, span).replace(/\b(?:at|when)\s.*/s, ''));
  const counts = clauses.map((clause) => (sidesOf(clause).length - 1) * (clause.search(SIGNS) < 0 ? 1 : 2));
  return counts.reduce((sum, count) => sum + count, 0);
}

/** Reads the Conditions field, but for its word “periodic”. */
export function readRelations(typed: string, vocabulary: Vocabulary, listener: Listener): Relation[] {
  const text = withoutPeriodic(typed);
  // Scanning refuses a text that is too long, before it is cut up.
  scan('', typed);
  const { plain, clauses, prose } = clausesOf(text, vocabulary.declared);
  const words = prose.find(({ isFiller }) => !isFiller);
  if (words)
    throw new InputError(`“${excerpt(typed, words)}” is not read as a condition: write it as an equation.`, words);
  const variable = glyphOf(vocabulary.own?.variable ?? 'x');
  const pointIn = (clause: Clause): string | undefined => {
    if (isAtInfinity(clause)) return only(plain, clause);
    const [name, point, ...more] = spansBetween(only(plain, clause), EQUALS);
    const isPoint =
      point &&
      more.length === 0 &&
      vocabulary.letters.get(nameIn(excerpt(plain, { ...name, from: clause.from })) ?? '') === VARIABLE;
    return isPoint ? only(plain, point) : undefined;
  };
  const items = clauses.flatMap((clause): (string | Unplaced)[] => {
    const point = pointIn(clause);
    return point ? withEachSign(point) : relationsIn(only(plain, clause), typed, vocabulary, listener);
  });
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
  return conditions.map(({ points: [point], ...relation }) => {
    if (!point) return relation;
    const place = { tree: readPlace(point, vocabulary, {}, typed), text: point.replaceAll(BLANK, '').trim() };
    return { ...takenAt(relation, place), text: `${relation.text} at ${variable} = ${place.text}` };
  });
}

/** Reads `left` or `right`: a value of the first unknown, or a condition, which need not name its end. */
export function readEndRelation(typed: string, end: Place, vocabulary: Vocabulary, listener: Listener): Relation {
  const { condition, point } = conditionSourceOf(typed);
  const place = point
    ? {
        tree: readPlace(point.text, vocabulary, {}, typed),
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

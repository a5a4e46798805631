import { replaced } from '../../expression/algebra';
import { derivativesIn, primedText, type TypedSystem } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { InputError } from '../../expression/inputError';
import { derivativeIn, END, START, symbolOf, VARIABLE } from '../../expression/symbols';
import { conditionInWords } from '../../expression/traps';
import { symbol, symbolsOf, type Tree } from '../../expression/tree';
import { countIn, periodicIn, readEndRelation, readRelations } from '../../statement/general/conditions';
import type { Place, Relation } from '../../statement/general/relation';
import type { Fields } from '../fields';
import { textOf, type Scene } from '../keys';
import { hasConditions } from './equations';

/** A condition, with the key that it was typed at. */
export interface Stated extends Relation {
  key: 'conditions' | 'left' | 'right';
}

const endPlace = (scene: Scene, key: 'a' | 'b'): Place => ({
  tree: symbol(key === 'a' ? START : END),
  text: textOf(scene, key).trim(),
});

/** The order of each unknown that the text calls periodic, and 0 for the others. */
function periodicOrders(text: string, { unknowns, orders }: TypedSystem): number[] {
  const names = periodicIn(text);
  return orders.map((order, i) => (names.includes('') || names.includes(glyphOf(unknowns[i])) ? order : 0));
}

/** The number of conditions in a text that may not be readable. */
export const countOf = (text: string, system: TypedSystem): number =>
  periodicOrders(text, system).reduce((sum, order) => sum + order, countIn(text));

/** Such an unknown, and each derivative below its order, is the same at both ends. */
function periodicOnes(text: string, scene: Scene, system: TypedSystem): Relation[] {
  const { unknowns } = system;
  const stranger = periodicIn(text).find((name) => name && !unknowns.map(glyphOf).includes(name));
  if (stranger) throw new InputError(`${stranger} is called periodic, but the equations have no such unknown.`);
  const places = [endPlace(scene, 'a'), endPlace(scene, 'b')];
  return periodicOrders(text, system).flatMap((count, unknown) =>
    Array.from({ length: count }, (_, order) => ({
      places,
      sides: places.map((_, place) => symbol(symbolOf({ unknown, order, place }))),
      text: places.map(({ text }) => `${primedText(unknowns, { unknown, order })}(${text})`).join(' = '),
    })),
  );
}

function checked(relation: Relation, { unknowns, orders, variable }: TypedSystem, scene: Scene): Relation {
  const { sides, span } = relation;
  const tooHigh = derivativesIn(...sides).find(({ unknown, order }) => order > orders[unknown]);
  if (tooHigh) {
    const top = primedText(unknowns, { ...tooHigh, order: orders[tooHigh.unknown] });
    throw new InputError(`A condition may hold no derivative above the equations’ own ${top}.`, span);
  }
  // u(a) is at the start, also where a is a parameter as well, unless the interval is made of that.
  const isEnd = (text: string): text is 'a' | 'b' =>
    /^[ab]$/.test(text) && !new RegExp(`\\b${text}\\b`).test(`${textOf(scene, 'a')} ${textOf(scene, 'b')}`);
  const places = relation.places.map((place) =>
    isEnd(place.text) ? { ...place, ...endPlace(scene, place.text) } : place,
  );
  if (!sides.some((side) => symbolsOf(side).has(VARIABLE))) return { ...relation, places };
  if (places.length === 0 || places.some(({ text }) => text !== places[0].text))
    throw new InputError(`Write the point in place of ${glyphOf(variable)}: this condition has no single one.`, span);
  const placed = sides.map((side) => replaced(side, (name) => (name === VARIABLE ? places[0].tree : undefined)));
  return { ...relation, places, sides: placed };
}

/** Those of `conditions`, or else of `left` and `right`. Nothing if one was refused. */
export function readConditions(fields: Fields, system: TypedSystem, isInfinite: boolean): Stated[] | undefined {
  const { scene } = fields;
  const { vocabulary, unknowns } = system;
  const refuseWords = (text: string, keepsRepairs: boolean): void => {
    const error = conditionInWords(text, glyphOf(unknowns[0]));
    if (error?.span && !vocabulary.declared.has(text.slice(error.span.from, error.span.to)))
      throw keepsRepairs ? error : new InputError(error.message, error.span);
  };
  if (hasConditions(scene)) {
    return fields.read('conditions', (text, listener) => {
      refuseWords(text.replace(/periodic/gi, '········'), false);
      const relations = readRelations(text, vocabulary, listener);
      const periodic = periodicOnes(text, scene, system);
      if (periodic.length > 0 && isInfinite)
        throw new InputError('Periodic conditions need a finite interval: make it one period long.');
      return [...periodic, ...relations].map((relation): Stated => ({
        ...checked(relation, system, scene),
        key: 'conditions',
      }));
    });
  }
  const [left, right] = (['left', 'right'] as const).map((key) =>
    fields.read(key, (text, listener): Stated => {
      refuseWords(text, true);
      const [end, outward] = key === 'left' ? (['a', -1] as const) : (['b', 1] as const);
      const relation = readEndRelation(text, endPlace(scene, end), vocabulary, { ...listener, outward });
      return { ...checked(relation, system, scene), key };
    }),
  );
  return left && right && [left, right];
}

/** A side of a condition, with each highest derivative replaced by its equation at that place. */
export function withoutHighest(side: Tree, places: Place[], { orders, highest }: TypedSystem): Tree {
  return replaced(side, (name) => {
    const top = derivativeIn(name);
    if (top?.place === undefined || top.order < orders[top.unknown]) return undefined;
    const { place } = top;
    return replaced(highest[top.unknown], (inner) => {
      const derivative = derivativeIn(inner);
      return inner === VARIABLE ? places[place].tree : derivative && symbol(symbolOf({ ...derivative, place }));
    });
  });
}

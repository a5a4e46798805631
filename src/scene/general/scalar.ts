import { BLANK } from '../../expression/inputError';
import { symbolOf } from '../../expression/symbols';
import { nameOf } from '../../expression/tree';
import { derivativesIn } from '../../expression/general/equations';
import { uses } from '../../methods/catalog';
import { sidesOf } from '../../statement/brackets';
import { entriesIn } from './code';
import type { Fields } from '../fields';
import { choiceOf, textOf, type Patch } from '../keys';
import type { ReadProblem } from '../problem';
import { itemsIn, plainName } from './lists';
import { readStart } from './run';
import type { GeneralReading } from './types';

// The general keys of a problem that format 1 accepts move to the keys of format 1.

/** `left` and `right` for two conditions of which each names one end, and no highest derivative. */
export function scalarEnds(general?: GeneralReading): Patch | undefined {
  const { source, conditions, posing } = general ?? {};
  if (
    !conditions ||
    !posing ||
    source?.size !== 2 ||
    source.constants.length > 0 ||
    source.infinite ||
    source.points.length > 2
  )
    return undefined;
  const [left, right] = [0, 1].map((point) => {
    const i = conditions.findIndex(({ tree }) => entriesIn(tree).every((j) => Math.floor(j / 2) === point));
    if (i < 0) return undefined;
    const { text, sides } = posing.conditions[i];
    const [first, ...others] = derivativesIn(...sides);
    const isValue =
      others.length === 0 &&
      nameOf(sides[0]) === symbolOf({ ...first, unknown: 0, order: 0 }) &&
      source.orders.length === 1;
    return isValue && sidesOf(text).length === 2 ? sidesOf(text)[1] : text;
  });
  return left && right ? { conditions: undefined, left, right } : undefined;
}

/** `slope` for a `start` that names the one free value. */
export function scalarStart(fields: Fields, { source, equation, values }: ReadProblem): Patch | undefined {
  const { scene } = fields;
  if (!source || !equation || textOf(scene, 'start').trim() === '') return undefined;
  const { unknown, slope } = equation.letters;
  const near = choiceOf(scene, 'direction') === 'backward' ? source.right : source.left;
  const patch = fields.read('start', (text) => {
    const [item] = itemsIn(text);
    const isSlope = slope !== undefined && item?.name === plainName(slope);
    readStart(text, [near.beta !== 0 ? unknown : isSlope ? slope : `${unknown}'`], values);
    return { start: undefined, ...(item && { slope: item.value.replaceAll(BLANK, '').trim() }) };
  });
  if (!uses(choiceOf(scene, 'method') ?? 'shooting', 'slope')) fields.messages.delete('start');
  return patch;
}

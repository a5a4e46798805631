import { derivativesIn, parametersIn, primedText } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { InputError, toConditions, type Repair } from '../../expression/inputError';
import { textOf, type Scene } from '../keys';
import { orderOf } from './equations';
import type { Posing } from './source';
import type { GeneralReading } from './types';

type Count = Required<GeneralReading>['count'];

export const countText = ({ needed, given }: Count): string => `${needed} needed, ${given} given`;

/** With one condition too many, a parameter may be what is sought. */
function withUnknown({ system, constants, ends }: Posing): Repair[] {
  const known = parametersIn(...ends, ...system.sides.flat()).filter(
    (name) => !constants.some((one) => one.name === name),
  );
  return known.slice(0, 4).map((name) => ({
    label: `${glyphOf(name)} is unknown`,
    others: { unknown: [...constants.map(({ spelt }) => spelt), name].join('; ') },
  }));
}

/** Sets the lowest derivatives that no condition names at an end to a value there, as a start to be edited. */
function withMore(count: number, { system, conditions }: Posing, scene: Scene, value = 0): Repair[] {
  const named = conditions.flatMap(({ sides, places }) =>
    derivativesIn(...sides).map((one) => `${primedText(system.unknowns, one)}(${places[one.place ?? 0].text})`),
  );
  const ends = ['a', 'b'].map((key) => textOf(scene, key).trim());
  const candidates = Array.from({ length: Math.max(...system.orders) }, (_, order) =>
    ends.flatMap((end) =>
      system.orders.flatMap((own, unknown) =>
        order < own ? `${primedText(system.unknowns, { unknown, order })}(${end})` : [],
      ),
    ),
  );
  const added = candidates
    .flat()
    .filter((entry) => !named.includes(entry))
    .slice(0, count)
    .map((entry) => `${entry} = ${value}`);
  return [
    toConditions(`Add ${added.slice(0, 4).join('; ')}${added.length > 4 ? '; …' : ''}`, [
      ...conditions.map(({ text }) => text),
      ...added,
    ]),
  ];
}

/** The refusal of a linear homogeneous problem whose unknown constant is an end, such as a critical length. */
export const unscaled = (posing: Posing, count: Count, scene: Scene): InputError =>
  new InputError(
    `${countText(count)}. An unknown end is not sought as an eigenvalue. Add a condition that sets the solution’s scale, and start the end near the length that you want.`,
    undefined,
    withMore(1, posing, scene, 1),
  );

/** The refusal of too few conditions, or too many. */
export function miscounted(posing: Posing, count: Count, scene: Scene): InputError {
  const { system, conditions } = posing;
  const order = orderOf(system);
  const { needed, given } = count;
  const orders = `${system.orders.length > 1 ? 'The orders add up to' : 'The order is'} ${order}`;
  const reason = needed > order ? `${orders}, and each unknown constant takes one more.` : `${orders}.`;
  const message = `${countText({ needed, given })}. ${reason}`;
  if (given < needed) return new InputError(message, undefined, withMore(needed - given, posing, scene));
  const texts = conditions.map(({ text }) => text);
  const fewer = toConditions(`Drop ${texts.slice(needed).join('; ').slice(0, 60)}`, texts.slice(0, needed));
  return new InputError(message, undefined, [...(given === needed + 1 ? withUnknown(posing) : []), fewer]);
}

import type { TypedSystem } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { attempt, excerpt, InputError } from '../../expression/inputError';
import { totalOrder } from '../../numerics/general/system';
import { nameIn } from '../../statement/parts';
import { constant, type Fields } from '../fields';
import { limits, textOf, valueKey, type Patch } from '../keys';
import type { ReadProblem } from '../problem';
import type { Constant } from './equations';
import { itemsIn, plainName } from './lists';

export function readConstants(text: string, declared: string[]): Constant[] {
  const words = text.split(/[\s;,]+/).filter((word) => word !== '' && word !== 'and');
  if (words.length > limits.constants)
    throw new InputError(`This has ${words.length} constants; the limit is ${limits.constants}.`);
  const names = words.map((word) => nameIn(word) ?? '');
  return names.map((name, i) => {
    if (!name) throw new InputError(`“${words[i].slice(0, 40)}” is not a name. List just the names, like k; T.`);
    if (names.slice(0, i).some((other) => glyphOf(other) === glyphOf(name)))
      throw new InputError(`${name} is listed twice.`);
    // λ and lambda are one parameter.
    const twin = declared.includes(name) ? name : declared.find((other) => glyphOf(other) === glyphOf(name));
    return { name: twin ?? name, spelt: /^[\p{L}\d_]+$/u.test(words[i]) ? words[i] : name };
  });
}

export function checkConstants(constants: Constant[], { unknowns, variable }: TypedSystem, used: Set<string>): void {
  const stray = constants.find(({ name }) => !used.has(name));
  if (!stray) return;
  const isFunction = [variable, ...unknowns].some((name) => glyphOf(name) === glyphOf(stray.name));
  const text = constants.flatMap((one) => (one === stray ? [] : one.spelt)).join('; ');
  throw new InputError(
    isFunction
      ? `${stray.spelt} is not a constant in these equations.`
      : `${stray.spelt} stands in no equation, condition or end, so it cannot be found.`,
    undefined,
    [{ label: 'Remove it', text }],
  );
}

/** Moves each constant that `start` gives a value to its parameter's key, which its slider changes. */
function namedStarts({ scene }: Fields, { general, values }: ReadProblem): Patch | undefined {
  const typed = textOf(scene, 'start');
  const items = attempt(() => itemsIn(typed)) ?? [];
  const moved = (general?.equations?.entries.slice(totalOrder(general.equations)) ?? []).flatMap(({ name }, i) => {
    const item = items.find((one) => one.name === plainName(name));
    const value = item && attempt(() => constant(item.value, values));
    return value === undefined ? [] : [{ item, key: valueKey(general?.unknownConstants?.[i] ?? name), value }];
  });
  if (moved.length === 0) return undefined;
  const kept = items.filter((item) => !moved.some((one) => one.item === item));
  const start = kept.map((item) => excerpt(typed, item).trim()).join('; ') || undefined;
  return { start, ...Object.fromEntries(moved.map(({ key, value }) => [key, String(value)])) };
}

/** An unknown end starts at 1 like any constant, unless that leaves no interval: then it starts 1 from the other end. */
function endStart({ scene, messages }: Fields, { general, values }: ReadProblem): Patch | undefined {
  if (!messages.has('b')) return undefined;
  const [a, b] = ['a', 'b'].map((key) => textOf(scene, key).trim());
  for (const [end, other, step] of [
    [b, a, 1],
    [a, b, -1],
  ] as const) {
    const isOpen = general?.unknownConstants?.includes(end) && !Object.hasOwn(scene, valueKey(end));
    const place = isOpen ? attempt(() => constant(other, values)) : undefined;
    if (place !== undefined) return { [valueKey(end)]: String(place + step) };
  }
  return undefined;
}

export const constantStarts = (fields: Fields, problem: ReadProblem): Patch | undefined =>
  namedStarts(fields, problem) ?? endStart(fields, problem);

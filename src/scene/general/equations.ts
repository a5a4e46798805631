import { replaced } from '../../expression/algebra';
import { asSystem, readSystem, type TypedSystem } from '../../expression/general/equations';
import { calledIn } from '../../expression/general/unknowns';
import { glyphOf } from '../../expression/greek';
import { attempt } from '../../expression/inputError';
import { MAX_LENGTH, scan } from '../../expression/scan';
import { derivativeIn, entryIn, entrySymbol, VARIABLE, type Derivative } from '../../expression/symbols';
import { nameTex, texWith } from '../../expression/tex';
import { symbol, type Tree } from '../../expression/tree';
import { offsetsOf, totalOrder } from '../../numerics/general/system';
import { clausesOf } from '../../statement/clauses';
import { countIn } from '../../statement/general/conditions';
import { systemTextOf } from '../../statement/general/equations';
import { equationsAmong } from '../../statement/general/parts';
import { isSecondOrder } from '../../statement/source';
import { equationOf } from '../equation';
import { textOf, type Scene } from '../keys';
import { declaredIn } from '../parameters';
import type { Label, ReadEquations } from './types';

/** An unknown constant: its parameter's name, and the name as `unknown` spells it. */
export interface Constant {
  name: string;
  spelt: string;
}

const PRIMES = ['', '′', '″', '‴', '⁗'];
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const labelFor = (name: string, order = 0): Label => ({
  name: name + "'".repeat(order),
  text: glyphOf(name) + (PRIMES[order] ?? `⁽${String(order).replace(/\d/g, (digit) => RAISED[Number(digit)])}⁾`),
  tex: order > 3 ? `{${nameTex(name)}^{(${order})}}` : nameTex(name) + "'".repeat(order),
});

const derivativeLabel = ({ unknowns }: TypedSystem, { unknown, order }: Derivative): Label =>
  labelFor(unknowns[unknown], order);

export const orderOf = ({ orders }: TypedSystem): number => totalOrder({ orders, size: 0 });

export const hasConditions = (scene: Scene): boolean => textOf(scene, 'conditions').trim() !== '';

/** Whether `f` holds several equations, or one of another order than 2. A pair of first-order ones is neither. */
export function looksGeneral(scene: Scene): boolean {
  const declared = declaredIn(scene);
  const typed = textOf(scene, 'f');
  if (attempt(() => equationOf(scene, declared))) return false;
  const count =
    attempt(() => equationsAmong(clausesOf(typed.slice(0, MAX_LENGTH), new Set(declared)).clauses).length) ?? 0;
  const hasThird = attempt(() =>
    scan(typed)
      .map(({ text }) => text)
      .join('')
      .includes("'''"),
  );
  return (
    count > 1 ||
    hasThird ||
    (count === 1 && (!isSecondOrder(typed) || attempt(() => typedSystemOf(scene, declared, 0)) !== undefined))
  );
}

let latest: { key: string; system: TypedSystem } | undefined;

/** Reads the equations and solves them for their highest derivatives. The last are remembered: most edits leave them alone. */
export function typedSystemOf(scene: Scene, declared: string[], constants: number): TypedSystem {
  const typed = textOf(scene, 'f');
  const conditions = hasConditions(scene) ? [scene.conditions] : [textOf(scene, 'left'), textOf(scene, 'right')];
  const hints = conditions.flatMap((text) => attempt(() => calledIn(scan(text))) ?? []);
  const given = (hasConditions(scene) ? countIn(scene.conditions) : 2) - constants;
  const key = JSON.stringify([typed, declared, hints, given]);
  if (latest?.key === key) return latest.system;

  const read = (raises: boolean): TypedSystem =>
    readSystem(systemTextOf(typed, new Set(declared)), declared, hints, raises);
  const text = attempt(() => systemTextOf(typed, new Set(declared)));
  // A pair of first-order equations keeps both its names.
  const scalar = (text?.equations.length ?? 0) > 1 ? undefined : attempt(() => equationOf(scene, declared));
  const asPowers = scalar ? asSystem(scalar, declared) : attempt(() => read(false));
  // y^(4) is a derivative only where there are conditions to spare for it.
  const asOrders = asPowers && given > orderOf(asPowers) ? attempt(() => read(true)) : undefined;
  const system = asPowers && asOrders && orderOf(asOrders) > orderOf(asPowers) ? asOrders : (asPowers ?? read(true));
  latest = { key, system };
  return system;
}

/** A tree in the symbols of z. `pointOf` gives the point of a condition's place. */
export function inEntries(
  tree: Tree,
  system: TypedSystem,
  constants: Constant[],
  pointOf = (place: number) => place,
): Tree {
  const order = orderOf(system);
  const size = order + constants.length;
  const offsets = offsetsOf({ orders: system.orders, size });
  return replaced(tree, (name) => {
    const derivative = derivativeIn(name);
    const constant = constants.findIndex((one) => one.name === name);
    if (!derivative) return constant < 0 ? undefined : symbol(entrySymbol(order + constant));
    const point = derivative.place === undefined ? 0 : pointOf(derivative.place);
    return symbol(entrySymbol(point * size + offsets[derivative.unknown] + derivative.order));
  });
}

/** TeX for a tree in the symbols of z, or nothing if it is too long. */
const entriesTex = (
  tree: Tree,
  { entries, variable }: Pick<ReadEquations, 'entries' | 'variable'>,
  limit?: number,
): string | undefined =>
  texWith(tree, (name) => (name === VARIABLE ? variable.tex : entries[entryIn(name) ?? NaN]?.tex), limit);

/** TeX for a tree as it was typed, with the TeX of each place. */
export function typedTex(tree: Tree, system: TypedSystem, places: string[] = []): string {
  const texOf = (name: string): string | undefined => {
    const derivative = derivativeIn(name);
    if (!derivative) return name === VARIABLE ? nameTex(system.variable) : undefined;
    return derivativeLabel(system, derivative).tex + (derivative.place === undefined ? '' : places[derivative.place]);
  };
  return texWith(tree, texOf) ?? '\\dots';
}

const laidOut = new WeakMap<TypedSystem, Map<string, ReadEquations>>();

/** The first-order form. It is the same object for the same equations and constants. */
export function layOut(system: TypedSystem, constants: Constant[]): ReadEquations {
  const known = laidOut.get(system) ?? new Map<string, ReadEquations>();
  const key = JSON.stringify(constants);
  const equations = known.get(key) ?? firstOrderForm(system, constants);
  laidOut.set(system, known.set(key, equations));
  return equations;
}

function firstOrderForm(system: TypedSystem, constants: Constant[]): ReadEquations {
  const { unknowns, orders } = system;
  const variable = labelFor(system.variable);
  const entries = [
    ...unknowns.flatMap((name, i) => Array.from({ length: orders[i] }, (_, order) => labelFor(name, order))),
    ...constants.map(({ spelt }) => labelFor(spelt)),
  ];
  const highest = system.highest.map((typed, i) => {
    const tree = inEntries(typed, system, constants);
    return { label: labelFor(unknowns[i], orders[i]), tree, tex: entriesTex(tree, { entries, variable }) };
  });
  const tex = system.sides.map((sides) => sides.map((side) => typedTex(side, system)).join('='));
  return { orders, size: entries.length, variable, entries, highest, tex };
}

import { ONE } from '../../expression/algebra';
import type { TypedSystem } from '../../expression/general/equations';
import { isHomogeneous } from '../../expression/homogeneous';
import { InputError } from '../../expression/inputError';
import { END, entrySymbol, START } from '../../expression/symbols';
import { node, symbol, type Tree } from '../../expression/tree';
import { totalOrder } from '../../numerics/general/system';
import type { Relation } from '../../statement/general/relation';
import type { ReadCondition, ReadEquations } from './types';

/** Whether equations and conditions are linear and homogeneous, whatever values the `open` parameters take. */
export function areHomogeneous(
  { highest }: Pick<TypedSystem, 'highest'>,
  conditions: Pick<Relation, 'sides'>[],
  values: ReadonlyMap<string, number>,
  open: string[],
): boolean {
  const held = new Map([...values].filter(([name]) => ![START, END, ...open].includes(name)));
  const trees: Tree[] = [...highest, ...conditions.flatMap(({ sides }) => sides)];
  return trees.every((tree) => isHomogeneous(tree, held));
}

/** The condition that sets a mode's scale: the first entry that is free at a is 1 there. */
export function scaleCondition(
  equations: ReadEquations,
  conditions: ReadCondition[],
  start: { text: string; tex: string },
): ReadCondition {
  const entry = equations.entries
    .slice(0, totalOrder(equations))
    .findIndex((_, j) => !conditions.some(({ pins }) => pins?.point === 0 && pins.entry === j));
  if (entry < 0) {
    throw new InputError(
      'These conditions set every value at the start to 0, which leaves no mode to be found. Move one to the other end.',
    );
  }
  const { name, tex } = equations.entries[entry];
  return {
    tree: node('subtract', symbol(entrySymbol(entry)), ONE),
    text: `${name}(${start.text}) = 1`,
    tex: `${tex}${start.tex}=1`,
    missTex: `${tex}${start.tex}-1`,
    pins: { entry, point: 0, value: 1 },
    isScale: true,
  };
}

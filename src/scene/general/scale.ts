import { ONE } from '../../expression/algebra';
import { InputError } from '../../expression/inputError';
import { entrySymbol } from '../../expression/symbols';
import { node, symbol } from '../../expression/tree';
import { totalOrder } from '../../numerics/general/system';
import type { ReadCondition, ReadEquations } from './types';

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

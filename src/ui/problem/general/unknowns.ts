import { offsetsOf } from '../../../numerics/general/system';
import type { Reading } from '../../../scene/read';

/** The names of the unknown functions. */
export function unknownsOf({ general }: Reading): string[] {
  const equations = general?.equations;
  return equations ? offsetsOf(equations).map((j) => equations.entries[j].text) : [];
}

/** How to give a formula for each of several. */
export function formulasExample(reading: Reading): string | undefined {
  const [first, second] = unknownsOf(reading);
  return second && `${first} = …; ${second} = …`;
}

import { totalOrder } from '../../../numerics/general/system';
import { entriesIn } from '../../../scene/general/code';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';

/** An entry of z at the interval's start, as f″(0). A constant is its name alone. */
export function startName({ general, job: { system }, history }: SystemResult, entry: number): string {
  const { text } = general.equations.entries[entry];
  if (entry >= totalOrder(system)) return text;
  const start = system.ends ? history.iterates[0]?.interval[0] : system.a;
  const isKnown = start !== undefined && entriesIn(general.ends.a.tree).length === 0;
  return `${text}(${isKnown ? short(start, 6) : 'a'})`;
}

import { offsetsOf, totalOrder } from '../../numerics/general/system';
import type { SystemResult } from '../../solve/general/result';
import { listed } from '../common/format';

/** The unknowns and the constants. */
function measuredIn({ general: { equations } }: SystemResult): string[] {
  const { entries } = equations;
  return [...offsetsOf(equations).map((entry) => entries[entry]), ...entries.slice(totalOrder(equations))].map(
    ({ text }) => text,
  );
}

export const errorNameOf = (result: SystemResult): string =>
  measuredIn(result).length > 1 ? 'relative error' : 'error';

/** Which error or gap, the `subject`, a study of a general problem shows. */
export function measureWords(result: SystemResult, subject = 'The error'): string {
  const names = measuredIn(result);
  const { system } = result.job;
  return [
    names.length > 1
      ? `${subject} is the largest in ${listed(names)}, each divided by its own largest size unless that is 0.`
      : `${subject} is the largest in ${names[0]}, in its own units.`,
    system.orders.some((order) => order > 1) && 'Derivatives do not count.',
    system.ends && 'Points are compared that lie the same share along their intervals.',
  ]
    .filter(Boolean)
    .join(' ');
}

import { nameOf, numberOf } from '../../../expression/tree';
import { freeEntries, missedConditions, totalOrder } from '../../../numerics/general/system';
import type { Label, ReadCondition } from '../../../scene/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';

const LOWERED = '₀₁₂₃₄₅₆₇₈₉';

/** A letter with an index from 1, as plain text. */
export const indexed = (letter: string, i: number): string =>
  letter + String(i + 1).replace(/\d/g, (digit) => LOWERED[Number(digit)]);

/** The interval's start: a number, an unknown constant, or else just a. */
function startText({ general: { ends, equations } }: SystemResult): string {
  const value = numberOf(ends.a.tree);
  const constant = equations.entries.find((_, j) => nameOf(ends.a.tree) === `_z${j}`);
  return value === undefined ? (constant?.text ?? 'a') : short(value, 4);
}

/** The free values: an entry of z at the interval's start, or an unknown constant. */
export const freeLabels = (result: SystemResult): Label[] =>
  freeEntries(result.job.system).map((j) => {
    const { name, text, tex } = result.general.equations.entries[j];
    if (j >= totalOrder(result.job.system)) return { name, text, tex };
    return { name: `${name}(a)`, text: `${text}(${startText(result)})`, tex: `{${tex}}(${result.general.ends.a.tex})` };
  });

/** The conditions whose misses are E. */
export const aimedConditions = ({ general, job }: SystemResult): ReadCondition[] =>
  missedConditions(job.system).map((i) => general.conditions[i]);

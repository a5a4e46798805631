import { missedConditions } from '../../../numerics/general/system';
import type { Label, ReadCondition } from '../../../scene/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { atTheCut } from '../cut/words';
import { freeValuesOf } from '../figure/starts';
import { signText } from './signs';

const LOWERED = '₀₁₂₃₄₅₆₇₈₉';

/** A letter with its index, counted from 1, as plain text. */
export const indexed = (letter: string, i: number): string =>
  letter + String(i + 1).replace(/\d/g, (digit) => LOWERED[Number(digit)]);

/** The free values: an entry of z at the interval's start, or an unknown constant. */
export const freeLabels = (result: SystemResult): Label[] =>
  freeValuesOf(result).map(({ entry, constant, name: text }) => {
    const { name, tex } = result.general.equations.entries[entry];
    return constant
      ? { name, text, tex }
      : { name: `${name}(a)`, text, tex: `{${tex}}(${atTheCut(result.general.ends.a.tex, result)})` };
  });

/** The conditions whose misses are E, each with its sign: E₁, E₂, …, or just E. */
export const missesOf = (result: SystemResult): (ReadCondition & { sign: string })[] =>
  missedConditions(result.job.system).map((condition, i, { length }) => {
    const E = signText(result, 'E');
    const own = result.general.conditions[condition];
    return { ...own, missTex: atTheCut(own.missTex, result), sign: length > 1 ? indexed(E, i) : E };
  });

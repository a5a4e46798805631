import type { SystemRemedy } from '../../../findings/general/remedies';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { remedyWords } from '../../outcome/remedyWords';
import { freeValuesOf } from '../figure/starts';

/** A button has room for this many values. */
const MOST_VALUES = 3;

export function systemRemedyWords({ change, guess }: SystemRemedy, result: SystemResult): string {
  const { settings } = result.job;
  const { start, slope2, method = settings.method, linearization = settings.linearization } = change;
  if (start && slope2 === undefined) {
    const values = freeValuesOf(result).map(({ name }, i) => `${name} = ${short(start[i], 8)}`);
    return values.length > MOST_VALUES ? 'Start nearer the solution' : `Try ${values.join(', ')}`;
  }
  const words = remedyWords({ guess, change: { ...change, slope: start?.[0] } }, result, 'the free value');
  if (!guess || (method === settings.method && linearization === settings.linearization)) return words;
  return `${words} and ${guess === 'default' ? 'the default guess' : 'a guess nearer the solution'}`;
}

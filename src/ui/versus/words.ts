import { uses } from '../../methods/catalog';
import type { Result } from '../../solve/result';
import { sliceOf } from '../../solve/slice';
import { short } from '../common/format';
import { directWords } from '../outcome/directWords';
import { headlineOf } from '../outcome/sentences';

const START_DIGITS = 4;

/** How a run starts. `borrowed` says that it takes its start from the run beside it. */
export function startWords(result: Result, borrowed: boolean): string {
  const { settings, guess } = result.job;
  if (result.finding.direct) return 'Needs no start';
  if (uses(settings.method, 'guess'))
    return borrowed ? 'From the same trajectory 0' : guess ? 'From the guess' : 'From a straight line';
  const start = `${sliceOf(result).free.name} ${short(settings.slope, START_DIGITS)}`;
  return borrowed ? `From that curve’s ${start}` : `From ${start}`;
}

export const endWords = (result: Result): string => directWords(result)?.headline ?? headlineOf(result.history);

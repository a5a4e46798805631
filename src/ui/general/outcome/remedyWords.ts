import type { SystemRemedy } from '../../../findings/general/remedy';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { remedyWords } from '../../outcome/remedyWords';
import { freeValuesOf } from '../figure/starts';
import { eigenvalueName } from './modeWords';

/** A button has room for this many values. */
const MOST_VALUES = 3;

function modeGuessWords(
  words: string,
  { method }: SystemRemedy['change'],
  result: SystemResult,
  start: number,
): string {
  const guess = `a guess like the mode near ${eigenvalueName(result)} = ${short(start, 3)}`;
  return method && method !== result.job.settings.method ? `${words} and ${guess}` : `Use ${guess}`;
}

function changeWords({ change, guess }: SystemRemedy, result: SystemResult): string {
  const { settings } = result.job;
  const { start, slope2, method = settings.method, linearization = settings.linearization } = change;
  if (start && slope2 === undefined) {
    const values = freeValuesOf(result).map(({ name }, i) => `${name} = ${short(start[i], 8)}`);
    return values.length > MOST_VALUES ? 'Start nearer the solution' : `Try ${values.join(', ')}`;
  }
  const words = remedyWords({ guess, change: { ...change, slope: start?.[0] } }, result, 'the free value');
  if (guess && guess !== 'default' && result.job.system.modes)
    return modeGuessWords(words, change, result, guess.constants[0]);
  if (!guess || (method === settings.method && linearization === settings.linearization)) return words;
  return `${words} and ${guess === 'default' ? 'the default guess' : 'a guess nearer the solution'}`;
}

export function systemRemedyWords(remedy: SystemRemedy, result: SystemResult): string {
  const { cut, N, ...change } = remedy.change;
  if (cut === undefined) return changeWords(remedy, result);
  const way = cut > (result.general.cut?.value ?? NaN) ? 'out' : 'in';
  const move = `Move the cut ${way} to ${short(cut, 8)}${N ? `, with ${N} points` : ''}`;
  if (Object.keys(change).length === 0 && !remedy.guess) return move;
  const more = changeWords({ ...remedy, change }, result);
  return `${move}, and ${more[0].toLowerCase()}${more.slice(1)}`;
}

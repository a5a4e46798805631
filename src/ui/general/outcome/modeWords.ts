import type { Arrival } from '../../../findings/general/arrival';
import { last } from '../../../numerics/vectors';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';
import { lastIndex } from '../../outcome/runWords';

const LEAST_DIGITS = 6;
const MOST_DIGITS = 10;

export const eigenvalueName = ({ general }: SystemResult): string => last(general.equations.entries).text;

const finalValue = ({ history }: SystemResult): number => last(history.iterates).constants[0];

/** Those that show an error. */
function digitsFor(value: number, error?: number): number {
  const needed = error && value ? 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) : 0;
  return Math.min(MOST_DIGITS, Math.max(LEAST_DIGITS, needed));
}

/** Such as λ = 3.00024. */
export const finalEigenvalue = (result: SystemResult, digits = LEAST_DIGITS): string =>
  `${eigenvalueName(result)} = ${short(finalValue(result), digits)}`;

/** `shown` is whether the true eigenvalue may be told. */
function whereWords(result: SystemResult, { eigenvalue, error, listed, isDouble }: Arrival, shown: boolean): string {
  const digits = error ? digitsFor(finalValue(result), error) : Math.max(LEAST_DIGITS, eigenvalue.digits);
  const kind = isDouble ? 'double eigenvalue' : 'eigenvalue';
  const named = `the ${kind} ${short(eigenvalue.value, Math.min(eigenvalue.digits, digits))}`;
  const target = shown ? named : `${isDouble ? 'a' : 'an'} ${kind}`;
  const place = error ? `${short(error, 2)} from ${target}` : `which is ${target} as far as can be measured`;
  const aside = {
    itself: '',
    opposite: ` Only ${eigenvalueName(result)}² matters, so the list has it with the other sign.`,
    no: ' That one lies beyond those listed.',
  }[listed];
  return `${finalEigenvalue(result, digits)}, ${place}.${shown ? aside : ''}`;
}

/** Of a run that converged near a mode. */
export const arrivedWords = (result: SystemResult, arrival: Arrival, shown: boolean): string =>
  `It ends at ${whereWords(result, arrival, shown)}`;

/** Of a run that did not converge. Nothing unless its eigenvalue has come to something. */
export function unconvergedWords(
  result: SystemResult,
  arrival: Arrival | undefined,
  shown: boolean,
): string | undefined {
  const { settled } = result.finding;
  const name = eigenvalueName(result);
  if (!settled)
    return (
      arrival &&
      `It is at ${whereWords(result, arrival, shown)} Many combinations of its modes meet the conditions, so the method has no single one to close in on.`
    );
  const where = `But the run has settled at ${arrival ? whereWords(result, arrival, shown) : `${finalEigenvalue(result)}.`}`;
  if (!settled.lastDigit) return where;
  const cause = `a change in the last of ${name}’s 16 digits moves the miss by about ${short(settled.lastDigit, 1)}`;
  return arrival?.fliesOff
    ? `${where} The tail still flies off, since the equation also has a growing solution: ${cause}.`
    : `${where} More steps will not help: ${cause}.`;
}

/** In place of a trend, which round-off will not let go on. */
export const outOfDigitsWords = (result: SystemResult): string =>
  `After ${lastIndex(result)} steps the miss is still ${short(last(result.history.distances), 2)}.`;

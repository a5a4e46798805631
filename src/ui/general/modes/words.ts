import type { Located } from '../../../findings/located';
import { last } from '../../../numerics/vectors';
import type { SystemSolution } from '../../../reference/general/types';
import type { SystemResult } from '../../../solve/general/result';
import { levelsOf, type SpectrumFinding } from '../../../store/general/modes';
import { counted, held, listed, short } from '../../common/format';
import { REASONS } from '../../outcome/Solutions';
import { startText } from '../figure/starts';

const MOST_PAIRS = 2;
const MOST_LISTED = 8;
const BRIEF_DIGITS = 4;

/** The eigenvalue's letter. */
export const letterOf = ({ general }: SystemResult): string => general.equations.entries.at(-1)?.text ?? '';

/** The condition that the methods add, such as u′(0) = 1. */
export function scaleConditionOf(result: SystemResult): string {
  const { entry } = last(result.job.system.fixed);
  return `${result.general.equations.entries[entry].text}(${startText(result)})\u00a0=\u00a01`;
}

/** The first few, each once and in few digits. */
export function eigenvalueTexts(modes: SystemSolution[]): string {
  const texts = levelsOf(modes).map(({ eigenvalue: { value, digits } }) =>
    short(value, Math.min(digits, BRIEF_DIGITS)),
  );
  const distinct = [...new Set(texts)];
  return [...distinct.slice(0, MOST_LISTED), ...(distinct.length > MOST_LISTED ? ['…'] : [])].join(', ');
}

/** Rounded up, so that it stays a bound. */
export function boundText({ within }: Located): string {
  const unit = 10 ** Math.floor(Math.log10(within || 1));
  return `±${short(Math.ceil(within / unit) * unit, 1)}`;
}

function foundWords({ sought, complex, end }: SpectrumFinding, count: number): string {
  const kind = [
    sought === 'positive' && 'positive',
    complex.length > 0 && 'real',
    end?.kind === 'continuous' && 'discrete',
  ];
  const noun = [...kind.filter(Boolean), count === 1 ? 'eigenvalue' : 'eigenvalues'].join(' ');
  const number = count === 1 ? '' : `${count} `;
  if (count === 0) return `Found no ${noun}.`;
  if (end) return `Found ${count} ${noun}, and no more.`;
  if (sought === 'nearest-zero') return `The ${number}${noun} nearest to 0, from a search on both sides of it.`;
  return sought === 'highest' ? `The ${number}highest ${noun}. They fall without end.` : `The ${number}lowest ${noun}.`;
}

function searchWords(finding: SpectrumFinding, letter: string): string {
  const { search } = finding;
  switch (search.kind) {
    case 'looking':
      return search.count > 0 ? `Found ${counted(search.count, 'eigenvalue')} so far.` : 'Looking for eigenvalues…';
    case 'continuum':
      return `Every ${letter} is an eigenvalue: whatever its value, some solution other than 0 meets the conditions.`;
    case 'cut-short':
      return search.count > 0
        ? `Found ${counted(search.count, 'eigenvalue')}, but others may lie below, between or above. The search was cut short: ${REASONS[search.shortfall]}.`
        : `The search cannot tell what the eigenvalues are. It was cut short: ${REASONS[search.shortfall]}.`;
    case 'none':
      return foundWords(finding, 0);
    case 'unique':
      return foundWords(finding, 1);
    case 'some':
      return foundWords(finding, search.count);
  }
}

function complexWords({ complex }: SpectrumFinding): string {
  const size = ({ re, im }: SpectrumFinding['complex'][number]): number => Math.hypot(re.value, im.value);
  const pairs = complex
    .toSorted((one, other) => size(one) - size(other))
    .slice(0, MOST_PAIRS)
    .map(({ re, im }) => `${re.value ? `${held(re)}\u00a0±\u00a0` : '±'}${held(im)}i`);
  return `There are complex eigenvalues, which shooting with real numbers cannot reach, such as ${listed(pairs)}.`;
}

export function spectrumWords(finding: SpectrumFinding, letter: string): string {
  const { sought, double, complex, end } = finding;
  return [
    searchWords(finding, letter),
    sought === 'positive' && `The sign of ${letter} makes no difference.`,
    end?.kind === 'continuous' &&
      `A continuous spectrum begins at ${letter}\u00a0=\u00a0${short(end.from.value, end.from.digits)}.`,
    double && 'Joined levels cannot be told apart, as at a double eigenvalue.',
    complex.length > 0 && complexWords(finding),
  ]
    .filter(Boolean)
    .join(' ');
}

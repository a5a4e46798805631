import type { Amplification } from '../../findings/amplification';
import type { Column } from '../../export/table';
import { arrivedIn, hasArrived, residualOf, type Segments } from '../../numerics/segments';
import { maxAbs, minus } from '../../numerics/vectors';
import { counted, factorText, short } from '../common/format';
import { shareOfWords } from '../presenters/share';
import { withinTolerance } from '../presenters/words';
import { largestIn, type Account } from './account';

function drawCaption({ k, iterate: { segments } }: Account): string {
  const count = segments.joints.length;
  const whence = k === 0 ? 'from the guess' : `from ${count > 1 ? 'its own' : 'a new'} start`;
  const opening = `Curve ${k} is shot in ${counted(count, 'segment')}, ${count > 1 ? 'each ' : ''}${whence}`;
  if (hasArrived(segments)) return `${opening}.`;
  return `${opening}, and ${count > 1 ? `segment ${arrivedIn(segments) + 1}` : 'it'} breaks down.`;
}

function gapsCaption({ k, iterate, accepted, entries, settings }: Account): string {
  const { gaps, misses } = iterate.segments;
  if (accepted)
    return `The largest gap or miss of curve ${k} is ${short(maxAbs(residualOf(iterate.segments)), 2)}, ${withinTolerance({ job: { settings } })}.`;
  const { at, entry } = largestIn(gaps, entries.length);
  const gap = gaps.length > 0 && `has gaps of up to ${short(Math.abs(gaps[at]))} in ${entries[entry].text}`;
  const miss =
    misses.length > 0 && `misses by ${misses.length > 1 ? `up to ${short(maxAbs(misses))}` : short(misses[0])}`;
  return `Curve ${k} ${[gap, miss].filter(Boolean).join(', and ')}.`;
}

function turnCaption({ iterate, next, entries }: Account): string {
  const moves = minus(next?.starts ?? iterate.segments.starts, iterate.segments.starts);
  const { at, entry } = largestIn(moves, entries.length);
  const subject = iterate.segments.joints.length > 1 ? 'All the starts move at once' : 'The start moves';
  const share = shareOfWords(iterate) && ` ${shareOfWords(iterate)}the step, so by`;
  return moves[at] === 0
    ? 'The correction is lost in round-off, so nothing moves.'
    : `${subject}, by${share} up to ${short(Math.abs(moves[at]))} in ${entries[entry].text}.`;
}

export const segmentCaptions = { draw: drawCaption, gaps: gapsCaption, turn: turnCaption };

export function amplificationWords({ segments, whole }: Amplification): string {
  if (segments.length === 1)
    return `The one segment has an amplification of ${factorText(whole, 2)}, as in single shooting.`;
  const [least, most] = [Math.min(...segments), Math.max(...segments)].map((decades) => factorText(decades, 2));
  const each =
    least === most
      ? `Each segment has an amplification of ${most}`
      : `The segments have amplifications from ${least} to ${most}`;
  return `${each}. A single shot along all of them would reach ${factorText(whole, 2)}.`;
}

/** For the table of iterations. */
export const gapColumns: (Omit<Column, 'value'> & { value(iterate: { segments: Segments }): number | undefined })[] = [
  { title: 'largest gap', value: ({ segments: { gaps } }) => (gaps.length > 0 ? maxAbs(gaps) : undefined) },
  { title: 'largest miss', value: ({ segments: { misses } }) => (misses.length > 0 ? maxAbs(misses) : undefined) },
];

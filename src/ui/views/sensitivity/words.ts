import type { Gap } from '../../../analysis/gap';
import type { Shots } from '../../../analysis/sensitivity';
import type { Stretch } from '../../../analysis/stretch';
import { catalog } from '../../../methods/catalog';
import type { RuleName } from '../../../methods/rules';
import type { Result } from '../../../solve/result';
import { sliceOf } from '../../../solve/slice';
import { short } from '../../common/format';
import { helperText } from '../../presenters/tex';

/** The letters in use, and what l is in terms of z: the left side of the far condition, as in `2z(1) + z′(1)`. */
export function lettersOf(result: Result): Record<'f' | 's' | 'z' | 'y' | 'l' | 'E' | 'lIs', string> {
  const [f, s, z, y, l, E] = [...'fszylE'].map((letter) => helperText(result, letter));
  const { far } = sliceOf(result);
  const lIs = far
    .sideTex('@', '#')
    .replace(/\s*\\(?:times|cdot)\s*10\^\{?(-?\d+)\}?/g, 'e$1')
    .replace(/\\,/g, ' ')
    .replace(/\)([+-])/g, ') $1 ')
    .replaceAll('-', '−')
    .replaceAll("'", '′')
    .replaceAll('@', z)
    .replaceAll('#', short(far.x, 4));
  return { f, s, z, y, l, E, lIs };
}

export const insteadName = (rule: RuleName, z: string): string =>
  rule === 'picard' ? `Picard’s ${z}` : `shot 0’s ${z}`;

/** `free` is what the free value s is called. */
export function gapWords(
  { approach, nearby, truth }: Gap<unknown>,
  { f, s, z }: Record<'f' | 's' | 'z', string>,
  free: string,
): string {
  const start = `Change ${free} by Δ${s}, and`;
  if (!nearby) return `${start} the shot no longer reaches the far end. Try a smaller Δ${s}.`;
  const opens = `${start} a gap opens.`;
  if (!truth) return `${opens} The equation for ${z} could not be integrated along this shot.`;
  switch (approach) {
    case 'equals':
      return `${opens} This problem is linear, so gap ÷ Δ${s} is the curve ${z} for every Δ${s}.`;
    case 'tends':
      return `${opens} As Δ${s} shrinks, gap ÷ Δ${s} tends to the curve ${z}.`;
    case 'jumps':
      return `${opens} Here gap ÷ Δ${s} is not seen to tend to ${z}, whose equation ignores any jump in ${f}.`;
    case 'cannot-tell':
      return `${opens} Compare gap ÷ Δ${s} with ${z}: these values of Δ${s} do not tell whether it tends to ${z}.`;
  }
}

/** What l means, and what the method takes for it. */
export function divisorWords({ nearby, truth, instead }: Shots, result: Result): string {
  const { s, z, l } = lettersOf(result);
  const { method } = result.job.settings;
  const { title, beyondPaper } = catalog[method];
  const measured = nearby ? `; these two shots give ${short(nearby.quotient.l, 4)}` : '';
  return [
    truth && `${l} is the rate at which the miss changes with ${s}${measured}.`,
    instead?.rule === 'picard' && `Picard’s rule takes a straight line for ${z}, with ${l} = ${short(instead.l, 4)}.`,
    instead?.rule === 'constant-slope' &&
      `The constant-slope rule keeps shot 0’s ${z}, with ${l} = ${short(instead.l, 4)}.`,
    beyondPaper && `${title} itself never computes ${z}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function theoremWords({ factor }: Stretch, { instead }: Shots, result: Result): string {
  const { z, y, l, E } = lettersOf(result);
  if (factor === 0) return `This shot has no miss, so the factor −${E}/${l} is 0, and so is the correction ${y}.`;
  const whose = instead ? insteadName(instead.rule, z) : z;
  return `The paper’s theorem: stretch ${whose} by −${E}/${l} = ${short(factor, 4)}, and you get projection’s correction ${y}.`;
}

export function distanceWords({ kind, distance, factor }: Stretch, result: Result): string {
  if (factor === 0) return '';
  const { z, y } = lettersOf(result);
  const apart = `The stretched ${z} is up to ${short(distance, 2)} from ${y}.`;
  switch (kind) {
    case 'round-off':
      return distance === 0 ? `The stretched ${z} is exactly ${y}.` : `${apart} Round-off alone can leave so much.`;
    case 'mesh-error':
      return `${apart} That is mesh error: it shrinks with the spacing h.`;
    case 'cannot-tell':
      return `${apart} A second mesh does not show whether that is mesh error.`;
  }
}

import type { Along, Linearization, Lines, RuleLine } from '../../../analysis/linearization';
import type { LineName, Ruled } from '../../../analysis/ruleLines';
import { numberTex } from '../../../scene/equation';
import { catalog, type MethodName } from '../../../methods/catalog';
import type { Result } from '../../../solve/result';
import { short } from '../../common/format';
import { helperText } from '../../presenters/tex';

export const nameOf = ({ reading: { names } }: Result, along: Along): string => names.u + (along === 'v' ? '′' : '');

function ruleWords(own: LineName, k: number, f: string): string {
  switch (own) {
    case 'newton':
      return `Newton’s rule replaces the curve ${f} by its tangent at iterate ${k}.${k === 0 ? ' So far, the constant slope is the same.' : ''}`;
    case 'picard':
      return `Picard’s rule replaces the curve ${f} by the flat line through iterate ${k}.`;
    case 'constant-slope':
      return k === 0
        ? `The constant-slope rule starts as Newton’s does, with the tangent to ${f} at iterate 0.`
        : `The constant-slope rule replaces ${f} by the first tangent, moved to iterate ${k}.`;
    case 'estimate':
      return `This method estimates the slope of the tangent to ${f} from trajectory ${k} alone.`;
  }
}

/** What the right side and the variable on the horizontal axis are called. */
export interface Called {
  f: string;
  name: string;
}

export const calledIn = (result: Result, along: Along): Called => ({
  f: helperText(result, 'f'),
  name: nameOf(result, along),
});

/** What the picture shows. */
export function shapeWords({ shape, own }: Ruled, { f, name }: Called, method: MethodName, k: number): string {
  switch (shape) {
    case 'undefined':
      return `${f} has no finite value at iterate ${k} here, so no rule has a line.`;
    case 'independent':
      return `${f} does not depend on ${name}, so its graph is flat, and every rule’s line lies on it.`;
    case 'no-slope':
      return `The formula for the slope of ${f} has no finite value at iterate ${k} here, so Newton’s rule has no line.`;
    case 'corner':
      return `${f} has a corner or a jump at iterate ${k}, and so no tangent. Newton’s rule takes the slope that the formula gives.`;
    case 'straight':
      return `Here ${f} is a straight line in ${name}, so Newton’s tangent is ${f} itself. Picard’s line is always flat.`;
    case 'curved':
      return own
        ? ruleWords(own, k, f)
        : `${catalog[method].title} uses none of these lines. Each rule would put its own in place of the curve ${f}.`;
  }
}

export function leadWords(found: Linearization, result: Result, k: number, x: number): string {
  if (found.kind === 'lines') return shapeWords(found, calledIn(result, found.along), result.job.settings.method, k);
  return `Iterate ${k} has no value or no slope at ${result.reading.names.x} = ${short(x, 6)}, so there is no point to draw a line through.`;
}

/** How good the method's line turns out to be. */
export function landingWords({ next, graph, shape }: Ruled, { f, name }: Called, k: number): string[] {
  const sentences = [];
  if (next) {
    const place = `At iterate ${k + 1}’s ${name} = ${short(next.at)}`;
    const side = next.line < next.f ? 'below' : 'above';
    if (!Number.isFinite(next.f)) sentences.push(`${place}, ${f} has no finite value.`);
    else if (next.apart)
      sentences.push(`${place}, the line is ${short(Math.abs(next.line - next.f), 2)} ${side} ${f}.`);
    else sentences.push(`${place}, the line is on ${f}, to round-off.`);
  }
  if (shape !== 'undefined' && graph.values.some(Number.isNaN))
    sentences.push(`Where its curve breaks off, ${f} jumps or has no finite value.`);
  return sentences;
}

/** The small print. */
export function noteWords(found: Lines, result: Result, k: number): string {
  const other = found.along === 'u' ? 'v' : 'u';
  const held = `In the plot, ${nameOf(result, other)} is held at ${short(found.here[other])}.`;
  const landing = landingWords(found, calledIn(result, found.along), k);
  return [...(result.job.problem.mentions[other] ? [held] : []), ...landing].join(' ');
}

const DIGITS = 3;

export const levelTex = (f: number): string => numberTex(f + 0, DIGITS);

const signed = (value: number): string => `${value < 0 ? '-' : '+'} ${numberTex(Math.abs(value), DIGITS)}`;

/** + slope (name − at) */
export const termTex = (slope: number, name: string, at: number): string =>
  slope === 0 ? '' : `${signed(slope).replace(/ 1$/, '')}\\,{${at === 0 ? name : `(${name} ${signed(-at)})`}}`;

/** The linear equation (12) at this point, unless one of its numbers does not exist. */
export function equationTex({ here }: Lines, { q, p }: RuleLine, { reading }: Result): string | undefined {
  if (!Number.isFinite(here.f + q + p)) return undefined;
  const u = `{${reading.names.tex.u}}`;
  return `${u}'' = ${levelTex(here.f)} ${termTex(q, u, here.u)} ${termTex(p, `${u}'`, here.v)}`;
}

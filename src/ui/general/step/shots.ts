import { numberTex } from '../../../scene/equation';
import { checkedLine, minus, over, plus, USUAL_DIGITS } from '../../presenters/arithmetic';
import { digitsApart } from '../../presenters/digits';
import { timesShare } from '../../presenters/share';
import { listed, r } from '../../presenters/tex';
import { freeLabels, missesOf } from './labels';
import { abridged, LARGEST_STEP, listTex, stepNumbers, valuesTex } from './lists';
import { boxRows, freePartTex, jacobianTex, ruleNote } from './scheme';
import { shareSign, signsTex } from './signs';
import type { Shot, SystemLine, SystemStep } from './types';

// The lines of the methods that shoot.

type Step = SystemStep<Shot>;

function startLine({ result, k, iterate: { free } }: Step): SystemLine<'draw'> {
  const { s } = signsTex(result);
  return {
    phase: 'draw',
    general: `${s}_k = ${listTex(freeLabels(result).map(({ tex }) => `{${tex}}`))}`,
    numbers: `${s}_{${k}} = ${valuesTex(free)}`,
  };
}

function missLine<P extends 'miss' | 'project'>({ result, k, iterate: { misses } }: Step, phase: P): SystemLine<P> {
  const { E } = signsTex(result);
  return {
    phase,
    general: `${E}_k = ${listTex(missesOf(result).map(({ missTex }) => missTex))}`,
    numbers: misses.every(Number.isFinite) ? `${E}_{${k}} = ${valuesTex(misses)}` : undefined,
  };
}

function quotientLine({ result, k, iterate, next }: Step): SystemLine<'turn'> {
  const { s, E, J } = signsTex(result);
  const move = iterate.free.length === 1 ? r`\frac{${E}_k}{${J}_k}` : `${J}_k^{-1}${E}_k`;
  const line = { phase: 'turn' as const, general: `${s}_{k+1} = ${s}_k - ${shareSign(result)}${move}` };
  if (iterate.kind !== 'aimed' || !next) return line;
  const numbers = { s: iterate.free, J: iterate.J, E: iterate.misses, next: next.free, damping: iterate.damping };
  return { ...line, ...stepNumbers(`${s}_{${k + 1}}`, `${J}_{${k}}`, numbers) };
}

export function shootingLines(step: Step): SystemLine<'draw' | 'miss' | 'turn'>[] {
  const { result, k } = step;
  return [
    startLine(step),
    missLine(step, 'miss'),
    quotientLine(step),
    {
      phase: 'turn',
      general: listed(...jacobianTex(result)),
      details: [freePartTex(result)],
      note: ruleNote(result, k),
    },
  ];
}

function secondStartLine({ result, iterate, next }: Step): SystemLine<'turn'> {
  const { s } = signsTex(result);
  const digits = next && digitsApart(next.free[0], iterate.free[0], USUAL_DIGITS);
  return {
    phase: 'turn',
    general: r`${s}_1 \text{ is the second start}`,
    numbers: next && `${s}_{1} = ${numberTex(next.free[0], digits)}`,
  };
}

function secantLine({ result, k, iterate }: Step): SystemLine<'turn'> {
  const { s, E, J } = signsTex(result);
  const before = result.history.iterates[k - 1] as Shot;
  const general = r`${J}_k = \frac{${E}_k - ${E}_{k-1}}{${s}_k - ${s}_{k-1}}`;
  if (iterate.kind !== 'aimed' || iterate.free[0] === before.free[0]) return { phase: 'turn', general };
  const sum = over(minus(iterate.misses[0], before.misses[0]), minus(iterate.free[0], before.free[0]));
  return { phase: 'turn', general, numbers: checkedLine(`${J}_{${k}}`, sum, iterate.J[0][0]) };
}

export const secantLines = (step: Step): SystemLine<'draw' | 'miss' | 'turn'>[] => [
  startLine(step),
  missLine(step, 'miss'),
  ...(step.k === 0 ? [secondStartLine(step)] : [secantLine(step), quotientLine(step)]),
];

function midpointLine({ result, k, iterate, next }: Step): SystemLine<'turn'> {
  const { s, E } = signsTex(result);
  const general = listed(r`${s}_{k+1} = \frac{${s}_- + ${s}_+}{2}`, `${E}(${s}_-) < 0 < ${E}(${s}_+)`);
  if (iterate.kind !== 'bracketed' || !next) return { phase: 'turn', general };
  const first = result.history.iterates[0] as Shot;
  const [below, above] = first.misses[0] < 0 ? iterate.bracket : iterate.bracket.toReversed();
  const numbers = checkedLine(`${s}_{${k + 1}}`, over(plus(below, above), 2), next.free[0], iterate.free[0]);
  return { phase: 'turn', general, numbers };
}

export const bisectionLines = (step: Step): SystemLine<'draw' | 'miss' | 'turn'>[] => [
  startLine(step),
  missLine(step, 'miss'),
  step.k === 0 ? secondStartLine(step) : midpointLine(step),
];

function handOnLine({ result, iterate, next }: Step): SystemLine<'turn'> {
  const { s, y } = signsTex(result);
  const general = r`${s}_{k+1} = ${s}_k + ${shareSign(result)}(\text{the free entries of } ${y}_1)`;
  if (iterate.kind !== 'projected' || !next) return { phase: 'turn', general };
  const sums = freeLabels(result).map(({ tex }, j) =>
    checkedLine(tex, plus(iterate.free[j], timesShare(iterate, iterate.change[j])), next.free[j], iterate.free[j]),
  );
  const lines = (shown: string[]): string => shown.join(r`\newline `);
  const shown = abridged(sums, LARGEST_STEP + 1, r`\dots`);
  return { phase: 'turn', general, numbers: lines(shown), unabridged: shown === sums ? undefined : () => lines(sums) };
}

export function projectionLines(step: Step): SystemLine<'draw' | 'project' | 'turn'>[] {
  const { result, k } = step;
  const { L, y, E } = signsTex(result);
  return [
    startLine(step),
    missLine(step, 'project'),
    {
      phase: 'project',
      general: r`${L}\,\boldsymbol ${y} = -(0, \dots, 0, ${E}_k)^{\mathsf T}`,
      details: boxRows(result),
      pattern: true,
      note: ruleNote(result, k),
    },
    handOnLine(step),
  ];
}

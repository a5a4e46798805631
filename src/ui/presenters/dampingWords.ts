import type { Column } from '../../export/table';
import type { Phase } from '../../methods/catalog';
import { fell, shareOf, type Damped, type Damping } from '../../methods/iterates';
import { last } from '../../numerics/vectors';
import { numberTex } from '../../scene/equation';
import { short } from '../common/format';
import { apart } from '../outcome/sentences';
import { digitsApart } from './digits';
import { listed, r } from './tex';
import type { StepLine } from './types';

// What is said of damping, whatever the kind of problem.

const NORM_DIGITS = 4;

export const shareText = (share: number): string => (share === 1 ? '1' : `1/${1 / share}`);

export const shareTex = (share: number): string => (share === 1 ? '1' : r`\tfrac1{${1 / share}}`);

/** The rejected tries whose curves were kept, each with its name. `t` is the letter of the share. */
export const rejectedIn = <Shape>({ damping }: Damped<Shape>, t: string): { text: string; shape: Shape }[] =>
  damping?.tries.flatMap(({ shape }, i) => (shape ? { text: `${t} = ${shareText(2 ** -i)}`, shape } : [])) ?? [];

/** `name` is what the norm is called. */
export function dampCaption(damping: Damping, name: string): string {
  const { before, tries, share } = damping;
  if (!fell(damping))
    return `No share down to ${shareText(share)} lowers ${name} from ${short(before)}, so that last one is taken.`;
  const [from, to] = apart(before, last(tries).norm, 3);
  return Number.isFinite(tries[0].norm)
    ? `The full step would take ${name} from ${from} to ${short(tries[0].norm)}. With ${shareText(share)} of it, it falls to ${to}.`
    : `The full step breaks down. With ${shareText(share)} of it, ${name} falls from ${from} to ${to}.`;
}

function triesTex(damping: Damping, t: string, norm: string, k: number): string {
  const { before, tries, share } = damping;
  const digits = Math.max(...tries.map((tried) => digitsApart(tried.norm, before, NORM_DIGITS)));
  const each = tries.map(
    (tried, i) =>
      r`${t} = ${shareTex(2 ** -i)}\!: ${Number.isFinite(tried.norm) ? numberTex(tried.norm, digits) : r`\text{breaks down}`}`,
  );
  return r`${listed(r`\text{now } ${norm} = ${numberTex(before, digits)}`, ...each)}\quad\allowbreak{\Rightarrow\; ${t}_{${k}} = ${shareTex(share)}}`;
}

/** `t` and `norm` are TeX. `moving` is the phase in which the step is taken. */
export function dampingLine<P extends Phase>(
  { damping }: Damped,
  k: number,
  { t, norm }: { t: string; norm: string },
  moving: P,
): StepLine & { phase: P | 'damp' } {
  const isSlight = damping?.share === 1 && !fell(damping);
  return {
    phase: shareOf({ damping }) < 1 ? 'damp' : moving,
    general: r`${t}_k\!: \text{the first of } 1, \tfrac12, \tfrac14, \dots \allowbreak\text{ that lowers } ${norm}`,
    numbers: damping && triesTex(damping, t, norm, k),
    note: isSlight ? 'The step is so short that round-off could decide this, so it is taken in full.' : undefined,
  };
}

/** The lines of a damped step. The choice of its share comes before the first line of the phase in which it is taken. */
export function withLineBefore<Line extends StepLine>(lines: Line[], lineFor: (moving: Phase) => Line): Line[] {
  const moving = last(lines).phase;
  return lines.toSpliced(
    lines.findIndex(({ phase }) => phase === moving),
    0,
    lineFor(moving),
  );
}

export const shareColumn = (iterates: Damped[], symbol: string): Column => ({
  title: 'share',
  symbol,
  hint: 'The share that was taken of the step from this iterate',
  digits: () => 7,
  value: (k) => iterates[k].damping?.share,
});

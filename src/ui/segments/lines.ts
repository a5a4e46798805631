import { isDamped } from '../../methods/catalog';
import { shareOf } from '../../methods/iterates';
import { meantPoint } from '../../numerics/mesh';
import { hasArrived } from '../../numerics/segments';
import { minus as difference } from '../../numerics/vectors';
import { numberTex } from '../../scene/equation';
import { listTex, valuesTex } from '../general/step/lists';
import { checkedLine, minus, plus } from '../presenters/arithmetic';
import { pointDigits } from '../presenters/mesh';
import { timesShare } from '../presenters/share';
import { systemTex } from '../presenters/system';
import { listed, r } from '../presenters/tex';
import type { StepLine } from '../presenters/types';
import { largestIn, type Account, type Picked } from './account';
import { amplificationWords } from './words';

type Line = StepLine & { phase: 'draw' | 'gaps' | 'turn' };

/** The starts of so many segments are listed. */
const LISTED = 5;

/** “in u′ at x = 0.25:”, of an entry at the start of a segment. */
function whereTex({ iterate, entries, curves, variable, x }: Account, { segment, entry }: Omit<Picked, 'at'>): string {
  const i = iterate.segments.joints[segment];
  const place =
    entry < curves ? r` \text{ at } {${variable.tex} = ${numberTex(meantPoint(x, i), pointDigits(x, i))}}` : '';
  return r`\text{in } {${entries[entry].tex}}${place}\!:\; `;
}

function startLine(account: Account): Line {
  const { iterate, entries, sign, amplification } = account;
  const { joints, starts } = iterate.segments;
  const [s, j] = ['s', 'j'].map(sign);
  const each = joints
    .slice(0, LISTED)
    .map(
      (_, n) => `${s}_{${n + 1}} = ${valuesTex([...starts.subarray(n * entries.length, (n + 1) * entries.length)])}`,
    );
  return {
    phase: 'draw',
    general: r`${s}_${j} = ${listTex(entries.map(({ tex }) => `{${tex}}`))} \text{ at the start of segment } ${j}`,
    details: [listed(...each, joints.length > LISTED && r`\dots`)],
    note: amplification && amplificationWords(amplification),
  };
}

function gapLine(account: Account): Line {
  const { iterate, entries, sign } = account;
  const { starts, arrivals, gaps } = iterate.segments;
  const [d, s, j] = ['d', 's', 'j'].map(sign);
  const line: Line = { phase: 'gaps', general: r`${d}_${j} = (\text{the end of segment } ${j}) - ${s}_{${j}+1}` };
  if (!hasArrived(iterate.segments)) return line;
  const { segment, entry, at } = largestIn(gaps, entries.length);
  const sum = checkedLine(`${d}_{${segment + 1}}`, minus(arrivals[at], starts[at + entries.length]), gaps[at]);
  return { ...line, numbers: whereTex(account, { segment: segment + 1, entry }) + sum };
}

function missLine({ iterate, missTex, sign }: Account): Line {
  const { misses } = iterate.segments;
  const numbers = misses.every(Number.isFinite) ? `${sign('E')} = ${valuesTex(misses)}` : undefined;
  return { phase: 'gaps', general: `${sign('E')} = ${listTex(missTex)}`, numbers };
}

function systemLine(account: Account): Line {
  const { iterate, sign, settings, k } = account;
  const [Z, y, d, j, E] = ['Z', 'y', 'd', 'j', 'E'].map(sign);
  const rule = {
    newton: r`\text{It is taken on curve ${k}}`,
    picard: r`\text{Picard’s rule takes it as if each right side were constant}`,
    'constant-slope': r`\text{It is taken on curve 0}`,
  }[settings.linearization];
  const gaps =
    iterate.segments.joints.length > 1 && r`${Z}_${j}\,\boldsymbol ${y}_${j} - \boldsymbol ${y}_{${j}+1} = -${d}_${j}`;
  return {
    phase: 'turn',
    general: listed(gaps, r`\text{${gaps ? 'and ' : ''}the conditions, linearized}`),
    details: [
      r`${Z}_${j}\!: \text{how the end of segment } ${j} \text{ moves with its start}`,
      rule,
      r`\boldsymbol ${y} \text{ lists the entries of } \boldsymbol ${y}_1, \boldsymbol ${y}_2, \dots`,
      r`\text{The conditions’ rows come last, with } {-${E}} \text{ or } 0`,
    ],
    numbers: iterate.system && systemTex(account, y, iterate.system),
  };
}

function moveLine(account: Account): Line {
  const { iterate, next, entries, sign, settings } = account;
  const [s, y, j, t] = ['s', 'y', 'j', 't'].map(sign);
  const general = r`${s}_${j} \leftarrow ${s}_${j} + ${isDamped(settings) ? r`${t}_k\,` : ''}\boldsymbol ${y}_${j}`;
  if (!next) return { phase: 'turn', general };
  const { starts } = iterate.segments;
  const moves = difference(next.starts, starts);
  const largest = largestIn(moves, entries.length);
  const { at, segment } = largest;
  const full = iterate.system?.solution?.[at] ?? moves[at] / shareOf(iterate);
  const sum = checkedLine(
    `${s}_{${segment + 1}}`,
    plus(starts[at], timesShare(iterate, full)),
    next.starts[at],
    starts[at],
  );
  return { phase: 'turn', general, numbers: whereTex(account, largest) + sum };
}

export function segmentLines(account: Account): Line[] {
  const { gaps, misses } = account.iterate.segments;
  return [
    startLine(account),
    ...(gaps.length > 0 ? [gapLine(account)] : []),
    ...(misses.length > 0 ? [missLine(account)] : []),
    systemLine(account),
    moveLine(account),
  ];
}

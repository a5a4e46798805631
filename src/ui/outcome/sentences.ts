import type { RunFinding } from '../../findings/run';
import type { OutcomeName, Settings } from '../../methods/types';
import type { Result } from '../../solve/result';
import { counted, short } from '../common/format';

/** What the sentences need of a result, whatever the kind of its problem. */
export interface AnyRun {
  job: { settings: Settings & { start?: number[] } };
  history: { ending: { outcome: OutcomeName }; iterates: unknown[]; distances: number[] };
  finding: Pick<RunFinding, 'trend' | 'atRoundOff' | 'unhelped'> & Partial<Pick<RunFinding, 'direct'>>;
}

export const outcomeTitles: Record<OutcomeName, string> = {
  converged: 'Converged',
  'iteration-limit': 'Iteration limit reached',
  stalled: 'Stalled',
  diverged: 'Diverged',
  'blew-up': 'Blew up',
  undefined: 'Undefined',
  singular: 'Singular',
  'not-applicable': 'Not applicable',
};

export function headlineOf({ ending, iterates }: Pick<AnyRun['history'], 'ending' | 'iterates'>): string {
  const title = outcomeTitles[ending.outcome];
  return ending.outcome === 'converged' ? `${title} in ${counted(iterates.length - 1, 'step')}.` : `${title}.`;
}

export const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** Where in the interval, to two digits of its length. */
export function placeIn(a: number, b: number, name: string, x: number): string {
  const unit = 10 ** Math.floor(Math.log10((b - a) / 50));
  const rounded = x === a || x === b ? x : Math.max(a, Math.min(b, Math.round(x / unit) * unit));
  const digits = Math.max(6, Math.min(15, 2 + Math.ceil(Math.log10(Math.abs(rounded) / unit))));
  return `${name} = ${short(rounded, digits)}`;
}

export const place = ({ job: { problem }, reading }: Result, x: number): string =>
  placeIn(problem.a, problem.b, reading.names.x, x);

/** Two numbers with the digits that it takes to tell them apart. */
export function apart(one: number, other: number, least = 2): [string, string] {
  let digits = least;
  while (digits < 17 && one !== other && short(one, digits) === short(other, digits)) digits++;
  return [short(one, digits), short(other, digits)];
}

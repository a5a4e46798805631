import { numberTex } from '../../../scene/equation';
import type { SystemResult } from '../../../solve/general/result';
import { short } from '../../common/format';

type Cut = Pick<SystemResult, 'general' | 'job'>;

const DIGITS = 6;

const signOf = ({ job: { system } }: Cut): string => (system.infinite?.a ? (system.infinite.b ? '±' : '−') : '');

/** Such as x = 10, or x = ±10. It stays on one line. */
export function cutPlace(result: Cut): string {
  const { a, b, infinite } = result.job.system;
  const place = infinite?.a && infinite.b ? `±${short(b, DIGITS)}` : short(infinite?.a ? a : b, DIGITS);
  return `${result.general.equations.variable.text}\u00a0=\u00a0${place}`;
}

/** What the cut stands in for: ∞, −∞ or ±∞. */
const infinityOf = (result: Cut): string => `${signOf(result)}∞`;

/** A formula of the problem as posed, as the methods take it: with the cut in place of each infinite end. */
export function atTheCut(tex: string, { job: { system } }: Cut): string {
  const placed = (minus?: string): string => numberTex(minus ? system.a : system.b, DIGITS);
  return tex.replace(/(?:(-)|\+)?\s*\\infty/g, (_, minus?: string) => placed(minus));
}

export const UNMATCHED =
  'The cut error is not known: the cut problem’s solution could not be matched with one that was found as posed.';

export const imposedWords = (result: Cut): string =>
  `What is asked at ${infinityOf(result)} is imposed at the cut, ${cutPlace(result)}.`;

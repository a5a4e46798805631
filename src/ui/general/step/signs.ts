import { isDamped } from '../../../methods/catalog';
import type { SystemResult } from '../../../solve/general/result';

type Named = Pick<SystemResult, 'reading' | 'general'>;

const isTaken = ({ reading, general: { equations } }: Named, letter: string): boolean =>
  [equations.variable, ...equations.entries, ...reading.parameters].some(({ name }) => name === letter);

/** A letter of the methods as plain text, or a stand-in if the user's problem has taken it. */
export const signText = (result: Named, letter: string): string =>
  isTaken(result, letter) ? (letter === 'y' ? 'δ' : `${letter}\u0303`) : letter;

export const signTex = (result: Named, letter: string): string =>
  isTaken(result, letter) ? (letter === 'y' ? '{\\delta}' : `{\\tilde ${letter}}`) : letter;

const SIGNS = ['z', 'F', 'A', 'Z', 'I', 's', 'E', 'J', 'g', 'G', 'L', 'S', 'R', 'y', 'w', 'c', 'h', 't'] as const;

type Signs = Record<(typeof SIGNS)[number], string>;

const all = (result: Named, sign: typeof signTex): Signs =>
  Object.fromEntries(SIGNS.map((letter) => [letter, sign(result, letter)])) as Signs;

export const signsTex = (result: Named): Signs => all(result, signTex);
export const signsText = (result: Named): Signs => all(result, signText);

/** The factor before the step in a formula of a damped run. */
export const shareSign = (result: SystemResult): string =>
  isDamped(result.job.settings) ? `${signTex(result, 't')}_k\\,` : '';

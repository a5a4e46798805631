import { InputError } from '../expression/inputError';
import { constantList } from './fields';
import { written } from './keys';

/** The values low, low + step, … up to high. */
export interface Choices {
  low: number;
  high: number;
  step: number;
}

/** Well under the hash's 2³² values, so that each choice is as likely as the next. */
const MOST_CHOICES = 1e6;

/** FNV-1a over UTF-16 code units, with MurmurHash3's last mix. Stored links depend on every bit, so it never changes. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Without the differences that cannot be seen: in spacing, and in how an accent is encoded. */
export const plainSeed = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

export const isRandom = (text: string): boolean => /^\s*random\s*\(/i.test(text);

export function readChoices(text: string): Choices {
  const list = /^\s*random\s*\((.*)\)\s*$/is.exec(text)?.[1];
  const [low, high, step] = list?.split(';').length === 3 ? constantList(list, 3) : [];
  if (step === undefined) throw new InputError('Write random(low; high; step), like random(1; 5; 0.5).');
  if (high < low) throw new InputError('In random(low; high; step), high must not be below low.');
  if (step <= 0) throw new InputError('In random(low; high; step), the step must be positive.');
  if ((high - low) / step >= MOST_CHOICES) throw new InputError('This is past the limit of a million values.');
  return { low, high, step };
}

export function drawn({ low, high, step }: Choices, seed: string, name: string): number {
  const count = Math.floor((high - low) / step + 1e-9) + 1;
  const value = low + step * Math.floor((count * hashOf(`${plainSeed(seed)}\n${name}`)) / 2 ** 32);
  // −0.3 + 3 × 0.1 is 0, and 0.1 + 2 × 0.1 is 0.3.
  return Math.abs(value) < 1e-9 * step ? 0 : Number(written(value, 13));
}

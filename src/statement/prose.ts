import { functionNamed } from '../expression/functionNames';
import { greek } from '../expression/greek';
import { isInfinity } from '../expression/infinity';
import type { Span } from '../expression/inputError';

/** Words that say nothing of which problem is meant. No other text is passed over without a note. */
const FILLER = new Set(
  `a all also an and approximate are as assume at bc bcs be between boundary boundary-value bvp by case compute condition conditions
  consider determine differential domain eq equation example exercise find following for from function given governed
  has have here if in interval intervals is it let linear non-linear nonlinear numerically obeys ode of on order ordinary over
  problem question range region satisfies satisfy satisfying second second-order solution solve subject such suppose
  take that the this to together two two-point under use using value we when where which with`.split(/\s+/),
);

/** These are products just as well, so they only go on with a sentence. */
const PRODUCTS = /^(a|an|as|at|be|by|if)$/;

const WORD = /(?<![\p{L}\d_\\'’′.])[A-Za-z]+(?:(?<=[a-z]{3})-[a-z]{3,})*(?:(?<=[a-z]{2})['’]s)?(?![\p{L}\d_])/gu;

export interface Prose extends Span {
  isFiller: boolean;
}

interface Word extends Span {
  text: string;
}

const isFiller = ({ text }: Word): boolean => FILLER.has(text === 'A' ? '' : text.toLowerCase());

/** Whether the signs around a word make it part of a formula. */
function isBound({ text, from, to }: Word, flat: string): boolean {
  const before = flat.slice(0, from).trimEnd();
  const after = flat.slice(to);
  if (/^(in|on)$/.test(text)) return /[-+*/^=]$/.test(before) || /^\s*(?:[+*/^=]|- )/.test(after);
  // In “x > 0 and x < 1 ? …”, it joins two tests.
  if (text === 'and') return /[<>≤≥][^=,;]*$/.test(before) && /^(?:[^=,;]|[<>]=)*\?/.test(after);
  return /[-−+*/^=<>]$/.test(before) || /^(?:\s*(?:[+*/^=<>]|- )|['’′″([])/.test(after);
}

function mayBeProse(word: Word, flat: string, declared: ReadonlySet<string>): boolean {
  const { text } = word;
  if (isBound(word, flat)) return false;
  return isFiller(word)
    ? text === 'a' || !declared.has(text)
    : text.length > 2 && !declared.has(text) && !greek.has(text) && !isInfinity(text) && !functionNamed(text);
}

/** The part of a row of words that is prose: from its first filler on, or all of it where it starts a clause. */
function proseIn(row: Word[], flat: string): Prose[] {
  const words = row.at(-1)?.text === 'a' ? row.slice(0, -1) : row;
  const to = words.at(-1)?.to ?? 0;
  const namesPoint =
    /^\s*\\?\p{L}+\s*=/u.test(flat.slice(to)) || isInfinity(/^\s*[^\s,;.]*/.exec(flat.slice(to))?.[0] ?? '');
  const starts = (word: Word, i: number): boolean =>
    isFiller(word) && (!PRODUCTS.test(word.text) || (word.text !== 'a' && (i < words.length - 1 || namesPoint)));
  const first = words.findIndex(starts);
  const opensClause = /(?:^|[,;:.\n\t])\s*$/.test(flat.slice(0, words[0]?.from));
  const isSentence =
    words.length > 1 && /^\s*(?:$|[,;:.\n\t])/.test(flat.slice(to)) && opensClause && words[0].from > 0;
  const prose = opensClause && (first >= 0 || isSentence) ? words : first >= 0 ? words.slice(first) : [];
  return prose.length > 0 ? [{ from: prose[0].from, to, isFiller: prose.every(isFiller) }] : [];
}

/** The stretches of words in a text's outermost level. A name that is given a value there is no word. */
export function proseOf(flat: string, declared: ReadonlySet<string>): Prose[] {
  const assigned = [...flat.matchAll(/\b([A-Za-z]+)\s*=/g)].map(([, name]) => name);
  const names = new Set([...declared, ...assigned]);
  const rows: Word[][] = [];
  for (const { 0: text, index } of flat.matchAll(WORD)) {
    const word = { text, from: index, to: index + text.length };
    if (!mayBeProse(word, flat, names)) continue;
    const previous = rows.at(-1)?.at(-1);
    if (previous && flat.slice(previous.to, index).trim() === '') rows.at(-1)?.push(word);
    else rows.push([word]);
  }
  return rows.flatMap((row) => proseIn(row, flat));
}

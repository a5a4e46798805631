import { opensList } from './functionNames';
import { excerpt, InputError, rewrite, type Span } from './inputError';
import { normalize } from './normalize';
import { remembered } from './remembered';
import { BY } from './spellings/derivatives';
import { refuseLostBackslash, refuseNegation, refuseOutOfScope } from './traps';

export const MAX_LENGTH = 2000;

export interface Token extends Span {
  /** A `by` token holds the variable of a derivative in Leibniz's notation. */
  kind: 'number' | 'word' | 'mark' | 'by' | 'end';
  text: string;
  /** Whether a space or a LaTeX command parts it from the token before. */
  spaced: boolean;
  /** For a word: where each of its characters was typed. */
  origins?: Span[];
  /** A LaTeX command, which is never a product of letters. */
  command?: boolean;
}

export const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const COMMA_NUMBER = /\d+(?:,\d+)+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LETTERS = 'a-zA-ZÀ-ÖØ-öø-ÿΑ-Ωα-ωА-я';
const WORD = new RegExp(String.raw`log1p|[${LETTERS}]+\d*(?:_(?:\{[${LETTERS}\d]+\}|\d+|[${LETTERS}\d_]+))?`, 'y');
const COMMAND = /\\[a-zA-Z]+(?:_(?:\{[\p{L}\d]+\}|[\p{L}\d]))?/uy;
const MARK = /\\(?:begin|end)\{d?cases\}|\\frac|\\sqrt|\\diff|[<>]=?|[-+*/^()[\]{}|,;:?='√&]/y;
const LEIBNIZ = new RegExp(String.raw`${BY}\\?\p{L}+`, 'uy');
const KEYWORD = /^(if|else|and|or|otherwise|for|true)$/i;
const INFINITY = /∞|\\infty(?![a-z])|\binf(?:inity)?\b/iy;

/** Cuts text into numbers, words and marks. It may be a part of what was typed, with the rest blanked. */
export const scan = remembered(tokensOf);

function tokensOf(part: string, typed: string = part): Token[] {
  if (typed.length > MAX_LENGTH) {
    throw new InputError(`This has ${typed.length} characters; the limit is ${MAX_LENGTH}.`);
  }
  refuseLostBackslash(part, typed);
  refuseNegation(part);
  refuseOutOfScope(part);
  const { text, origins } = normalize(part, typed);
  const spanOf = (at: number, length: number): Span => ({ from: origins[at].from, to: origins[at + length - 1].to });
  const tokens: Token[] = [];
  // For each open bracket: do commas in it separate arguments? Elsewhere a comma between digits is a decimal point.
  const lists: boolean[] = [];
  for (let at = 0, spaced = false; at < text.length;) {
    if (/\s/.test(text[at])) {
      [at, spaced] = [at + 1, true];
      continue;
    }
    const match = (pattern: RegExp): string | undefined => ((pattern.lastIndex = at), pattern.exec(text)?.[0]);
    const digits = (lists.at(-1) ? undefined : match(COMMA_NUMBER)) ?? match(NUMBER);
    const mark = match(MARK);
    const infinity = match(INFINITY);
    const raw = digits ?? mark ?? infinity ?? match(LEIBNIZ) ?? match(COMMAND) ?? match(WORD);
    const span = spanOf(at, raw?.length ?? String.fromCodePoint(text.codePointAt(at) ?? 0).length);
    if (!raw) throw new InputError(`“${excerpt(typed, span)}” has no meaning here.`, span);
    const command = raw.startsWith('\\');
    const push = (kind: Token['kind'], text: string, letters?: Span[]): unknown =>
      tokens.push({ kind, text, from: span.from, to: span.to, spaced: spaced || command, origins: letters, command });
    const before = tokens.at(-1);
    if (digits) push('number', plainNumber(digits, typed, span));
    else if (mark) push('mark', mark.replace('\\sqrt', '√').replace('dcases', 'cases'));
    else if (infinity) push('word', '∞');
    else if (raw.startsWith(BY)) push('by', raw.slice(1).replace('\\', ''));
    else if (KEYWORD.test(raw)) push('mark', raw.toLowerCase());
    else push('word', raw.replace(/[\\{}]/g, ''), origins.slice(at, at + raw.length));
    if (raw === '{') lists.push(Boolean(lists.at(-1)));
    else if (raw === '(' || raw === '[') lists.push(opensList(before?.text ?? ''));
    else if (')]}'.includes(raw)) lists.pop();
    [at, spaced] = [at + raw.length, false];
  }
  return [...tokens, { kind: 'end', text: '', from: part.length, to: part.length, spaced: false }];
}

function plainNumber(digits: string, typed: string, span: Span): string {
  const [grouped, decimal] = [digits.replaceAll(',', ''), digits.replace(',', '.')];
  const readings = [
    ...(/^[1-9]\d{0,2}(,\d{3})+(?![\d,])/.test(digits) ? [grouped] : []),
    ...(Number.isNaN(Number(decimal)) ? [] : [decimal]),
  ];
  if (readings.length !== 1 || readings[0] !== decimal) {
    const repairs = readings.map((reading) => rewrite(typed, span, reading));
    throw new InputError(
      `“${digits}” is ambiguous: is the comma a decimal point, or does it group thousands?`,
      span,
      repairs,
    );
  }
  if (!Number.isFinite(Number(decimal))) throw new InputError(`${digits} is too large a number.`, span);
  return decimal;
}

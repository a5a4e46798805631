import { itemsOf, outermost, unwrapped } from './brackets';

export interface Interval {
  /** The variable, if the clause names it. */
  letter?: string;
  a: string;
  b: string;
}

const LETTER = String.raw`\\?(?<letter>\p{L}+)`;
const LESS = /<=?|[≤⩽]|\\l(?:eq?(?:slant)?|t)(?![a-zA-Z])/g;
const MEMBER = new RegExp(
  String.raw`^(?:${LETTER}\s*(?:∈|\\in\b)|\\in\b|∈)?\s*(?:(?:Ω|\\Omega|[ID]|\w*span|dom\w*)\s*:?=)?\s*(?<pair>[([].*[)\]])$`,
  'su',
);
const RANGE = new RegExp(String.raw`^${LETTER}\s*=(?<a>.+?)\.\.(?<b>.+)$`, 'su');

const ONE_SIDED = new RegExp(
  String.raw`^${LETTER}\s*(?:(?<above>>=?|[≥⩾]|\\g(?:eq?|t)(?![a-zA-Z]))|${LESS.source})(?<end>[^<>=?≤≥]+)$`,
  'u',
);
const WHOLE_LINE = new RegExp(String.raw`^(?:${LETTER}\s*(?:∈|\\in\b))?\s*(?:ℝ|\\mathbb\s*\{?R\}?|(?<=∈\s*)R)$`, 'u');

/** x > 0, x ≤ 1 or x ∈ ℝ. Each may as well be a remark, unless a condition is at ∞. */
export function unboundedIn(clause: string): Interval | undefined {
  const line = WHOLE_LINE.exec(clause.trim());
  if (line) return { letter: line.groups?.letter, a: '-inf', b: 'inf' };
  const { letter, above, end } = ONE_SIDED.exec(clause.trim())?.groups ?? {};
  if (!end) return undefined;
  return above ? { letter, a: end.trim(), b: 'inf' } : { letter, a: '-inf', b: end.trim() };
}

/** 0 < x < 1, x ∈ [0, 1], (0, 1) or x = 0..1 */
export function intervalIn(clause: string): Interval | undefined {
  const text = clause.replace(/\\(?:left|right)(?![a-zA-Z])/g, '').trim();
  const [low, middle, high, ...more] = itemsOf(unwrapped(text), LESS);
  const letter = new RegExp(`^${LETTER}$`, 'u').exec(middle ?? '')?.groups?.letter;
  if (letter && high && more.length === 0 && !/[=?]/.test(outermost(low + high))) return { letter, a: low, b: high };
  const range = RANGE.exec(text)?.groups;
  if (range)
    return { letter: range.letter === 'range' ? undefined : range.letter, a: range.a.trim(), b: range.b.trim() };
  const member = MEMBER.exec(text)?.groups;
  if (!member || !/^.#*.$/.test(outermost(member.pair))) return undefined;
  const inside = member.pair.slice(1, -1).trim();
  // With a semicolon or a space after a comma, a comma between digits is a decimal point.
  const ends = [/;/g, /,\s/g, /,/g, /\s+/g]
    .map((separator) => itemsOf(inside, separator))
    .find((items) => items.length > 1);
  return ends?.length === 2 && !/[=<>]/.test(inside) ? { letter: member.letter, a: ends[0], b: ends[1] } : undefined;
}

import { INFINITY_SPELT, mentionsInfinity } from '../expression/infinity';
import { MAX_LENGTH } from '../expression/scan';
import { outermost } from './brackets';

// A limit becomes a value at a point: “u → 0 as x → ∞” is “u = 0 at x = ∞”. The text keeps its length.

const ARROW = String.raw`(?:-+>|[→⟶]|\\(?:to|(?:long)?rightarrow)(?![a-zA-Z])|\b(?:(?:tends|goes) to|approaches)\b)`;
const LETTER = String.raw`\\?\p{L}{1,8}?`;
const POINT = String.raw`(?:[-−+±]|\\pm)?\s*(?:${INFINITY_SPELT}|\d+(?:\.\d+)?)`;
/** Its groups are the bar of |x|, the variable and the point. */
const APPROACH = String.raw`(\|?)(${LETTER})\|?\s*(?:${ARROW}|=)\s*(${POINT})`;
/** Up to the end of its clause. A comma between digits is a decimal point. */
const REST = String.raw`(?:[^=;,$\n]|(?<=\d),(?=\d))+?(?=\s*(?:$|[;$\n]|,(?!\d)|\.(?:\s|$)|\\(?:\\|q?quad|end|[)\]])|\s(?:and|with|where|on|for)\s))`;

const pattern = (source: string): RegExp => new RegExp(source, 'gu');

const NAMES_A_LIMIT = new RegExp(
  String.raw`\b[aA]s\b.{1,12}${ARROW}|\blim(?![a-z]).{1,20}${ARROW}|\b[lL]imit[([]`,
  'su',
);
const LIM = pattern(String.raw`\\?\blim(?:\\limits)?\s*_?[{(]?\s*${APPROACH}\s*[})]?\s*([^=;,\n]+?)\s*=\s*(${REST})`);
const LIMIT_CALL = pattern(
  String.raw`\b[lL]imit[([]([^=;\n]+?),\s*(\|?)(${LETTER})\s*(?:${ARROW}|[=,])\s*(${POINT})[)\]]`,
);
const IN_BRACKET = pattern(String.raw`(?<=[\p{L}\d']\()\s*${LETTER}\s*${ARROW}\s*(?=${POINT}\s*\))`);
const AFTERTHOUGHT = pattern(String.raw`(?<=\s)\((?=\|?${LETTER}\|?\s*${ARROW})${APPROACH}\s*\)`);
const AS = pattern(String.raw`\b(?:[aA]s|[fF]or|[wW]hen|[aA]t)(?=\s)([\s$]+)(?=\|?${LETTER}\|?\s*${ARROW})${APPROACH}`);
const BARE = pattern(
  String.raw`(?<![\p{L}\\])(?=\|?${LETTER}\|?\s*${ARROW}\s*\S{0,4}\s*(?:${INFINITY_SPELT}))${APPROACH}`,
);
/** “u, v → 0” gives each of them that limit. */
const SHARED = pattern(
  String.raw`,(?<=(?:^|[;,:\n\t]|\s(?:and|with))\s*${LETTER}['′]*,)(?=\s*(?:${LETTER}['′]*,\s*)*${LETTER}['′]*\s*${ARROW})`,
);
const TENDS = pattern(String.raw`(?:\((\\?\p{L}+)\) {0,2})?${ARROW}`);
/** As in “(x, u) -> …” and “k := x -> …”. */
const ARGUMENTS = /(?:,[\p{L}\s'’]*\)|:=\s*\(?\p{L}*)\s*$/u;

const pointText = (bar: string, letter: string, point: string): string => `${letter}=${bar ? '±' : ''}${point}`;

/** Replaces each match by a text that is no longer, with spaces after it. */
const refilled = (text: string, found: RegExp, by: (...groups: string[]) => string): string =>
  text.replace(found, (all: string, ...groups: string[]) => {
    const shorter = by(...groups);
    return shorter.length > all.length ? all : shorter.padEnd(all.length);
  });

const takenAt = (formula: string, letter: string, point: string): string =>
  formula.replaceAll(`(${letter})`, `(${point})`).replaceAll(`[${letter}]`, `[${point}]`);

/** Outside a condition, an arrow is a limit only beside ∞ or the words of one. */
export function withoutLimits(typed: string, isCondition = false): string {
  if (typed.length > MAX_LENGTH || !(isCondition || mentionsInfinity(typed) || NAMES_A_LIMIT.test(typed))) return typed;
  let text = refilled(typed, LIMIT_CALL, (formula, _, letter, point) => takenAt(formula, letter, point));
  text = refilled(text, LIM, (bar, letter, point, formula, value) => {
    return `${formula.replaceAll(`(${letter})`, '')}=${value} at ${pointText(bar, letter, point)}`;
  });
  text = refilled(text, IN_BRACKET, () => '');
  text = refilled(text, AFTERTHOUGHT, (bar, letter, point) => `;${pointText(bar, letter, point)}`);
  text = refilled(text, AS, (gap, bar, letter, point) => `at${gap}${pointText(bar, letter, point)}`);
  text = refilled(text, BARE, pointText);
  text = refilled(text, SHARED, () => '=');
  const flat = outermost(text);
  return text.replace(TENDS, (all: string, argument: string | undefined, at: number) => {
    if (flat[at + all.length - 1] === '#' || ARGUMENTS.test(text.slice(Math.max(0, at - 40), at))) return all;
    // The argument of u(x) → 0 goes too, as u(x) = 0 would be a formula for u.
    const isPoint = argument !== undefined && !text.includes(`${argument}=`);
    return (isPoint ? `(${argument})=` : '=').padEnd(all.length);
  });
}

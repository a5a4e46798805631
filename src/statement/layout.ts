import { outermost } from './brackets';
import { withoutLimits } from './limits';

// LaTeX's layout becomes spaces and semicolons. The text keeps its length, so a place in it is a place in what was typed.

const spaces = (text: string): string => ' '.repeat(text.length);
const padded = (text: string, replaced: string): string => text.padStart(replaced.length);

const WRAPPERS = new RegExp(
  [
    String.raw`\\(?:begin|end)\{(?:equation|align(?:ed|at)?|gather(?:ed)?|eqnarray|array|split|multline|subequations|displaymath)\*?\}(?:\{[lcr@{} \d]+\})?`,
    String.raw`\\left\s*(?:\\\{|\\lbrace)(?=\s*\\begin\{(?:array|aligned))|\\right\.(?<=\\end\{(?:array|aligned)\}\s*\\right\.)`,
    String.raw`\\label\{[^{}]*\}|\\(?:nonumber|notag|eqno|displaystyle|item|forall|q?quad)(?![a-zA-Z])|\\hspace\*?\{[^{}]*\}`,
    String.raw`(?<!\\)\\(?:[()\]]|\[(?![A-Z][a-z]+\]))|[⎧⎨⎩⎪∀•]`,
  ].join('|'),
  'g',
);

/** Cases whose first cell is an equation hold a statement, and not the pieces of a function. */
function withoutOuterCases(text: string): string {
  const open: boolean[] = [];
  return text.replace(/\\(begin|end)\{d?cases\}/g, (mark, side: string, at: number) => {
    if (side === 'begin') open.push(/^[^&]*?&?\s*(?<![<>])=/.test(text.slice(at).split('\\\\')[0]));
    return (side === 'begin' ? open.at(-1) : open.pop()) ? spaces(mark) : mark;
  });
}

/** Replaces a pattern where it starts outside all brackets. */
function outside(text: string, pattern: RegExp, replacement: (found: string, inner: string) => string): string {
  return text.replace(new RegExp(`()(?:${pattern.source})`, 'g'), (found: string, ...rest: (string | number)[]) => {
    const at = rest.find((item) => typeof item === 'number') ?? 0;
    return outermost(text)[at] === text[at] ? replacement(found, String(rest[1])) : found;
  });
}

/** A brace before a displayed problem has no partner. */
function withoutLoneBrace(text: string): string {
  const lone = /(?<=^|[\s:])\{(?=#*$)/.exec(outermost(text));
  return lone && text.includes('=', lone.index) ? `${text.slice(0, lone.index)} ${text.slice(lone.index + 1)}` : text;
}

export function plainLayout(typed: string): string {
  // ]0, 1[ is the French open interval.
  let text = typed.replace(WRAPPERS, spaces).replace(/(?<=[\s∈])\]([^[\]=]+[,;][^[\]=]+)\[/g, '($1)');
  text = text.replace(/(?<=∞|\\infty)\[/g, ')').replace(/(?<=[\s∈])\](?=[-−](?:∞|\\infty))/g, '(');
  text = withoutLoneBrace(withoutOuterCases(text));
  text = outside(text, /\\\\(?:\[\w+\])?/, (found) => padded(';', found));
  text = outside(text, /\\tag\*?\{([^{}]*)\}/, (found, label) => padded(`(${label})`, found));
  text = outside(text, /(?<![_^]\{?)\\(?:text(?:rm|bf|it)?|mbox|mathrm)\s*\{([^{}$]{2,})\}/, (found, words) =>
    padded(`${words} `, found),
  );
  text = outside(text, /\\[,;:! ]|~(?![(=])/, spaces);
  text = withoutLimits(text);
  text = outside(text, /\$/, () => '\t');
  return /\\begin|\\\\|&\s*=/.test(typed) ? outside(text, /&/, spaces) : text;
}

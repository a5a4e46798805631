import type { Span } from './inputError';

/** After a prime, this names the variable of differentiation; alone, with a variable, it is d/dx. */
export const BY = '\uE000';

type Replacement = string | ((...groups: string[]) => string);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿˣᵘᵗʸᵏ';
const plain = (text: string): string => text.normalize('NFKC').replaceAll('−', '-');
const primes = (order: string | undefined): string => "'".repeat(Number(order?.replace(/\D/g, '') || 1));
const pattern = (source: string): RegExp => new RegExp(source, 'gu');

const NAME = String.raw`(\\[a-zA-Z]+|theta|phi|psi|\p{L})`;
const ORDER = String.raw`(\^(?:\d|\(\d\)|\{\d\})|\d)?`;
const CALL = String.raw`(?:[(\[]\s*\p{L}\s*[)\]])?`;
const TOP = String.raw`[d∂]\s*${ORDER}\s*(?:${NAME}${CALL})?`;
const BOTTOM = String.raw`[d∂]\s*${NAME}\s*${ORDER}`;

const leibniz: Replacement = (order, name = '', variable) =>
  name ? ` ${name}${primes(order)}${BY}${variable} ` : ` ${BY}${variable} `.repeat(primes(order).length);
const diff = (name: string, variable?: string, order?: string): string =>
  ` ${name}${primes(order)}${variable ? BY + variable : ''} `;

/** Applied in order, each turns one family of spellings into the plain one. */
const spellings: [RegExp, Replacement][] = [
  // Unicode, as pasted from a PDF or a word processor.
  [/[\u200B-\u200D\u2060\u2061\uFEFF\u00AD]/g, ''],
  [/[\u2062$~]/g, ' '],
  [/[’‘′´`ʹʼ]/g, "'"],
  [/[″”“"ʺ]|⁽²⁾/g, "''"],
  [/‴|⁽³⁾/g, "'''"],
  [/⁗|⁽⁴⁾|\^\{\((?:4|iv)\)\}/g, "''''"],
  [pattern(`([${SUPERSCRIPTS}]+)`), (raised) => `^(${plain(raised)})`],
  [/([₀-₉]+)/g, (lowered) => `_${plain(lowered)}`],
  [/(?<!\d\s*)([¼½¾⅓⅔⅛])/g, (fraction) => `(${plain(fraction).replace('⁄', '/')})`],
  [/([\p{L}\uFF01-\uFF5E])/gu, plain],
  [
    /([ẍẋÿẏü]|\p{L}[\u0307\u0308])/gu,
    (dotted) => dotted.normalize('NFD').replace('\u0307', "'").replace('\u0308', "''"),
  ],
  [/[−–—‐‑]/g, '-'],
  [/[∕⁄÷]|\.\/|\\div\b/g, '/'],
  [/\*\*|\.\^|ˆ/g, '^'],
  [/(?<=\d)\*\^/g, 'e'],
  [/[·⋅∙•×∗]|\.\*|\\(?:cdot|times|ast)(?![a-zA-Z])/g, '*'],
  [/[≤⩽]|\\leq?(?:slant)?(?![a-zA-Z])/g, '<='],
  [/[≥⩾]|\\geq?(?:slant)?(?![a-zA-Z])/g, '>='],
  [/∣/g, '|'],
  [/∛/g, ' cbrt '],
  [/([\d.]+)°/g, (degrees) => `(${degrees}*pi/180)`],
  // LaTeX
  [/\\\[([A-Z][a-zA-Z]+)\]/g, (name) => ` ${name.toLowerCase().replace('curly', '')} `],
  [/\\\\(?:\[\w+\])?/g, ';'],
  [/\\(?:[,;:! ()[\]]|q?quad|displaystyle|(?:begin|end)\{(?:equation|align)\*?\})/g, ' '],
  [/\\left\s*(?:\||\\l?vert)|\\lvert/g, ' abs('],
  [/\\right\s*(?:\||\\r?vert)|\\rvert/g, ')'],
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])\.?/g, ''],
  [/\\([{}])/g, (brace) => (brace === '{' ? '(' : ')')],
  [/\\([lg])t(?![a-zA-Z])/g, (side) => (side === 'l' ? '<' : '>')],
  [/\\mathrm\{d\}|\\partial/g, 'd'],
  [/_\{?\\(?:mathrm|text)\{(\w+)\}\}?/g, (index) => `_{${index}}`],
  [/\\(?:mathrm|mathit|operatorname|text|mbox)\s*\{([\p{L}\d ]*)\}/gu, (word) => ` ${word} `],
  [
    /\^\s*(?:\{((?:\s*\\prime)+)\s*\}|\\prime)|\\prime|\^\{('+)\}/g,
    (all = 'p', typed) => typed ?? "'".repeat(all.split('p').length - 1),
  ],
  [
    pattern(String.raw`\\(d?)dot\s*\{?\s*${NAME}(?:(?<=\{\s*\\?\p{L}+)\s*\})?`),
    (twice, name) => ` ${name}'${twice ? "'" : ''}`,
  ],
  [/\{,\}/g, '.'],
  [/\\[dt]frac/g, '\\frac'],
  [/\\frac\s*(\d)\s*(\d)?/g, (top, bottom) => `\\frac{${top}}${bottom ? `{${bottom}}` : ''}`],
  [/&\s*=|==/g, '='],
  // Derivatives
  [pattern(String.raw`\\frac\s*\{\s*${TOP}\s*\}\s*\{\s*${BOTTOM}\s*\}`), leibniz],
  [pattern(String.raw`${TOP}\s*/\s*${BOTTOM}(?![\p{L}_])`), leibniz],
  [pattern(String.raw`\bdiff\(\s*${NAME}${CALL}\s*(?:,\s*(\p{L})\s*)?(?:,\s*(\d)\s*)?\)`), diff],
  [
    pattern(String.raw`\bdiff\(\s*${NAME}${CALL}\s*,\s*(\p{L})\s*,\s*\2\s*\)`),
    (name, variable) => diff(name, variable, '2'),
  ],
  [pattern(String.raw`${NAME}${CALL}\.diff\(\s*(\p{L})\s*(?:,\s*(\d)\s*)?\)`), diff],
  [pattern(String.raw`\bD\[\s*${NAME}${CALL}\s*,\s*\{?\s*(\p{L})\s*(?:,\s*(\d)\s*\})?\s*\]`), diff],
  [
    /(?<=\p{L})_(?:\{(x{2,}|t{2,})\}|(x{2,}|t{2,})\b)/gu,
    (braced, bare = braced) => `${primes(String(bare.length))}${BY}${bare[0]} `,
  ],
  [/(?<=[uy])_(?:\{([xt])\}|([xt])\b)/g, (braced, bare = braced) => `'${BY}${bare} `],
  [/(?<=\bD2([a-z])\b.*)\bD\1\b/g, (name) => `${name}'`],
  [/\bD2([a-z])\b/g, (name) => `${name}''`],
  // Program text
  [/\b(?:np|numpy|math|Math|sp|sympy|(?:scipy\.)?special)\.(?=[a-zA-Z])/g, ' '],
  [/^\s*(?:\w+\s*=\s*)?(?:@\([\w\s,]*\)|lambda\s[\w\s,]*:)|^\s*f\s*(?:\([\p{L}\s,']*\)\s*)?=(?!.*'')/gu, ''],
  [/\s\|\|\s(?!.*\|\|\S)|\\lor\b|∨/g, ' or '],
  [/&&|\\land\b|∧/g, ' and '],
  [/[\s;,.]+$/g, ''],
];

export interface Normalized {
  text: string;
  /** For each character, where it came from. */
  origins: Span[];
}

/** Rewrites book, PDF, LaTeX and program spellings as calculator text, remembering the place of each character. */
export function normalize(typed: string): Normalized {
  let text = typed;
  let origins = Array.from({ length: typed.length }, (_, i) => ({ from: i, to: i + 1 }));
  for (const [spelling, replacement] of spellings) {
    if (text.search(spelling) < 0) continue;
    const next: Normalized = { text: '', origins: [] };
    let copied = 0;
    const copyTo = (end: number): void => {
      next.text += text.slice(copied, end);
      next.origins.push(...origins.slice(copied, end));
    };
    for (const found of text.matchAll(spelling)) {
      const [[match, ...groups], index] = [found, found.index];
      const written = typeof replacement === 'string' ? replacement : replacement(...groups);
      const span = { from: origins[index].from, to: origins[index + match.length - 1].to };
      copyTo(index);
      next.text += written;
      next.origins.push(...Array<Span>(written.length).fill(span));
      copied = index + match.length;
    }
    copyTo(text.length);
    ({ text, origins } = next);
  }
  return { text, origins };
}

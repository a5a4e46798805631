import { LETTER, pattern, type Spelling } from './spelling';

/** Whether a text is LaTeX, where an exponent without braces ends after one number or letter. */
export const isLatex = (text: string): boolean => /\\(?:[a-zA-Z(]|\[(?![A-Z][a-z]+\]))|[\^_]\{|^\s*\$/.test(text);

export const latex: Spelling[] = [
  [/\\\[([A-Z][a-zA-Z]+)\]/g, (name) => ` ${name.toLowerCase().replace('curly', '')} `],
  [/\\\\(?:\[\w+\])?/g, ';'],
  [/\\(?:[,;:! ()[\]]|q?quad|displaystyle|(?:begin|end)\{(?:equation|align)\*?\})/g, ' '],
  [/\\left\s*(?:\||\\l?vert)|\\lvert/g, ' abs('],
  [/\\right\s*(?:\||\\r?vert)|\\rvert/g, ')'],
  [/\\(?:left|right|[bB]igg?[lr]?)(?![a-zA-Z])\.?/g, ''],
  [/\\([{}])/g, (brace) => (brace === '{' ? '(' : ')')],
  [/\\([lg])t(?![a-zA-Z])/g, (side) => (side === 'l' ? '<' : '>')],
  [/\\(?:mathrm|text|operatorname)\{d\}|\{\\rm d\}|\\partial/g, 'd'],
  [/_(?:\{\\(?:mathrm|text)\{(\w+)\}\}|\\(?:mathrm|text)\{(\w+)\})/g, (braced, bare = braced) => `_{${bare}}`],
  [/\\(?:mathrm|mathit|operatorname|text|mbox)\s*\{([\p{L}\d ]*)\}/gu, (word) => ` ${word} `],
  [
    /\^\s*(?:\{((?:\s*\\prime)+)\s*\}|\\prime)|\\prime|\^\{('+)\}/g,
    (all = 'p', typed) => typed ?? "'".repeat(all.split('p').length - 1),
  ],
  [
    pattern(String.raw`\\(d{1,4})ot\s*\{?\s*(${LETTER})(?:(?<=\{\s*\\?\p{L}+)\s*\})?`),
    (dots, name) => ` ${name}${"'".repeat(dots.length)}`,
  ],
  [/\{,\}/g, '.'],
  [/\\[dt]frac/g, '\\frac'],
  [/\\frac\s*(\d|(?<=\s)\p{L}(?=\d))\s*(\d)?/gu, (top, bottom) => `\\frac{${top}}${bottom ? `{${bottom}}` : ''}`],
  [/(?<=\\sqrt\s?\[[^\]]{1,20}\])\s*(\\[a-zA-Z]+(?![a-zA-Z{])|\p{L}|\d+)/gu, (radicand) => `{${radicand}}`],
  [/&\s*=|==/g, '='],
];

import type { Dialect } from './dialect';

const END = String.raw`(?:\p{L}\s*=\s*)?([-−+]?[\w.\\/π{}]*[\wπ}∞])`;
const FROM_TO = new RegExp(
  String.raw`(?:\b(\p{L})\s+)?\b(?:from|between)\s+(?=(?:(\p{L})\s*=)?)${END}\s+(?:to|and)\s+${END}`,
  'gu',
);

/** “x from 0 to 1”, “between x = 0 and x = 1”, “for x in [0, 1]” */
export const intervalInWords: Dialect = (text) =>
  text
    .replace(FROM_TO, (_, before: string | undefined, within: string | undefined, a: string, b: string, at: number) => {
      const named = before && /\b(?:for|with)\s+$|,\s*$/.test(text.slice(0, at));
      const letter = within ?? (named ? before : undefined);
      return `${before && !named ? before : ''}; ${letter ? `${letter} ∈ ` : ''}[${a}, ${b}]`;
    })
    .replace(/(?<=(?:\b(?:for|all|with|where|and)\s|[,;∀])\s*\p{L})\s+in\s*(?=[[(])/gu, ' ∈ ');

/** “s.t.” and “&” join clauses, and the f(x, y) of y'' = f(x, y) = … only names what follows. */
export const shorthand: Dialect = (text) =>
  text
    .replace(/\ss\.\s?t\.|(?<=[\d)])\s&\s(?=\p{L}['’′]?\([^()]*\)\s*=)/gu, ';')
    .replace(/=(?<=['″′]\S*\s*=)\s*[fF]\([\p{L}\s,'’′]*\)\s*=(?!=)/u, '=');

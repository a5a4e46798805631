import { excerpt, type Span } from '../inputError';
import { closers, type Token } from '../scan';

/** The order in y^(4), y^{(4)}, y⁽⁵⁾ or y^{vi}. */
export interface Raised extends Span {
  /** The places of the word's token, and of the first one after the order. */
  word: number;
  end: number;
  order: number;
  /** Whether nobody writes a power so. */
  sure: boolean;
}

const ROMAN = ['iv', 'v', 'vi', 'vii', 'viii'];
/** More than any problem may have, so that a power of 1000 makes no 1000 primes. */
const HIGHEST = 99;

/** Each raised number that could be the order of a derivative. */
export const raisedIn = (tokens: Token[], typed: string): Raised[] =>
  tokens.flatMap(({ kind, from }, word) => {
    const caret = tokens[word + 1];
    if (kind !== 'word' || caret.text !== '^') return [];
    let at = word + 2;
    while (Object.hasOwn(closers, tokens[at].text)) at++;
    const end = 2 * at - word - 1;
    const closed = tokens.slice(at + 1, end).every(({ text }) => /^[)}]$/.test(text));
    if (end >= tokens.length || !closed) return [];
    const { to } = tokens[end - 1];
    const written = excerpt(typed, { from: caret.from, to });
    const roman = ROMAN.indexOf(tokens[at].text.toLowerCase());
    const order = roman < 0 ? Number(tokens[at].text) : roman + 4;
    // A lone v may be a name.
    const numeral = roman >= 0 && order !== 5;
    const fits = Number.isInteger(order) && order > 0 && order <= HIGHEST && (/[(⁽]/.test(written) || numeral);
    return fits ? [{ from, to, word, end, order, sure: end - at > 2 || numeral }] : [];
  });

/** The tokens with primes in place of these orders. */
export const withPrimes = (tokens: Token[], raised: Raised[]): Token[] =>
  raised.reduceRight((sofar, { word, end, order, to }) => {
    const prime: Token = { kind: 'mark', text: "'", from: tokens[word + 1].from, to, spaced: false };
    return [...sofar.slice(0, word + 1), ...Array<Token>(order).fill(prime), ...sofar.slice(end)];
  }, tokens);

import { rootSigns, signs } from './signs';
import { terms } from './terms';
import type { Term } from './types';

/** A stretch of a text. It is a term, a symbol, or neither. */
export interface Piece {
  text: string;
  term?: Term;
  symbol?: string;
}

const termByForm = new Map(
  terms.flatMap((term) => (term.forms ?? [term.name]).map((form) => [form.toLowerCase(), term] as const)),
);

/** The longest first, so that “mesh error” is not taken for “mesh”. */
const FORMS = [...termByForm.keys()].sort((one, other) => other.length - one.length).join('|');

/** Any other word, and any quotation, is taken whole, so that nothing is found inside it. */
const WORDS = new RegExp(`(${FORMS})(?:’?s)?(?![\\p{L}\\p{M}])|“[^”]*”|[\\p{L}\\d][\\p{L}\\p{M}\\d_’]*`, 'giu');

/** In a sentence these are words, or too common to mark. */
const UNMARKED = ['a', 'A', 'b', 'e', 'u', 'x'];

const letters = new Set([...signs, ...rootSigns].map(({ name }) => name).filter((name) => !UNMARKED.includes(name)));

const isSymbol = (word: string): boolean => letters.has(word) || /^(\p{L}\u0303|δ)$/u.test(word);

/** A plain text in pieces, with each term and symbol marked where it first occurs. `seen` holds those met before. */
export function piecesOf(text: string, seen = new Set<Term | string>()): Piece[] {
  const labelled = terms.find(({ label }) => label === text);
  if (labelled) return [{ text, term: labelled }];
  const pieces: Piece[] = [];
  let done = 0;
  for (const { 0: word, 1: form, index } of text.matchAll(WORDS)) {
    const found = form ? termByForm.get(form.toLowerCase()) : isSymbol(word) && word;
    if (!found || seen.has(found)) continue;
    seen.add(found);
    pieces.push({ text: text.slice(done, index) });
    pieces.push(typeof found === 'string' ? { text: word, symbol: found } : { text: word, term: found });
    done = index + word.length;
  }
  return [...pieces, { text: text.slice(done) }].filter((piece) => piece.text);
}

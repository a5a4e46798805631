import { rootSigns, signs } from '../../lessons/glossary/signs';
import type { Entry } from '../../lessons/glossary/types';
import type { Reading } from '../../scene/read';
import type { Result } from '../../solve/result';
import type { AppState } from '../../store/state';
import { helperText } from '../presenters/tex';
import { TILDE } from './letters';

/** What a formula was written from: a run, or just the problem as it was read. */
export interface Source {
  reading: Reading;
  result?: Result;
}

/** The letter that the page shows for one of the paper's. */
function shown(letter: string, { reading, result }: Source): string {
  if (reading.roots) return letter;
  if (letter === 'u' || letter === 'x') return reading.names[letter];
  const yields = signs.some((sign) => sign.name === letter && sign.yields);
  return yields && result ? helperText(result, letter) : letter;
}

export const inLetters = (meaning: string, letterFor: (letter: string) => string): string =>
  meaning.replace(/\$.*?\$/g, (maths) => maths.replace(/[a-z]/gi, (letter) => letterFor(letter)));

/** An entry's meaning in the scene's own letters. */
const meaningOf = ({ meaning }: Entry, source: Source): string => inLetters(meaning, (letter) => shown(letter, source));

/** A name is typeset as a stem and an index, and each is a symbol only if it is one letter. */
export const isPartOf = (symbol: string, name: string): boolean => name.split(/[_\d]+/).includes(symbol);

export function parameterMeanings(symbol: string, { parameters }: Reading): string[] {
  const holders = parameters.map(({ glyph }) => glyph).filter((glyph) => isPartOf(symbol, glyph));
  if (holders.length === 0) return [];
  if (holders.join() === symbol) return ['A parameter of this problem: a number that you choose.'];
  return [`A parameter’s name, or a part of it: ${holders.join(', ')}.`];
}

/** The paper's letters that the statement of a problem can have. */
const OF_PROBLEM = ['u', 'x', 'F', 'a', 'b', 'e'];

/** What a formula is about: the problem alone, a root of F, or anything. */
export type Subject = 'problem' | 'root' | 'any';

/** All that a symbol may stand for: more than one thing where the problem and the method use the same letter. */
export function meaningsOf(symbol: string, source: Source, subject: Subject = 'any'): string[] {
  const { reading } = source;
  const usual = signs.filter(({ name }) => symbol === shown(name, source) || symbol === name + TILDE);
  // A lesson may look back at F from any of its pages.
  const rooted = reading.roots || subject === 'root' || (reading.guide.glossary && usual.length === 0);
  const ofRoots = rooted ? rootSigns.filter(({ name }) => name === symbol) : [];
  const entries = ofRoots.length > 0 ? ofRoots : usual;
  const own = reading.roots ? [] : parameterMeanings(symbol, reading);
  const possible = entries.filter(({ name }) => subject !== 'problem' || OF_PROBLEM.includes(name));
  return [...own, ...possible.map((entry) => meaningOf(entry, source))];
}

/** What terms and symbols mean for one problem. */
export interface Glossary {
  term(term: Entry): string;
  symbol(symbol: string, subject?: Subject): string[];
}

export const scalarGlossary = (source: Source): Glossary => ({
  term: (term) => meaningOf(term, source),
  symbol: (symbol, subject) => meaningsOf(symbol, source, subject),
});

/** The run on show may be older than the text in the fields. */
export function sourceOf({ reading, result, system }: Pick<AppState, 'reading' | 'result' | 'system'>): Source {
  return reading.roots ? { reading } : { reading: (result ?? system)?.reading ?? reading, result };
}

export const isOfSystem = ({ reading }: Source): boolean => reading.general !== undefined && !reading.roots;

/** The words for general problems load when they are first asked for. */
export const glossaryOf = async (source: Source): Promise<Glossary> =>
  isOfSystem(source) ? (await import('./general/meanings')).systemGlossary(source.reading) : scalarGlossary(source);

import { attempt, BLANK, InputError, type Span } from '../expression/inputError';
import { scan } from '../expression/scan';
import type { Letters } from '../expression/symbols';
import { bracketAt, sidesOf, spansBetween } from './brackets';
import type { Clause } from './clauses';

/** u' = v, v' = f in any spelling: the places of the two right sides. */
export interface Pair {
  first: Span;
  second: Span;
  letters: Partial<Letters>;
  /** The text with the entries of a state vector written as the unknown and its slope, in as many characters. */
  respelt: string;
}

export const SYSTEM = "This is a system. Write each equation with its derivative, like y1' = y2; y2' = y3; y3' = -y1.";

const ENTRY = String.raw`\s?[([]\s*(\d)\s*(?:,\s*:\s*)?[)\]]`;
const LIST = /^\s*(?:return\s+)?(?:(?:np|numpy)\.)?(?:vstack|array|asarray|stack|vcat|SVector|SA)?\s*(?=[[(])/;

/** The entries of `[a; b]`, `np.vstack((a, b))` or `[y(2) b]`, if that is all the text from `from` on. */
export function entriesOf(text: string, from: number, to: number): Span[] | undefined {
  const lead = LIST.exec(text.slice(from, to))?.[0];
  const inside = lead === undefined ? undefined : bracketAt(text, from + lead.length);
  if (!inside || !/^\s*\.?'?\s*$/.test(text.slice(inside.to + 1, to))) return undefined;
  // MATLAB also parts entries by a space, and takes “ -y” for a new one but “ - y” not.
  const separator = /[;\n]|(?<!\d),|,(?!\d)|(?<=^\s*\w+\(#\))\s+(?=[\w(]|-\S)/g;
  const entries = spansBetween(text.slice(inside.from, inside.to), separator)
    .map((span) => ({ from: inside.from + span.from, to: inside.from + span.to }))
    .filter((span) => text.slice(span.from, span.to).trim() !== '');
  return entries.length > 1 ? entries : entriesOf(text, inside.from, inside.to);
}

/** Writes the entries of the vector `name` as `value` and `slope`. `first` is the index of its first entry. */
export const withEntries = (
  text: string,
  name: string,
  first: number,
  written: (order: number, length: number) => string,
): string =>
  text.replace(new RegExp(String.raw`(?<![\p{L}_])${name}${ENTRY}`, 'gu'), (entry: string, index: string) => {
    const order = Number(index) - first;
    if (order !== 0 && order !== 1) throw new InputError(SYSTEM);
    return written(order, entry.length);
  });

/** The list that `bvp4c` and `solve_bvp` take, as the body of a function with these arguments. */
export function pairInList(text: string, body: Span, parameters: string[] = []): Pair | undefined {
  const entries = entriesOf(text, body.from, body.to);
  const indexed = [...text.matchAll(new RegExp(String.raw`(?<![\p{L}_])(\p{L}[\p{L}\d_]*)${ENTRY}`, 'gu'))];
  const within = indexed.find(({ index }) => index >= body.from && index < body.to) ?? indexed[0];
  if (!entries || !within) return undefined;
  if (entries.length > 2) throw new InputError(SYSTEM);
  const unknown = within[1];
  const first = indexed.some(([entry, name, index]) => name === unknown && (index === '2' || entry.endsWith(')')))
    ? 1
    : 0;
  const others = parameters.filter((name) => name !== unknown && /^\p{L}/u.test(name));
  return {
    first: entries[0],
    second: entries[1],
    letters: {
      unknown,
      variable: others.length > 1 ? (others.find((name) => /^[xt]$/.test(name)) ?? others[0]) : others[0],
    },
    respelt: withEntries(text, unknown, first, (order, length) => (unknown + "'".repeat(order)).padEnd(length, BLANK)),
  };
}

/** The y and the x of `y' = …` or `dy/dx = …`. */
export function derivedIn(text: string): Partial<Letters> | undefined {
  const sides = sidesOf(text);
  const [name, prime, ...rest] = (sides.length === 2 && attempt(() => scan(sides[0]))) || [];
  const variable = rest.find(({ kind }) => kind === 'by' || kind === 'word')?.text;
  const isBare = rest.every(({ kind, text }) => kind !== 'number' && (kind !== 'mark' || '()[]'.includes(text)));
  return name?.kind === 'word' && prime.text === "'" && isBare && !/^[abL]$/.test(variable ?? '')
    ? { unknown: name.text, variable }
    : undefined;
}

/** Two equations as a book writes them: y' = z, z' = …, in either order. */
export function pairInClauses(text: string, clauses: Clause[]): Pair | undefined {
  const equations = clauses.map((clause) => {
    const right = sidesOf(clause.text)[1] ?? '';
    return { ...derivedIn(clause.text), right, span: { from: clause.to - right.length, to: clause.to } };
  });
  if (equations.length !== 2 || equations.some(({ unknown }) => !unknown)) return undefined;
  const gives = (right: string, name?: string): boolean => attempt(() => scan(right))?.[0].text === name;
  const [one, other] = gives(equations[0].right, equations[1].unknown) ? equations : equations.reverse();
  if (!gives(one.right, other.unknown)) throw new InputError(SYSTEM);
  const letters = { unknown: one.unknown, slope: other.unknown, variable: one.variable ?? other.variable };
  return { first: one.span, second: other.span, letters, respelt: text };
}

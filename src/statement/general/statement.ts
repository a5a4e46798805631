import { readSystem, type TypedSystem } from '../../expression/general/equations';
import { calledIn, systemVocabulary } from '../../expression/general/unknowns';
import { glyphOf } from '../../expression/greek';
import { attempt, InputError } from '../../expression/inputError';
import { MAX_LENGTH, scan } from '../../expression/scan';
import { clausesOf, type Clause } from '../clauses';
import type { Condition } from '../conditions';
import { headOf } from '../head';
import { isUnbounded, lettersAfterAt, type Part } from '../parts';
import { conflictIn, inDialect, ofKind, stillLatex, tidy, valuesIn, type Statement } from '../statement';
import { withoutLabels, withoutUnits } from '../trimmings';
import { PERIODIC, periodicIn, readRelations } from './conditions';
import { hasDerivative, systemTextOf } from './equations';
import { equationsAmong, partOf, primedAmong } from './parts';
import { placesOf } from './relation';

/** A whole general problem, in its parts. Its conditions are one text, with all their points. */
export interface SystemStatement extends Statement {
  unknown: string[];
}

const NAME = String.raw`\\?\p{L}[\p{L}\d_]*`;
const NAMES = String.raw`${NAME}(?:\s*(?:,|and)\s+${NAME})*`;
const ENDED = String.raw`(?=\s*(?:$|[;,.\n]))`;

/** “unknown k”, “with unknown constants k and T”, “T is unknown”, “k = ?” */
const UNKNOWN = new RegExp(
  String.raw`\bunknowns?\b(?:\s+(?:constants?|parameters?))?[\s:]+(${NAMES})${ENDED}` +
    String.raw`|(?<=(?:[;,.\n]|\b(?:with|where))\s*)(?!with|where)(${NAMES})(?:\s+(?:is\s+|are\s+)?unknown\b|\s*=\s*\?)`,
  'giu',
);

type Letters = Pick<TypedSystem, 'unknowns' | 'variable' | 'vocabulary'>;

const joined = (clauses: Clause[]): string => clauses.map(({ text }) => tidy(text)).join('; ');

/** The equations' letters, by which the other clauses are told apart. Equations that cannot be read still have primes. */
function lettersOf(equations: Clause[], others: Clause[], given: string[]): Letters {
  const primed = primedAmong(equations, new Set(given));
  const heads = others
    .map((clause) => ({ clause, ...headOf(clause.text), name: headOf(clause.text)?.name ?? '' }))
    .filter(({ name }) => name && !primed.includes(name));
  const hints = others.flatMap(({ text }) => attempt(() => calledIn(scan(text))) ?? []);
  const declared = new Set([...given, ...heads.flatMap(({ name }) => (name.length > 1 ? name : []))]);
  const definitions = heads.flatMap(({ clause, parameters }) =>
    parameters || hasDerivative(clause.text) ? clause : [],
  );
  const readWith = (more: Clause[]): Letters | undefined =>
    attempt(() => readSystem(systemTextOf(joined([...equations, ...more]), declared), [...declared], hints, true));
  const guessed = { unknowns: primed.length > 0 ? primed : ['u'], variable: primed.includes('x') ? 't' : 'x' };
  return readWith(definitions) ?? readWith([]) ?? { ...guessed, vocabulary: systemVocabulary(guessed, declared) };
}

/** The conditions as one text, in which `letter` is the variable, with all their points. */
function conditionsOf(
  parts: Part[],
  periodic: string[],
  letter: string,
  { unknowns, variable, vocabulary }: Letters,
): Condition[] {
  const named = periodic.map((name) => (unknowns.map(glyphOf).includes(name) ? `${name} periodic` : 'periodic'));
  const textWith = (name: string): string =>
    parts
      .flatMap((part) =>
        part.kind === 'conditions' ? tidy(part.clause.text) : part.kind === 'point' ? `at ${name} = ${part.point}` : [],
      )
      .concat(named)
      .join('; ')
      .replaceAll('; at ', ' at ');
  const relations = attempt(() => readRelations(textWith(variable), vocabulary, {})) ?? [];
  const text = textWith(letter);
  return text ? [{ text, points: relations.flatMap(placesOf).map((place) => place.text) }] : [];
}

/** Splits a whole general problem into its parts. Nothing if the text is just equations and definitions. */
export function systemStatementOf(typed: string, declared: ReadonlySet<string>): SystemStatement | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  const passed: string[] = [];
  const leaveOut = (text: string): unknown => text && passed.push(text);
  const unknown: string[] = [];
  const worded = inDialect(typed, leaveOut).replace(UNKNOWN, (_, after: string | undefined, before: string) => {
    unknown.push(...(after ?? before).split(/\s*(?:,|\band\b)\s*/));
    return ';';
  });
  const text = worded.replace(PERIODIC, ';');
  const { plain, prose, clauses: labelled } = clausesOf(text, declared);
  for (const { from, to, isFiller } of prose) if (!isFiller) leaveOut(plain.slice(from, to));
  const clauses = labelled.map((clause) => withoutLabels(clause, leaveOut));
  const equations = equationsAmong(clauses);
  if (equations.length === 0) return undefined;
  const others = clauses
    .filter((clause) => !equations.includes(clause))
    .map((clause) => withoutUnits(clause, clauses, leaveOut));

  const letters = lettersOf(equations, others, [...declared, ...unknown]);
  const {
    unknowns: [first],
    variable,
  } = letters;
  const pointLetters = [variable, ...lettersAfterAt(others)];
  const setting = {
    equation: joined(equations),
    letters: { unknown: first, variable },
    declared,
    pointLetters,
    isUnbounded: isUnbounded(others),
  };
  const parts = others.map((clause) => partOf(clause, setting, letters));
  const definitions = ofKind(parts, 'definition').map(({ clause }) => clause);
  const hasPoints = parts.some(
    ({ kind, clause }) => kind === 'point' || (kind === 'conditions' && /[([|]/.test(clause.text)),
  );
  // Without a point, what looks like a condition is an algebraic equation, for the equations' reader to name.
  const isBare = parts.every(({ kind }) => kind === 'definition' || (!hasPoints && /conditions|unclear/.test(kind)));
  if (isBare && text === typed && prose.length + passed.length === 0) return undefined;

  const [interval] = ofKind(parts, 'interval').map((part) => part.interval);
  const letter = interval?.letter ?? pointLetters[pointLetters.length - 1];
  const declaration = letter === variable ? '' : `; ${first} = ${first}(${letter})`;
  const leftOut = [...passed, ...ofKind(parts, 'aside').map(({ clause }) => clause.text)];
  const reason = conflictIn(parts);
  return {
    equation: stillLatex(joined([...equations, ...definitions]) + declaration, typed),
    interval,
    conditions: conditionsOf(parts, periodicIn(worded), letter, letters),
    values: valuesIn(parts),
    unknown,
    leftOut: leftOut.map(tidy).filter((part) => /[\p{L}\d°]/u.test(part)),
    refusal: reason ? new InputError(reason) : undefined,
  };
}

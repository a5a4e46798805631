import { attempt, InputError } from '../expression/inputError';
import { lettersOf } from '../expression/read';
import { MAX_LENGTH } from '../expression/scan';
import { isLatex } from '../expression/spellings/latex';
import type { Letters } from '../expression/symbols';
import { conditionInWords, refuseLostBackslash } from '../expression/traps';
import { sidesOf } from './brackets';
import { clausesOf, type Clause } from './clauses';
import { placed, withEachSign, type Condition } from './conditions';
import { equalityCall, namedEquations, solverCall } from './dialects/algebra';
import { chebfun } from './dialects/chebfun';
import { boilerplate, comments, entryByEntry, namedFunctions, residuals } from './dialects/scripts';
import { intervalInWords, shorthand } from './dialects/words';
import { headOf } from './head';
import { intervalIn, type Interval } from './interval';
import { isUnbounded, lettersAfterAt, partOf, type Part, type Setting } from './parts';
import { equationAmong, mentions, sourceOf } from './source';
import { isLabel, withoutLabels, withoutUnits } from './trimmings';

/** A whole problem, in its parts. */
export interface Statement {
  /** With its definitions. */
  equation: string;
  interval?: Interval;
  conditions: Condition[];
  /** Of parameters, by name. */
  values: Map<string, string>;
  /** All that has no part in the problem, except punctuation and filler words. */
  leftOut: string[];
  /** Why the parts do not make one problem. */
  refusal?: InputError;
}

const dialects = [
  comments,
  chebfun,
  equalityCall,
  solverCall,
  namedEquations,
  boilerplate,
  entryByEntry,
  namedFunctions,
  residuals,
  intervalInWords,
  shorthand,
];

/** The text with programs and words rewritten as clauses. */
export const inDialect = (typed: string, leaveOut: (text: string) => unknown): string =>
  dialects.reduce((sofar, dialect) => dialect(sofar, leaveOut), typed);

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

const joined = (clauses: Clause[]): string => clauses.map(({ text }) => tidy(text)).join(', ');

export const ofKind = <Kind extends Part['kind']>(parts: Part[], kind: Kind): Extract<Part, { kind: Kind }>[] =>
  parts.filter((part): part is Extract<Part, { kind: Kind }> => part.kind === kind);

/** The equation's letters, by which the other clauses are told apart. */
function settingOf(equation: string, others: Clause[], given: ReadonlySet<string>): Setting {
  const heads = others.flatMap(({ text }) => headOf(text) ?? []);
  const declared = new Set([...given, ...heads.flatMap(({ name = '' }) => (name.length > 1 ? name : []))]);
  const functions = heads.flatMap(({ name, parameters }) => (parameters && name) || []);
  // With θ = u[1], the equation alone does not show that the unknown is u.
  const entries = others
    .map(({ text }) => text)
    .filter((text) => /^\S+ *= *\p{L}+[([]\d[)\]]$/u.test(text) && mentions(equation, headOf(text)?.name ?? ''));
  const found = (names: Set<string>): Letters | undefined =>
    attempt(() => lettersOf(sourceOf([equation, ...entries].join(', '), names), names));
  const letters = found(declared) ?? found(new Set([...declared, ...functions])) ?? { unknown: 'u', variable: 'x' };
  declared.delete(letters.unknown);
  declared.delete(letters.slope ?? '');
  return {
    equation,
    letters,
    declared,
    pointLetters: [letters.variable, ...lettersAfterAt(others)],
    isUnbounded: isUnbounded(others),
  };
}

export const valuesIn = (parts: Part[]): Map<string, string> =>
  new Map(ofKind(parts, 'values').flatMap(({ names, value }) => names.map((name) => [name, tidy(value)])));

export function conflictIn(parts: Part[]): string | undefined {
  const intervals = new Set(ofKind(parts, 'interval').map(({ interval: { a, b } }) => `${a},${b}`));
  const names = ofKind(parts, 'values').flatMap((part) => part.names);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (intervals.size > 1) return 'This has two different intervals.';
  return twice ? `${twice} is given two values.` : ofKind(parts, 'unclear')[0]?.reason;
}

/** What the clauses beside the equation add up to. */
function gathered(
  parts: Part[],
  { letters: { unknown, variable }, pointLetters, equation }: Setting,
  text: string,
): Statement {
  const { conditions, points, pointless } = placed(
    parts.flatMap((part): (Condition | string)[] =>
      part.kind === 'point' ? withEachSign(part.point, '') : part.kind === 'conditions' ? part.conditions : [],
    ),
  );
  const intervals = ofKind(parts, 'interval').map((part) => part.interval);
  const spanned = intervals.length === 0 && points.length === 2;
  const letter = intervals.find((one) => one.letter)?.letter ?? pointLetters[pointLetters.length - 1];
  const definitions = ofKind(parts, 'definition').map(({ clause }) => tidy(clause.text));
  const reason =
    (conditions.length < 2 ? conditionInWords(text, unknown)?.message : undefined) ??
    conflictIn(parts) ??
    (pointless
      ? `A condition names no point. Write it like ${unknown}(0) = 1, or add “at ${variable} = 0”. Algebraic equations are not supported.`
      : undefined);
  return {
    equation: [equation, ...definitions, ...(letter === variable ? [] : [`${unknown} = ${unknown}(${letter})`])].join(
      ', ',
    ),
    interval: spanned ? { a: points[0], b: points[1] } : intervals[0],
    conditions,
    values: valuesIn(parts),
    leftOut: [
      ...ofKind(parts, 'aside').map(({ clause }) => clause.text),
      ...(spanned ? [] : points.map((point) => `${letter} = ${point}`)),
    ],
    refusal: reason ? new InputError(reason) : undefined,
  };
}

/** An exponent ends as in LaTeX only while the text shows that it is LaTeX. */
export const stillLatex = (equation: string, typed: string): string =>
  isLatex(typed) && !isLatex(equation) && /\^[\d.]*\w[\p{L}(]/u.test(equation) ? `$${equation}$` : equation;

/** Splits a whole problem into its parts. Nothing if the text is just an equation, or no statement at all. */
export function statementOf(typed: string, declared: ReadonlySet<string>): Statement | undefined {
  if (typed.length > MAX_LENGTH) return undefined;
  refuseLostBackslash(typed);
  const passed: string[] = [];
  const leaveOut = (text: string): unknown => passed.push(text);
  const text = inDialect(typed, leaveOut);
  const { plain, prose, clauses: labelled } = clausesOf(text, declared);
  if (text === typed && labelled.length <= 1 && prose.length === 0) return undefined;

  for (const { from, to, isFiller } of prose) if (!isFiller) leaveOut(plain.slice(from, to));
  const clauses = labelled.map((clause) => withoutLabels(clause, leaveOut));
  const equations = equationAmong(clauses.filter((clause) => !isLabel(clause.text) && !intervalIn(clause.text)));
  if (equations.length === 0) return undefined;
  const others = clauses
    .filter((clause) => !equations.includes(clause))
    .map((clause) => withoutUnits(clause, clauses, leaveOut));
  const setting = settingOf(joined(equations), others, declared);
  const statement = gathered(
    others.map((clause) => partOf(clause, setting)),
    setting,
    text,
  );

  const placeOf = (part: string): number => tidy(typed).indexOf(part);
  const leftOut = [...passed, ...statement.leftOut].map(tidy).filter((part) => /[\p{L}\d°]/u.test(part));
  leftOut.sort((one, other) => placeOf(one) - placeOf(other));
  const isSure =
    statement.interval || statement.conditions.length > 0 || sidesOf(setting.equation).length > 1 || text !== typed;
  // A bare right-hand side among unknown words or commas is more likely a slip, for the parser to name.
  if (!isSure && (statement.refusal || leftOut.length > 0)) return undefined;
  return { ...statement, equation: stillLatex(statement.equation, typed), leftOut };
}

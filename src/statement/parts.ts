import { readCondition, widerVocabulary } from '../expression/condition';
import { isInfinity, mentionsInfinity } from '../expression/infinity';
import { attempt, InputError } from '../expression/inputError';
import { readExpression } from '../expression/read';
import { scan } from '../expression/scan';
import type { Letters } from '../expression/symbols';
import { sidesOf } from './brackets';
import type { Clause } from './clauses';
import { conditionsIn, type Condition } from './conditions';
import { headOf } from './head';
import { intervalIn, unboundedIn, type Interval } from './interval';
import { SYSTEM } from './pair';
import { DECLARATION, isSecondOrder, mentions } from './source';
import { isLabel } from './trimmings';

/** What a clause beside the equation says. An aside is no part of the problem. */
export type Part = { clause: Clause } & (
  | { kind: 'interval'; interval: Interval }
  | { kind: 'conditions'; conditions: Condition[] }
  | { kind: 'point'; letter: string; point: string }
  | { kind: 'values'; names: string[]; value: string }
  | { kind: 'definition' }
  | { kind: 'aside' }
  | { kind: 'unclear'; reason: string }
);

export interface Setting {
  equation: string;
  letters: Letters;
  declared: ReadonlySet<string>;
  /** The variable, and any letter that follows “at”. */
  pointLetters: string[];
  /** Whether ∞ is named, and no interval by both its ends. */
  isUnbounded: boolean;
}

export const isUnbounded = (clauses: Clause[]): boolean =>
  clauses.some(({ text }) => mentionsInfinity(text)) && !clauses.some(({ text }) => intervalIn(text));

/** Letters that a statement may make the variable. 0 < ε < 1 is a remark on a parameter. */
export const VARIABLES = /^(?:[xtrszyξηρθτφζ]|xi|eta|rho|theta|tau|phi|zeta)$/;
const INEQUALITY = /[<>≤≥≪]|\\(?:[lg]eq?|ll|in)\b/;
const NO_NAMES = { letters: new Map(), declared: new Set<string>(), open: false };

/** The one name that a text is, as the parser spells it. */
export function nameIn(text: string): string | undefined {
  const tokens = attempt(() => scan(text));
  return tokens?.length === 2 && tokens[0].kind === 'word' ? tokens[0].text : undefined;
}

export const lettersAfterAt = (clauses: Clause[]): string[] =>
  clauses
    .flatMap(({ text, after }) => (/\b(?:at|when)$/i.test(after) && nameIn(sidesOf(text)[0])) || [])
    .filter((name) => VARIABLES.test(name));

type Recognizer = (clause: Clause, setting: Setting) => Part | undefined;

export const asInterval: Recognizer = (clause, { letters, declared, isUnbounded }) => {
  const interval = intervalIn(clause.text) ?? (isUnbounded ? unboundedIn(clause.text) : undefined);
  if (!interval) return undefined;
  const { letter = letters.variable } = interval;
  const fits =
    letter === letters.variable || (VARIABLES.test(letter) && letter !== letters.unknown && !declared.has(letter));
  return fits ? { kind: 'interval', interval, clause } : { kind: 'aside', clause };
};

/** The last word of “u = 0 at infinity”. */
export const isAtInfinity = ({ text, after }: Clause): boolean => /\bat$/i.test(after) && isInfinity(text);

export const asPoint: Recognizer = (clause, { pointLetters }) => {
  if (isAtInfinity(clause))
    return { kind: 'point', letter: pointLetters[pointLetters.length - 1], point: clause.text, clause };
  const [name, point, ...more] = sidesOf(clause.text);
  const letter = nameIn(name) ?? '';
  return point && more.length === 0 && pointLetters.includes(letter)
    ? { kind: 'point', letter, point, clause }
    : undefined;
};

export const asValues: Recognizer = (clause, { letters }) => {
  const sides = sidesOf(clause.text);
  const names = sides.slice(0, -1).map(nameIn);
  const value = sides[sides.length - 1];
  const areParameters = names.every(
    (name): name is string => name !== undefined && name !== letters.unknown && name !== letters.slope,
  );
  return areParameters && names.length > 0 && attempt(() => readExpression(value, NO_NAMES))
    ? { kind: 'values', names, value, clause }
    : undefined;
};

/** In a program, θ = u[1] names an entry, so a name that the equation uses is defined whatever follows. */
const asDefinition: Recognizer = (clause, { letters, declared, equation }) => {
  const { name } = headOf(clause.text) ?? {};
  if (DECLARATION.test(clause.text)) return { kind: 'definition', clause };
  if (!name || name === letters.unknown || name === letters.slope || isSecondOrder(clause.text)) return undefined;
  const isCondition = conditionsIn(clause.text, widerVocabulary(letters, declared)).some(
    ({ points }) => points.length > 0,
  );
  return !isCondition || mentions(equation, name) ? { kind: 'definition', clause } : undefined;
};

const asConditions: Recognizer = (clause, { letters, declared }) => {
  const conditions = conditionsIn(clause.text, widerVocabulary(letters, declared));
  const isEquation = isSecondOrder(clause.text) && conditions.every(({ points }) => points.length === 0);
  return conditions.length > 0 && !isEquation ? { kind: 'conditions', conditions, clause } : undefined;
};

/** A mention in a sentence, a label, a remark such as k > 0, or the exact solution. */
export const asAside: Recognizer = (clause, { letters }) => {
  const { text, after, beforeProse } = clause;
  const isAside =
    sidesOf(text).length > 1
      ? headOf(text)?.name === letters.unknown
      : INEQUALITY.test(text) || after || beforeProse || isLabel(text);
  return isAside ? { kind: 'aside', clause } : undefined;
};

function whyUnclear({ text }: Clause, { letters, declared }: Setting): string {
  const quoted = `“${text.slice(0, 60)}”`;
  if (isSecondOrder(text)) return SYSTEM;
  try {
    if (text.includes('=')) readCondition({ typed: text, condition: text }, widerVocabulary(letters, declared), {});
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `In ${quoted}: ${error.message}`;
  }
  return `${quoted} is no interval, condition, value or definition.`;
}

export function partOf(clause: Clause, setting: Setting): Part {
  for (const recognize of [asInterval, asPoint, asValues, asDefinition, asConditions, asAside]) {
    const part = recognize(clause, setting);
    if (part) return part;
  }
  return { kind: 'unclear', reason: whyUnclear(clause, setting), clause };
}

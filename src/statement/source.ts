import type { ConditionSource } from '../expression/condition';
import { attempt, BLANK, only, type Span } from '../expression/inputError';
import type { EquationSource } from '../expression/read';
import { MAX_LENGTH, scan } from '../expression/scan';
import { orderNamed } from '../expression/slopeNames';
import { refuseLostBackslash } from '../expression/traps';
import { sidesOf } from './brackets';
import { clausesOf, type Clause } from './clauses';
import { headOf, isAnonymous, lettersNamed } from './head';
import { plainLayout } from './layout';
import { withoutLimits } from './limits';
import { derivedIn, entriesOf, pairInClauses, pairInList, type Pair } from './pair';

/** `u = u(r)`, which names the unknown and the variable. */
export const DECLARATION = /^(\\?\p{L}[\p{L}\d_]*)\s*=\s*\1\((\\?\p{L}+)\)$/u;

/** Whether a text has two primes in a row, or the derivative of a bracket that holds one. */
export function isSecondOrder(text: string): boolean {
  const tokens = attempt(() => scan(text));
  // What cannot be scanned is better refused as the equation than set aside.
  if (!tokens) return /''|″|[d∂]\s*(?:\^|²|2\p{L})/u.test(text);
  const marks = tokens
    .map(({ kind, text, spaced }) =>
      kind === 'by' ? (spaced ? 'D' : '') : kind === 'mark' ? text.replace('\\diff', 'D') : 'w',
    )
    .join('');
  return /''|'.*[)\]}]'|D.*['D]/.test(marks);
}

export const bodyOf = (clause: Clause): Span => ({
  from: clause.from + (headOf(clause.text)?.length ?? 0),
  to: clause.to,
});

export const mentions = (text: string, name: string): boolean =>
  attempt(() => scan(text))?.some((token) => token.text === name) ?? false;

/** The clause, or the two, that are the differential equation. */
export function equationAmong(clauses: Clause[]): Clause[] {
  const secondOrder = clauses.find(({ text }) => isSecondOrder(text));
  if (secondOrder) return [secondOrder];
  const firstOrder = clauses.filter(({ text }) => derivedIn(text));
  if (firstOrder.length > 1) return firstOrder;
  const isUsed = (clause: Clause): boolean => {
    const name = headOf(clause.text)?.name;
    return Boolean(name) && clauses.some((other) => other !== clause && mentions(other.text, name ?? ''));
  };
  const isFunction = ({ text }: Clause): boolean => {
    const head = headOf(text);
    return Boolean(head && ((head.parameters?.length ?? 0) > 1 || entriesOf(text, head.length, text.length)));
  };
  const unused = clauses.filter((clause) => !isUsed(clause));
  const hasLetters = (clause: Clause): boolean => /\p{L}/u.test(clause.text.slice(bodyOf(clause).from - clause.from));
  return [unused.find(isFunction) ?? firstOrder[0] ?? unused.find(hasLetters) ?? clauses[0]].filter(Boolean);
}

/** Whether `name = …` gives the right-hand side a name. `y = x^2` and `dydx = -y` do not. */
function namesRightSide({ text }: Clause): boolean {
  const { name = '', length = 0 } = headOf(text) ?? {};
  const isUnknown = /^(?:[uyvwxtzTθ]|theta)$/.test(name) || ['u', 'y'].some((letter) => orderNamed(name, letter) === 1);
  return (
    length > 0 &&
    !isUnknown &&
    !isSecondOrder(text) &&
    sidesOf(text).length === 2 &&
    !mentions(text.slice(length), name)
  );
}

function ofPair({ respelt, first, second, letters }: Pair): Omit<EquationSource, 'typed' | 'definitions'> {
  return { equation: only(respelt, second), first: only(respelt, first), letters };
}

/** Finds the equation in its field, and the definitions beside it. What has no such shape goes to the parser whole. */
export function sourceOf(typed: string, declared: ReadonlySet<string>): EquationSource {
  const whole = { typed, equation: typed, letters: {}, definitions: [] };
  if (typed.length > MAX_LENGTH) return whole;
  refuseLostBackslash(typed);
  const { plain, clauses, prose } = clausesOf(typed, declared);
  const declaration = clauses.length > 1 ? clauses.find(({ text }) => DECLARATION.test(text)) : undefined;
  const equations = equationAmong(clauses.filter((clause) => clause !== declaration));
  const others = clauses.filter((clause) => clause !== declaration && !equations.includes(clause));
  const isDefinition = ({ text }: Clause): boolean => Boolean(headOf(text)?.name) && !isSecondOrder(text);
  if (equations.length === 0 || prose.length > 0 || !others.every(isDefinition)) return whole;

  const [clause] = equations;
  const head = headOf(clause.text);
  const pair = pairInClauses(plain, equations) ?? pairInList(plain, bodyOf(clause), head?.parameters);
  if (!pair && equations.length > 1) return whole;
  const text = pair?.respelt ?? plain;
  const definitions = others.map((other) => {
    const { name = '', parameters = [] } = headOf(other.text) ?? {};
    return { name, parameters, body: only(text, bodyOf(other)) };
  });
  const isBody = isAnonymous(clause.text) || namesRightSide(clause);
  const found = pair
    ? ofPair(pair)
    : {
        equation: only(text, isBody ? bodyOf(clause) : clause),
        letters: isBody ? lettersNamed(head?.parameters ?? [], declared, clause.text.slice(head?.length)) : {},
        isBody,
      };
  const [, unknown, variable] = DECLARATION.exec(declaration?.text ?? '')?.map((name) => name.replace('\\', '')) ?? [];
  return {
    ...found,
    typed,
    definitions,
    letters: declaration ? { ...found.letters, unknown, variable } : found.letters,
  };
}

const POINT = String.raw`(?<point>\\?\p{L}+\s*=(?<value>[^=,:]+))`;
const AT = String.raw`(?:\b(?:[aA]t|[wW]hen|[fF]or|on)\s|@)\s*`;
const POINT_LAST = new RegExp(String.raw`^(?<condition>.*=.*?)[\s,]*(?:${AT}|,\s+)${POINT}$`, 'dsu');
const POINT_FIRST = new RegExp(String.raw`^\s*(?:${AT})?${POINT}(?::|,\s)(?<condition>.*=.*)$`, 'dsu');

/** Finds the point in “T = 50 at x = 0” and in “x = 0: T = 50”. */
export function conditionSourceOf(typed: string): ConditionSource {
  if (typed.length > MAX_LENGTH) return { typed, condition: typed };
  const valued = withoutLimits(typed, true);
  if (sidesOf(valued).length !== 3) return { typed, condition: valued };
  const plain = plainLayout(typed).replace(/\t/g, BLANK);
  const places = ((/^\s*(?:[aA]t\s+)?[xtrz]\s*=/.test(plain) && POINT_FIRST.exec(plain)) || POINT_LAST.exec(plain))
    ?.indices?.groups;
  if (!places) return { typed, condition: typed };
  const span = (name: string): Span => ({ from: places[name]?.[0] ?? 0, to: places[name]?.[1] ?? 0 });
  return {
    typed,
    condition: only(plain, span('condition')),
    point: { text: only(plain, span('value')), span: span('point') },
  };
}

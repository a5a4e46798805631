import type { TypedSystem } from '../../expression/general/equations';
import { raisedIn, withPrimes } from '../../expression/general/orders';
import { primedIn } from '../../expression/general/unknowns';
import { glyphOf } from '../../expression/greek';
import { attempt } from '../../expression/inputError';
import { closers, scan, type Token } from '../../expression/scan';
import { isMoving } from '../../expression/symbols';
import { split } from '../../expression/words';
import { sidesOf } from '../brackets';
import type { Clause } from '../clauses';
import { headOf } from '../head';
import { intervalIn } from '../interval';
import { asAside, asInterval, asPoint, asValues, VARIABLES, type Part, type Setting } from '../parts';
import { DECLARATION } from '../source';
import { hasDerivative, isDefinition } from './equations';

/** Whether the bracket at this token holds a point: no variable and no unknown. */
function holdsPoint(tokens: Token[], at: number, unknowns: string[]): boolean {
  if (!/^[([]$/.test(tokens[at].text)) return false;
  const end = tokens.findIndex(({ text }, i) => i > at && text === closers[tokens[at].text]);
  const inside = tokens.slice(at + 1, end);
  const isMobile = ({ text }: Token): boolean =>
    unknowns.includes(text) || (inside.length === 1 ? VARIABLES.test(text) : /^[xt]$/.test(text));
  return end > at && !inside.some(isMobile);
}

/** An equation has a derivative that is not taken at a point. */
function isEquation(clause: Clause, all: Clause[], unknowns: string[]): boolean {
  const { text } = clause;
  const isAt = (other?: Clause): boolean => /\b(?:at|when)$/i.test(other?.after ?? '');
  const later = all.slice(all.indexOf(clause) + 1);
  // In “w = 0, w' = 0 at x = 0”, the point serves each value before it.
  const next = later.find((other) => isAt(other) || !/^\S+\s*=\s*[-\d.]+$/.test(other.text));
  if (!hasDerivative(text) || intervalIn(text) || sidesOf(text).length < 2) return false;
  if (clause !== all[0] && isAt(next) && (next === later[0] || /=\s*[-\d.]+$/.test(text))) return false;
  const scanned = attempt(() => scan(text));
  if (!scanned) return clause === all[0] || !/\([^()]*\d[^()]*\)\s*=|±/.test(text);
  const tokens = withPrimes(
    scanned,
    raisedIn(scanned, text).filter(({ order, sure }) => sure || order > 2),
  );
  const isMark = ({ kind, text: mark }: Token): boolean => kind === 'by' || mark === "'" || mark === '\\diff';
  const loose = tokens.some(
    (token, i) => isMark(token) && !isMark(tokens[i + 1]) && !holdsPoint(tokens, i + 1, unknowns),
  );
  // (k u'')'(1) = 0 has its point after the bracket.
  return (
    loose &&
    !tokens.some(({ text }, i) => text === "'" && tokens[i - 1]?.text === ')' && holdsPoint(tokens, i + 1, unknowns))
  );
}

export const primedAmong = (clauses: Clause[], declared: ReadonlySet<string> = new Set()): string[] =>
  primedIn(
    clauses.flatMap(({ text }) => attempt(() => scan(text)) ?? []),
    0,
    { declared, defined: [], hints: [] },
  );

/** The clauses that are differential equations. */
export function equationsAmong(clauses: Clause[]): Clause[] {
  const primed = primedAmong(clauses);
  return clauses.filter((clause) => isEquation(clause, clauses, primed) && !isDefinition(clause, clauses));
}

export function partOf(
  clause: Clause,
  setting: Setting,
  { unknowns, vocabulary }: Pick<TypedSystem, 'unknowns' | 'vocabulary'>,
): Part {
  const name = headOf(clause.text)?.name;
  const namesUnknown = unknowns.some((unknown) => glyphOf(unknown) === glyphOf(name ?? ''));
  const holdsUnknown = (attempt(() => scan(clause.text)) ?? []).some(
    ({ kind, text }) => kind === 'word' && split(text, vocabulary).some(({ symbol = '' }) => isMoving(symbol)),
  );
  const known =
    asInterval(clause, setting) ?? asPoint(clause, setting) ?? (namesUnknown ? undefined : asValues(clause, setting));
  if (known) return known;
  if (DECLARATION.test(clause.text) || (name && !namesUnknown && !hasDerivative(sidesOf(clause.text)[0])))
    return { kind: 'definition', clause };
  // u(x) = sin x is the exact solution.
  const isFormula = namesUnknown && headOf(clause.text)?.parameters?.[0] === setting.letters.variable;
  if (isFormula) return { kind: 'aside', clause };
  if (sidesOf(clause.text).length > 1 && (holdsUnknown || /\(/.test(clause.text)))
    return { kind: 'conditions', conditions: [], clause };
  const reason = `“${clause.text.slice(0, 60)}” is no interval, condition, value or definition.`;
  return asAside(clause, setting) ?? { kind: 'unclear', reason, clause };
}

import type { SystemText } from '../../expression/general/equations';
import { raisedIn } from '../../expression/general/orders';
import { attempt, InputError, only } from '../../expression/inputError';
import { MAX_LENGTH, scan } from '../../expression/scan';
import { refuseLostBackslash } from '../../expression/traps';
import { clausesOf, type Clause } from '../clauses';
import { headOf } from '../head';
import { bodyOf, DECLARATION } from '../source';

/** Whether a text holds a derivative, in any spelling. */
export function hasDerivative(text: string): boolean {
  const tokens = attempt(() => scan(text));
  // What cannot be scanned is better refused as an equation than set aside.
  if (!tokens) return /['’′″‴⁗]|[d∂]\s*\//.test(text);
  const isRaised = raisedIn(tokens, text).some(({ order, sure }) => sure || (order > 2 && !headOf(text)));
  return isRaised || tokens.some(({ kind, text }) => kind === 'by' || text === "'" || text === '\\diff');
}

/** `M = E I w''` names a part of another clause. `y = x y'` is an equation, as nothing else defines y'. */
export function isDefinition(clause: Clause, all: Clause[]): boolean {
  const name = headOf(clause.text)?.name;
  if (!name || !hasDerivative(clause.text)) return Boolean(name);
  const uses = (other: Clause, next?: string): boolean =>
    attempt(() => scan(other.text))?.some(
      ({ text }, i, tokens) => text === name && (!next || tokens[i + 1].text === next),
    ) ?? false;
  return all.some((other) => other !== clause && uses(other)) && !all.some((other) => uses(other, "'"));
}

/** Finds the equations in their field, and the definitions beside them. */
export function systemTextOf(typed: string, declared: ReadonlySet<string>): SystemText {
  if (typed.length > MAX_LENGTH) return { typed, equations: [typed], definitions: [] };
  refuseLostBackslash(typed);
  const { plain, clauses: all, prose } = clausesOf(typed, declared);
  if (prose.length > 0) throw new InputError('These words are no part of an equation.', prose[0]);
  const declaration = all.find(({ text }) => DECLARATION.test(text));
  const clauses = all.filter(({ text }) => !DECLARATION.test(text));
  const defining = clauses.filter((clause) => clauses.length > 1 && isDefinition(clause, clauses));
  const equations = clauses.filter((clause) => !defining.includes(clause));
  if (equations.length === 0) return { typed, equations: [typed], definitions: [] };
  const algebraic = equations.find(({ text }) => text.includes('=') && !hasDerivative(text));
  if (algebraic && equations.length > 1) {
    throw new InputError(
      'This equation has no derivative, and algebraic equations are not supported. Solve it for one name, or differentiate it.',
      algebraic,
    );
  }
  const definitions = defining.map((clause) => {
    const { name = '', parameters = [] } = headOf(clause.text) ?? {};
    return { name, parameters, body: only(plain, bodyOf(clause)) };
  });
  const variable = DECLARATION.exec(declaration?.text ?? '')?.[2].replace('\\', '');
  return { typed, equations: equations.map((clause) => only(plain, clause)), definitions, variable };
}

import { widerVocabulary } from '../condition';
import { glyphOf } from '../greek';
import { excerpt, InputError, rewrite, type Doubt } from '../inputError';
import { parseSides } from '../parser';
import { definitionsOf, type EquationSource, type TypedEquation } from '../read';
import { scan, type Token } from '../scan';
import { CURVATURE, derivativeIn, isParameter, symbolOf, type Derivative } from '../symbols';
import { shared, symbol, symbolsOf, type Tree } from '../tree';
import type { Vocabulary } from '../words';
import { solveFor, type Solved } from './highest';
import { raisedIn, withPrimes, type Raised } from './orders';
import { findSystemLetters, primedIn, systemVocabulary, type SystemContext, type SystemLetters } from './unknowns';

const MOST_EQUATIONS = 12;
const MOST_ORDER = 24;
/** Times the entries of z. Beyond it, the Jacobian takes a second to work out. */
const MOST_WORK = 60_000;

/** The parts of the Equation field, each with the rest blanked. */
export interface SystemText extends Pick<EquationSource, 'typed' | 'definitions'> {
  equations: string[];
  variable?: string;
}

export interface TypedSystem extends SystemLetters, Solved {
  orders: number[];
  /** The two sides of each equation. */
  sides: Tree[][];
  /** In order of appearance. */
  parameters: string[];
  /** For the other fields. */
  vocabulary: Vocabulary;
  doubts: Doubt[];
}

export const derivativesIn = (...trees: Tree[]): Derivative[] =>
  trees.flatMap((tree) => [...symbolsOf(tree)].flatMap((name) => derivativeIn(name) ?? []));

export const parametersIn = (...trees: Tree[]): string[] => [
  ...new Set(trees.flatMap((tree) => [...symbolsOf(tree)].filter(isParameter))),
];

/** One second-order equation, with all the ways in which that may be written, for conditions beyond format 1. */
export function asSystem({ letters, f, leading, definitions, doubts }: TypedEquation, declared: string[]): TypedSystem {
  const parameters = parametersIn(f, leading ?? f);
  const vocabulary = widerVocabulary(letters, new Set([...declared, ...parameters, ...definitions.names]));
  return {
    unknowns: [letters.unknown],
    variable: letters.variable,
    orders: [2],
    sides: [[symbol(CURVATURE), f]],
    highest: [f],
    divisors: leading ? [{ tree: leading, of: [CURVATURE] }] : [],
    parameters,
    vocabulary: { ...vocabulary, definitions, general: true },
    doubts,
  };
}

/** The raised numbers of an equation that belong to an unknown. Where it has no prime, the highest one must. */
function ordersIn(tokens: Token[], typed: string, names: string[]): Raised[] {
  const raised = raisedIn(tokens, typed);
  const nameOf = ({ word }: Raised): string => glyphOf(tokens[word].text);
  const isKnown = (one: Raised): boolean => names.some((name) => nameOf(one).endsWith(glyphOf(name)));
  if (raised.some(isKnown) || tokens.some(({ text }) => text === "'")) return raised.filter(isKnown);
  const [top] = [...raised].sort((one, other) => other.order - one.order);
  return raised.filter((one) => nameOf(one) === nameOf(top));
}

function asOrder(typed: string, raised: Raised): Doubt {
  const written = excerpt(typed, raised);
  const name = written.split('^')[0];
  return {
    text: `“${written}” was taken as a derivative, and not as a power.`,
    repairs: [name + "'".repeat(raised.order), `${name}^${raised.order} `].map((text) => rewrite(typed, raised, text)),
  };
}

/** A name for a derivative in a sentence. */
export const primedText = (unknowns: string[], { unknown, order }: Derivative): string =>
  glyphOf(unknowns[unknown]) + "'".repeat(order);

/** Reads equations of any order. With `raises`, y^(4) is a derivative. */
export function readSystem(text: SystemText, declared: string[], hints: string[], raises: boolean): TypedSystem {
  const { typed } = text;
  if (text.equations.length > MOST_EQUATIONS)
    throw new InputError(`This has ${text.equations.length} equations; the limit is ${MOST_EQUATIONS}.`);
  const doubts: Doubt[] = [];
  const listener = { onDoubt: (doubt: Doubt) => doubts.push(doubt) };
  const definitions = definitionsOf(text, () => vocabulary, listener);
  const names = new Set([...declared, ...definitions.names]);
  const context: SystemContext = { declared: names, defined: definitions.names, hints, variable: text.variable };
  const scanned = text.equations.map((equation) => scan(equation, typed));
  const known = [...primedIn(scanned.flat(), scanned.length, context), ...hints];
  const equations = scanned.map((tokens) => {
    const orders = ordersIn(tokens, typed, known).filter(({ sure }) => sure || raises);
    const isPlain = tokens.every(({ text }) => text !== "'");
    if (!isPlain) doubts.push(...orders.filter(({ sure }) => !sure).map((raised) => asOrder(typed, raised)));
    return withPrimes(tokens, orders);
  });
  const bodies = text.definitions.map(({ body }) => scan(body, typed));
  const letters = findSystemLetters(equations, bodies, context);
  const vocabulary: Vocabulary = { ...systemVocabulary(letters, names), definitions };

  const sides = equations.map((tokens) => {
    const both = parseSides(tokens, typed, vocabulary, listener);
    if (both.length === 2) return both;
    const { to } = tokens[tokens.length - 2];
    const repair = { ...rewrite(typed, { from: to, to }, ' = 0'), label: '… = 0' };
    throw new InputError('This equation needs “=”.', { from: tokens[0].from, to }, [repair]);
  });
  const held = derivativesIn(...sides.flat());
  const orders = letters.unknowns.map((_, i) =>
    Math.max(0, ...held.flatMap((one) => (one.unknown === i ? one.order : []))),
  );
  const total = orders.reduce((sum, order) => sum + order);
  if (total > MOST_ORDER) throw new InputError(`The orders add up to ${total}; the limit is ${MOST_ORDER}.`);
  const tops = orders.map((order, unknown) => ({ unknown, order }));
  const solved = orders.includes(0) ? undefined : solveFor(tops.map(symbolOf), sides);
  if (!solved) {
    const list = tops.map((top) => primedText(letters.unknowns, { ...top, order: top.order || 1 })).join(', ');
    throw new InputError(
      tops.length > 1
        ? `These equations cannot be solved for their highest derivatives, ${list}. They must be linear in those, and fix each.`
        : `This equation cannot be solved for its highest derivative. It must be linear in ${list}.`,
    );
  }
  if (solved.highest.reduce((sum, tree) => sum + shared(tree).nodes, 0) * total > MOST_WORK)
    throw new InputError('Solved for their highest derivatives, these equations are too long.');
  const parameters = parametersIn(...sides.flat());
  const outside = { ...vocabulary, declared: new Set([...names, ...parameters]), constant: true };
  return { ...letters, ...solved, orders, sides, parameters, vocabulary: outside, doubts };
}

import { derivativeBy } from '../../expression/derivative';
import { derivativesIn, parametersIn, type TypedSystem } from '../../expression/general/equations';
import { programOf } from '../../expression/generate';
import { glyphOf } from '../../expression/greek';
import { BLANK, InputError, orMessage } from '../../expression/inputError';
import { withAlias } from '../../expression/letters';
import type { Listener } from '../../expression/names';
import { readExpression } from '../../expression/read';
import { MAX_LENGTH } from '../../expression/scan';
import { VARIABLE } from '../../expression/symbols';
import { shared, type Tree } from '../../expression/tree';
import type { Vocabulary } from '../../expression/words';
import type { GuessSource } from './job';
import { indicesOf, itemsIn, type Item } from './lists';
import type { Posing } from './source';

const MOST_NODES = 10_000;

/** A formula and its derivatives, `count` in all. */
function withDerivatives(formula: Tree, count: number): Tree[] {
  const trees = [formula];
  while (trees.length < count) {
    const { tree, nodes } = shared(derivativeBy(trees[trees.length - 1], VARIABLE));
    if (nodes > MOST_NODES) throw new InputError('The derivatives of this formula are too long. Try a simpler one.');
    trees.push(tree);
  }
  return trees;
}

/** The limit on length is for each formula. In a list that is longer, a fault is named, but not shown in its place. */
function formulaOf({ value }: Item, typed: string, vocabulary: Vocabulary, listener: Listener): Tree {
  if (typed.length <= MAX_LENGTH) return readExpression(value, vocabulary, listener, typed);
  const formula = orMessage(() => readExpression(value.replaceAll(BLANK, ''), vocabulary));
  if (typeof formula === 'string') throw new InputError(formula);
  return formula;
}

/** `f = x^2/4; T = exp(-x)`: for each entry of z but the constants, a function of x, if its unknown has a formula. */
export function readCurves(
  typed: string,
  system: TypedSystem,
  vocabulary: Vocabulary,
  listener: Listener,
): (Tree | undefined)[] {
  const variable = glyphOf(system.variable);
  if (/^\s*through\s*\(/i.test(typed))
    throw new InputError(`A drawn curve serves one second-order equation. Type a formula in ${variable}.`, undefined, [
      { label: 'Remove it', text: '' },
    ]);
  // The usual letters for the variable work too, unless they have another meaning.
  const usual = ['x', 't'].reduce((sofar, alias) => withAlias(sofar, alias, VARIABLE), {
    ...vocabulary,
    constant: false,
  } as Vocabulary);
  const items = itemsIn(typed);
  const indices = indicesOf(typed, items, system.unknowns, 'unknowns');
  return system.orders.flatMap((order, unknown) => {
    const item = items[indices.indexOf(unknown)];
    if (!item) return Array<undefined>(order).fill(undefined);
    const formula = formulaOf(item, typed, usual, listener);
    if (derivativesIn(formula).length > 0) throw new InputError(`This must be a function of ${variable} alone.`, item);
    return withDerivatives(formula, order);
  });
}

/** A formula for every unknown, in the problem's own parameters. */
export function readAnswer(
  typed: string,
  { system, constants }: Posing,
  values: ReadonlyMap<string, number>,
  listener: Listener,
): (Tree | undefined)[] {
  const declared = new Set([...values.keys(), ...(system.vocabulary.definitions?.names ?? [])]);
  const curves = readCurves(typed, system, { ...system.vocabulary, declared, open: false }, listener);
  const formulas = curves.filter((curve) => curve !== undefined);
  if (formulas.length < curves.length)
    throw new InputError(
      `Give a formula for each unknown, like ${system.unknowns
        .slice(0, 3)
        .map((name) => `${glyphOf(name)} = …`)
        .join('; ')}`,
    );
  const sought = constants.find(({ name }) => parametersIn(...formulas).includes(name));
  if (sought) throw new InputError(`${sought.spelt} is unknown too. Write its value in its place.`);
  return curves;
}

export const curvesSource = (curves: (Tree | undefined)[], values: Map<string, number>): GuessSource => ({
  code: programOf(curves),
  values,
});

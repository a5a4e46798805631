import { minus, negate, over, plus, power, replaced, substitute, times, ZERO } from '../../../expression/algebra';
import { derivativeBy } from '../../../expression/derivative';
import { END, entrySymbol, START, VARIABLE } from '../../../expression/symbols';
import { number, symbol, type Tree } from '../../../expression/tree';
import { uses } from '../../../methods/catalog';
import { offsetsOf, totalOrder, type Layout } from '../../../numerics/general/system';
import { entriesIn, jacobianOf, rescaled } from '../../../scene/general/code';
import type { SystemResult } from '../../../solve/general/result';

// The functions that a script defines, as trees in the entries of z.

export type Posed = Pick<SystemResult, 'reading' | 'general' | 'job'>;

export type FormulaName = 'F' | 'A' | 'g' | 'g_z' | 'start' | 'guess' | 'ends';

/** The entries of z whose derivative is the next entry. */
export const chainOf = (layout: Layout): number[] =>
  offsetsOf(layout).flatMap((offset, i) => Array.from({ length: layout.orders[i] - 1 }, (_, d) => offset + d));

const listed = (trees: Tree[]): Tree[][] => trees.map((tree) => [tree]);

const rowsOfJacobian = (trees: Tree[], width: number): Tree[][] =>
  trees.map((tree) => jacobianOf([tree], width).map((partial) => partial ?? ZERO));

/** With the interval's ends written out. Where one is unknown, the variable is x's share of the way between them. */
function placed(tree: Tree, { general: { ends }, job }: Posed): Tree {
  if (job.system.ends) return rescaled(tree, [ends.a.tree, ends.b.tree]);
  return replaced(tree, (name) => (name === START ? ends.a.tree : name === END ? ends.b.tree : undefined));
}

function ratesOf(posed: Posed): Tree[] {
  const { equations, ends } = posed.general;
  const rates = Array<Tree>(equations.size).fill(ZERO);
  for (const j of chainOf(equations)) rates[j] = symbol(entrySymbol(j + 1));
  offsetsOf(equations).forEach((offset, i) => {
    rates[offset + equations.orders[i] - 1] = placed(equations.highest[i].tree, posed);
  });
  return posed.job.system.ends ? rates.map((rate) => times(minus(ends.b.tree, ends.a.tree), rate)) : rates;
}

/** z(a). A fixed entry keeps its formula, so that it follows a parameter that is changed in the script. */
function startOf(posed: Posed): Tree[] {
  const { size, fixed } = posed.job.system;
  const start = Array.from({ length: size }, (_, j) => symbol(entrySymbol(j)));
  for (const { condition, entry, value } of fixed) {
    const tree = placed(posed.general.conditions[condition].tree, posed);
    const factor = derivativeBy(tree, entrySymbol(entry));
    const rest = substitute(tree, new Map([[entrySymbol(entry), ZERO]]));
    start[entry] = entriesIn(factor).length === 0 ? over(negate(rest), factor) : number(value);
  }
  return start;
}

/** Iterate 0. `coefficients` are those that methods/general/guess.ts fits for the unknowns that have no guess. */
function guessOf({ reading: { values }, general, job: { system } }: Posed, coefficients: number[]): Tree[] {
  const { orders } = system;
  const [a, b] = [START, END].map((end) => values.get(end) ?? NaN);
  const t = symbol(VARIABLE);
  const share = system.ends ? t : over(minus(t, number(a)), number(b - a));
  const meanings = new Map(
    [START, END, ...general.unknownConstants].map((name) => [name, number(values.get(name) ?? NaN)]),
  );
  if (system.ends) meanings.set(VARIABLE, plus(number(a), times(number(b - a), t)));
  const polynomials = Array<Tree>(totalOrder(system)).fill(ZERO);
  coefficients.forEach((coefficient, c) => {
    const unknown = c % orders.length;
    const degree = Math.floor(c / orders.length);
    for (let d = 0, factor = coefficient; factor !== 0 && d < orders[unknown]; factor *= (degree - d++) / (b - a)) {
      const j = offsetsOf(system)[unknown] + d;
      polynomials[j] = plus(polynomials[j], times(number(factor), power(share, number(degree - d))));
    }
  });
  const curves = polynomials.map((polynomial, j) => {
    const given = general.guess?.[j];
    return given ? replaced(given, (name) => meanings.get(name)) : polynomial;
  });
  return [...curves, ...system.constants.map(number)];
}

/** Those that the method needs, each as rows. */
export function formulasOf(posed: Posed, coefficients: number[]): Partial<Record<FormulaName, Tree[][]>> {
  const { conditions, ends } = posed.general;
  const { system, settings } = posed.job;
  const { size, points } = system;
  const rates = ratesOf(posed);
  const chain = chainOf(system);
  const linearized = rates.map((rate, j) => (settings.linearization !== 'picard' || chain.includes(j) ? rate : ZERO));
  const g = conditions.map(({ tree }) => placed(tree, posed));
  const linearizes = uses(settings.method, 'linearization');
  return {
    F: listed(rates),
    ...(linearizes && { A: rowsOfJacobian(linearized, size) }),
    g: listed(g),
    ...(linearizes && { g_z: rowsOfJacobian(g, points.length * size) }),
    ...(system.ends && { ends: listed([ends.a.tree, ends.b.tree]) }),
    ...(uses(settings.method, 'integrator') && { start: listed(startOf(posed)) }),
    ...(uses(settings.method, 'guess') && { guess: listed(guessOf(posed, coefficients)) }),
  };
}

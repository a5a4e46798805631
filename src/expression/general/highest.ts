import { isZero, minus, negate, ONE, over, plus, substitute, times, ZERO } from '../algebra';
import { InputError } from '../inputError';
import { splitLinear } from '../linear';
import { numberOf, symbolsOf, type Tree } from '../tree';

/** Equations solved for their highest derivatives. */
export interface Solved {
  /** In the order of the names. */
  highest: Tree[];
  /** All that was divided by, with the derivatives that it was found for. */
  divisors: { tree: Tree; of: string[] }[];
}

/** Eight equations that each hold all eight highest derivatives have 511 minors. */
const MOST_MINORS = 520;

/** The coefficients of the names and then the right side, of an equation that is linear in all of them together. */
function rowOf([left, right]: Tree[], names: string[]): Tree[] | undefined {
  const rests = [left, right];
  const row: Tree[] = [];
  for (const name of names) {
    const [near, far] = rests.map((side) => splitLinear(side, name));
    if (!near || !far) return undefined;
    row.push(minus(near.coefficient, far.coefficient));
    rests.splice(0, 2, near.rest, far.rest);
  }
  const isLinear = row.every((coefficient) => !names.some((name) => symbolsOf(coefficient).has(name)));
  return isLinear ? [...row, minus(rests[1], rests[0])] : undefined;
}

/** Cramer's rule. Unlike elimination, it divides by nothing that can vanish while the matrix is regular. */
function cramer(rows: Tree[][]): { values: Tree[]; determinant: Tree } {
  const known = new Map<string, Tree>();
  function minor(columns: number[]): Tree {
    const row = rows[rows.length - columns.length];
    if (!row) return ONE;
    if (known.size > MOST_MINORS)
      throw new InputError('Too many highest derivatives stand in each equation. Solve for some of them first.');
    const term = (sum: Tree, column: number, i: number): Tree =>
      isZero(row[column])
        ? sum
        : (i % 2 ? minus : plus)(sum, times(row[column], minor(columns.filter((other) => other !== column))));
    const value = known.get(`${columns}`) ?? columns.reduce(term, ZERO);
    known.set(`${columns}`, value);
    return value;
  }
  const all = [...rows.keys()];
  const determinant = minor(all);
  const values = all.map((j) => {
    const top = minor([...all.filter((other) => other !== j), rows.length]);
    return over((rows.length - j) % 2 ? top : negate(top), determinant);
  });
  return { values, determinant };
}

interface Block {
  equations: Tree[][];
  names: string[];
}

/** What can be solved next: an equation for its only name, or for one whose coefficient is a number, or else all that are linear. */
function blocksOf(equations: Tree[][], names: string[]): Block[] {
  const held = (some: Tree[][]): string[] =>
    names.filter((name) => some.flat().some((side) => symbolsOf(side).has(name)));
  const singles = equations.flatMap((equation) =>
    held([equation]).map((name) => {
      const pivot = rowOf(equation, [name])?.[0] ?? ZERO;
      const merit = held([equation]).length === 1 && !isZero(pivot) ? Number.MAX_VALUE : Math.abs(numberOf(pivot) ?? 0);
      return { equations: [equation], names: [name], merit };
    }),
  );
  const linear = equations.filter((equation) => rowOf(equation, names));
  return [
    ...singles.filter(({ merit }) => merit > 0).sort((one, other) => other.merit - one.merit),
    ...(linear.length > 0 && held(linear).length === linear.length ? [{ equations: linear, names: held(linear) }] : []),
  ];
}

/** Each equation is its two sides. Nothing if they cannot be solved for these symbols. */
export function solveFor(names: string[], typed: Tree[][]): Solved | undefined {
  const found = new Map<string, Tree>();
  const divisors: Solved['divisors'] = [];
  for (let equations = typed; equations.length > 0;) {
    const open = names.filter((name) => !found.has(name));
    const [block] = blocksOf(equations, open);
    if (!block) return undefined;
    const { values, determinant } = cramer(block.equations.map((equation) => rowOf(equation, block.names) ?? []));
    if (isZero(determinant)) return undefined;
    divisors.push({ tree: determinant, of: block.names });
    const solved = new Map(block.names.map((name, i) => [name, values[i]]));
    const without = (tree: Tree): Tree =>
      block.names.some((name) => symbolsOf(tree).has(name)) ? substitute(tree, solved) : tree;
    for (const [name, tree] of [...found, ...solved]) found.set(name, without(tree));
    equations = equations.filter((equation) => !block.equations.includes(equation)).map((sides) => sides.map(without));
  }
  return { highest: names.map((name) => found.get(name) ?? ZERO), divisors };
}

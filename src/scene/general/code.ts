import { isZero, minus, plus, replaced, times, ZERO } from '../../expression/algebra';
import { derivativeBy, jumpsWith } from '../../expression/derivative';
import { programOf } from '../../expression/generate';
import type { Program } from '../../expression/steps';
import { END, entryIn, entrySymbol, START, UNKNOWN, VARIABLE } from '../../expression/symbols';
import { tapeOf } from '../../expression/tape';
import { symbol, symbolsOf, type Tree } from '../../expression/tree';
import type { SystemSource } from './job';
import type { ReadEquations } from './types';

export const entriesIn = (tree: Tree): number[] => [...symbolsOf(tree)].flatMap((name) => entryIn(name) ?? []);

/** The derivatives of trees by `width` entries, row after row. Those that are always 0 are missing. */
export function jacobianOf(trees: Tree[], width: number): (Tree | undefined)[] {
  const jacobian = Array<Tree | undefined>(trees.length * width).fill(undefined);
  trees.forEach((tree, i) => {
    for (const j of entriesIn(tree)) {
      const partial = derivativeBy(tree, entrySymbol(j));
      if (!isZero(partial)) jacobian[i * width + j] = partial;
    }
  });
  return jacobian;
}

/** Code for trees with their Jacobian, and whether they are linear in the entries. */
export function mappingOf(trees: Tree[], width: number): { code: Program; linear: boolean } {
  const jacobian = jacobianOf(trees, width);
  const linear =
    jacobian.every((partial) => !partial || entriesIn(partial).length === 0) &&
    !trees.some((tree) => jumpsWith(tree, ...entriesIn(tree).map(entrySymbol)));
  return { code: programOf(trees, jacobian), linear };
}

/** A tree on an interval whose ends are unknown: its variable becomes x's share of the way between them. */
export function rescaled(tree: Tree, ends?: Tree[]): Tree {
  if (!ends) return tree;
  const [a, b] = ends;
  const meanings = new Map([
    [START, a],
    [END, b],
    [VARIABLE, plus(a, times(symbol(VARIABLE), minus(b, a)))],
  ]);
  return replaced(tree, (name) => meanings.get(name));
}

type EquationCode = Pick<SystemSource, 'f' | 'fz' | 'ends' | 'tape' | 'linear'>;

const generated = new WeakMap<ReadEquations, { key: string; code: EquationCode }>();

/** `ends` are given if one of them is unknown. The code is remembered, as a drag reads the scene at each move. */
export function equationCode(equations: ReadEquations, ends?: Tree[]): EquationCode {
  const endCode = ends && mappingOf(ends, equations.size).code;
  const key = JSON.stringify(endCode ?? '');
  const known = generated.get(equations);
  if (known?.key === key) return known.code;
  const trees = equations.highest.map(({ tree }) => rescaled(tree, ends));
  const { code: fz, linear } = mappingOf(trees, equations.size);
  const sum = replaced(trees.reduce(plus), (name) => (entryIn(name) === undefined ? undefined : symbol(UNKNOWN)));
  const tape = tapeOf(sum, derivativeBy(sum, UNKNOWN), ZERO);
  const code = { f: programOf(trees), fz, ends: endCode, tape, linear: linear && !ends };
  generated.set(equations, { key, code });
  return code;
}

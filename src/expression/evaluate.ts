import { functions } from './functions';
import { constants } from './symbols';
import { fold, type Operation, type Tree } from './tree';

const meanings: Record<Operation, (...values: number[]) => number> = {
  ...functions,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  pow: (a, b) => a ** b,
  unaryMinus: (a) => -a,
  smaller: (a, b) => Number(a < b),
  smallerEq: (a, b) => Number(a <= b),
  larger: (a, b) => Number(a > b),
  largerEq: (a, b) => Number(a >= b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
  if: (test, a, b) => (test !== 0 ? a : b),
};

/** Walks the tree instead of compiling it, so that the page needs no `eval`. For single values, not loops. */
export function evaluate(
  tree: Tree,
  values: ReadonlyMap<string, number> = new Map(),
  known?: Map<Tree, number>,
): number {
  return fold<number>(
    tree,
    {
      number: (value) => value,
      symbol: (name) => constants.get(name) ?? values.get(name) ?? NaN,
      operation: (operation, operands) => meanings[operation](...operands),
    },
    known,
  );
}

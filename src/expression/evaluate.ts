import { meanings } from './meanings';
import { constants } from './symbols';
import { fold, type Tree } from './tree';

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

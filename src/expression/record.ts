import { recorder, type Step } from './steps';
import { constants } from './symbols';
import { fold, type Tree } from './tree';

/** Places other steps for an operation, and gives the last of them. Nothing, to keep the operation as it is. */
export type Rewrite = (self: Tree, operands: number[], place: (step: Step) => number) => number | undefined;

/** `record` adds a tree to the steps, each distinct subexpression once, and gives its index. */
export function treeRecorder(rewrite?: Rewrite): { steps: Step[]; record: (tree: Tree) => number } {
  const { steps, place } = recorder();
  const done = new Map<Tree, number>();
  const record = (tree: Tree): number =>
    fold<number>(
      tree,
      {
        number: place,
        symbol: (name) => place(constants.get(name) ?? name),
        operation: (operation, operands, self) => rewrite?.(self, operands, place) ?? place([operation, ...operands]),
      },
      done,
    );
  return { steps, record };
}

import { evaluate } from './evaluate';
import { derivativeIn, END, START, VARIABLE } from './symbols';
import { fold, operandsOf, type Operation, type Tree } from './tree';

/**
 * How a part depends on the unknown functions. A `number` is known, a `coefficient` varies but is free of them, and a
 * `linear` part is a sum of them, each times a number or a coefficient.
 */
type Kind = 'zero' | 'number' | 'coefficient' | 'linear' | 'other';

const isFree = (kind: Kind): boolean => kind !== 'linear' && kind !== 'other';
const vanishes = (kind: Kind): boolean => kind === 'zero' || kind === 'linear';

function kindOfSum(terms: Kind[]): Kind {
  if (terms.every(vanishes)) return terms.includes('linear') ? 'linear' : 'zero';
  return terms.every(isFree) ? 'coefficient' : 'other';
}

function kindOf(operation: Operation, operands: Kind[]): Kind {
  const [first, second] = operands;
  if (['add', 'subtract', 'unaryMinus'].includes(operation)) return kindOfSum(operands);
  if (operation === 'if' && isFree(first)) return kindOfSum(operands.slice(1));
  if (operation === 'multiply' && operands.includes('zero')) return 'zero';
  if (operation === 'multiply' && isFree(first) && second === 'linear') return 'linear';
  if ((operation === 'multiply' || operation === 'divide') && vanishes(first) && isFree(second)) return first;
  return operands.every(isFree) ? 'coefficient' : 'other';
}

/**
 * Whether a tree is linear in the unknown functions, and 0 where they are: for every x, and for every value of each
 * symbol that `values` lacks. It goes by the tree's form, so it misses terms that cancel, but never errs the other way.
 */
function isHomogeneous(tree: Tree, values: ReadonlyMap<string, number>): boolean {
  const known = new Map<Tree, number>();
  const valued = (part: Tree, value: number): Kind => {
    known.set(part, value);
    return value === 0 ? 'zero' : Number.isFinite(value) ? 'number' : 'coefficient';
  };
  const kind = fold<Kind>(tree, {
    number: (value, leaf) => valued(leaf, value),
    symbol: (name, leaf) =>
      derivativeIn(name) ? 'linear' : name === VARIABLE ? 'coefficient' : valued(leaf, evaluate(leaf, values)),
    operation: (operation, operands, self) =>
      operandsOf(self).every((operand) => Number.isFinite(known.get(operand)))
        ? valued(self, evaluate(self, values, known))
        : kindOf(operation, operands),
  });
  return vanishes(kind);
}

/** Whether all these are, whatever values the `open` parameters take, and so also the interval's ends. */
export function areHomogeneous(trees: Tree[], values: ReadonlyMap<string, number>, open: string[]): boolean {
  const held = new Map([...values].filter(([name]) => ![START, END, ...open].includes(name)));
  return trees.every((tree) => isHomogeneous(tree, held));
}

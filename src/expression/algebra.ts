import { fold, node, number, numberOf, operandsOf, operationOf, type Operation, type Tree } from './tree';

// Builders that tidy as they go. Each looks one level down, so a derivative costs no more than its tree's size.

export const ZERO = number(0);
export const ONE = number(1);

export const isZero = (tree: Tree): boolean => numberOf(tree) === 0;

const parts = (tree: Tree, operation: Operation): Tree[] => (operationOf(tree) === operation ? operandsOf(tree) : []);
const negated = (tree: Tree): Tree | undefined => parts(tree, 'unaryMinus')[0];

function folded(a: Tree, b: Tree, compute: (a: number, b: number) => number): Tree | undefined {
  const value = compute(numberOf(a) ?? NaN, numberOf(b) ?? NaN);
  return Number.isFinite(value) ? number(value) : undefined;
}

export const negate = (a: Tree): Tree => (isZero(a) ? a : (negated(a) ?? node('unaryMinus', a)));

export function plus(a: Tree, b: Tree): Tree {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  const subtrahend = negated(b);
  return folded(a, b, (x, y) => x + y) ?? (subtrahend ? node('subtract', a, subtrahend) : node('add', a, b));
}

export const minus = (a: Tree, b: Tree): Tree => plus(a, negate(b));

export function times(a: Tree, b: Tree): Tree {
  if (isZero(a) || isZero(b)) return ZERO;
  if (numberOf(a) === 1 || numberOf(b) === 1) return numberOf(a) === 1 ? b : a;
  const [minusA, minusB] = [negated(a), negated(b)];
  if (minusA || minusB) return negate(minusA ? times(minusA, b) : times(a, minusB as Tree));
  if (numberOf(b) !== undefined && numberOf(a) === undefined) return times(b, a);
  const [[topA, bottomA], [topB, bottomB], [first, second]] = [
    parts(a, 'divide'),
    parts(b, 'divide'),
    parts(b, 'multiply'),
  ];
  if (topA && numberOf(topA) === 1) return over(b, bottomA);
  if (topB && numberOf(topB) === 1) return over(a, bottomB);
  if (first && numberOf(first) !== undefined) return node('multiply', times(first, a), second);
  return folded(a, b, (x, y) => x * y) ?? node('multiply', a, b);
}

export function over(a: Tree, b: Tree): Tree {
  if (isZero(a) || numberOf(b) === 1) return a;
  const [minusA, minusB] = [negated(a), negated(b)];
  if (minusA || minusB) return negate(minusA ? over(minusA, b) : over(a, minusB as Tree));
  return folded(a, b, (x, y) => (Number.isInteger(x / y) ? x / y : NaN)) ?? node('divide', a, b);
}

export function power(base: Tree, exponent: Tree): Tree {
  if (isZero(exponent)) return ONE;
  if (numberOf(exponent) === 1) return base;
  return folded(base, exponent, (x, y) => (y === 2 ? x * x : NaN)) ?? node('pow', base, exponent);
}

export const choice = (test: Tree, a: Tree, b: Tree): Tree => (isZero(a) && isZero(b) ? ZERO : node('if', test, a, b));

const builders: Partial<Record<Operation, (...operands: Tree[]) => Tree>> = {
  add: plus,
  subtract: minus,
  multiply: times,
  divide: over,
  pow: power,
  unaryMinus: negate,
};

/** The tree with other trees for some symbols, and otherwise as it was typed. */
export function replaced(tree: Tree, by: (symbol: string) => Tree | undefined): Tree {
  return fold<Tree>(tree, {
    number: (_, leaf) => leaf,
    symbol: (name, leaf) => by(name) ?? leaf,
    operation: (operation, operands, self) =>
      operandsOf(self).every((operand, i) => operand === operands[i]) ? self : node(operation, ...operands),
  });
}

/** Rebuilds a small tree, tidily, with other trees for its symbols. */
export function substitute(tree: Tree, replacements: Map<string, Tree>): Tree {
  return fold<Tree>(tree, {
    number: (_, leaf) => leaf,
    symbol: (name, leaf) => replacements.get(name) ?? leaf,
    operation: (operation, operands) => builders[operation]?.(...operands) ?? node(operation, ...operands),
  });
}

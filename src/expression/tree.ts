import type { ConditionalNode, MathNode, OperatorNodeFn, OperatorNodeOp } from 'mathjs';
import type { FunctionName } from './functions';
import { math } from './mathjs';

/** A mathjs node made only by this file. Subtrees may be shared, so walk it with `fold`. */
export type Tree = MathNode;

const operators = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  pow: '^',
  unaryMinus: '-',
  smaller: '<',
  smallerEq: '<=',
  larger: '>',
  largerEq: '>=',
  and: 'and',
  or: 'or',
} satisfies Partial<Record<OperatorNodeFn, OperatorNodeOp>>;

export type Operator = keyof typeof operators;

/** With numbers and symbols, the closed list of node kinds. `if` takes a test and two values. */
export type Operation = Operator | FunctionName | 'if';

const isOperator = (operation: Operation): operation is Operator => operation in operators;

export const symbol = (name: string): Tree => new math.SymbolNode(name);

export const number = (value: number): Tree =>
  value < 0 ? node('unaryMinus', new math.ConstantNode(-value)) : new math.ConstantNode(Math.abs(value));

export function node(operation: Operation, ...operands: Tree[]): Tree {
  if (operation === 'if') return new math.ConditionalNode(operands[0], operands[1], operands[2]);
  if (!isOperator(operation)) return new math.FunctionNode(new math.SymbolNode(operation), operands);
  return new math.OperatorNode(operators[operation] as never, operation as never, operands);
}

export const nameOf = (tree: Tree): string | undefined => (math.isSymbolNode(tree) ? tree.name : undefined);

/** The value of a number or a negated number. */
export function numberOf(tree: Tree): number | undefined {
  if (math.isConstantNode(tree)) return Number(tree.value);
  const [operand] = operandsOf(tree);
  return operationOf(tree) === 'unaryMinus' && math.isConstantNode(operand) ? -Number(operand.value) : undefined;
}

export function operationOf(tree: Tree): Operation | undefined {
  if (math.isOperatorNode(tree)) return tree.fn as Operator;
  if (math.isFunctionNode(tree)) return tree.fn.name as FunctionName;
  return math.isConditionalNode(tree) ? 'if' : undefined;
}

export function operandsOf(tree: Tree): Tree[] {
  if (math.isOperatorNode(tree) || math.isFunctionNode(tree)) return tree.args;
  if (math.isParenthesisNode(tree)) return [tree.content];
  if (!math.isConditionalNode(tree)) return [];
  const { condition, trueExpr, falseExpr } = tree as ConditionalNode;
  return [condition, trueExpr, falseExpr];
}

export interface Folder<T> {
  number(value: number, tree: Tree): T;
  symbol(name: string, tree: Tree): T;
  operation(operation: Operation, operands: T[], tree: Tree): T;
}

/** Visits each distinct node once, leaves first, and without recursion: derivatives are deep and share much. */
export function fold<T>(root: Tree, folder: Folder<T>, done = new Map<Tree, T>()): T {
  const stack = [root];
  while (stack.length > 0) {
    const tree = stack[stack.length - 1];
    if (done.has(tree)) {
      stack.pop();
      continue;
    }
    const operands = operandsOf(tree);
    const height = stack.length;
    for (let i = operands.length - 1; i >= 0; i--) if (!done.has(operands[i])) stack.push(operands[i]);
    if (stack.length > height) continue;
    const values = operands.map((operand) => done.get(operand) as T);
    const [operation, name] = [operationOf(tree), nameOf(tree)];
    if (operation) done.set(tree, folder.operation(operation, values, tree));
    else if (name) done.set(tree, folder.symbol(name, tree));
    else done.set(tree, operands.length > 0 ? values[0] : folder.number(numberOf(tree) ?? NaN, tree));
  }
  return done.get(root) as T;
}

const knownSymbols = new WeakMap<Tree, ReadonlySet<string>>();

/** In order of first appearance. */
export function symbolsOf(tree: Tree): ReadonlySet<string> {
  const known = knownSymbols.get(tree);
  if (known) return known;
  const names = new Set<string>();
  fold<unknown>(tree, { number: () => 0, symbol: (name) => names.add(name), operation: () => 0 });
  knownSymbols.set(tree, names);
  return names;
}

/** The same tree with equal parts as one node, and the number of its nodes. Repeated derivatives would swell without it. */
export function shared(root: Tree): { tree: Tree; nodes: number } {
  const trees: Tree[] = [];
  const places = new Map<string, number>();
  const place = (key: string, make: () => Tree): number => {
    if (!places.has(key)) places.set(key, trees.push(make()) - 1);
    return places.get(key) as number;
  };
  const top = fold<number>(root, {
    number: (value, leaf) => place(`#${value}`, () => leaf),
    symbol: (name, leaf) => place(name, () => leaf),
    operation: (operation, at) => place(`${operation} ${at}`, () => node(operation, ...at.map((i) => trees[i]))),
  });
  return { tree: trees[top], nodes: trees.length };
}

/** The number of nodes if nothing were shared. */
export const sizeOf = (tree: Tree): number =>
  fold(tree, { number: () => 1, symbol: () => 1, operation: (_, sizes) => sizes.reduce((sum, size) => sum + size, 1) });

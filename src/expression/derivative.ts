import { choice, isZero, negate, ONE, over, plus, substitute, times, ZERO } from './algebra';
import { math } from './mathjs';
import { EULER, PI } from './symbols';
import { fold, nameOf, node, operandsOf, symbol, type Operation, type Tree } from './tree';

const OPERANDS = ['A', 'B'];
const bell = `2 * exp(-A^2) / sqrt(${PI})`;

/** Partial derivatives, by operands A and B, that mathjs lacks or gives in a form that fails at 0 or below. */
const ownRules: Partial<Record<Operation, string[]>> = {
  abs: ['sign(A)'],
  cbrt: ['1 / (3 * cbrt(A)^2)'],
  expm1: ['exp(A)'],
  log1p: ['1 / (1 + A)'],
  log2: ['1 / (A * log(2))'],
  erf: [bell],
  erfc: [`-${bell}`],
  atan2: ['B / (A^2 + B^2)', '-A / (A^2 + B^2)'],
  hypot: ['A / hypot(A, B)', 'B / hypot(A, B)'],
  mod: ['1', '-floor(A / B)'],
};

/** These are constant between their jumps. */
const steps: readonly Operation[] = [
  ...(['sign', 'floor', 'ceil', 'heaviside'] as const),
  ...(['smaller', 'smallerEq', 'larger', 'largerEq', 'and', 'or'] as const),
];

const partials = new Map<string, Tree>();

/** The derivative of one operation by operand `index`, in terms of A and B. */
function partial(operation: Operation, index: number, arity: number): Tree {
  const key = `${operation} ${index}`;
  let rule = partials.get(key);
  if (!rule) {
    const own = ownRules[operation]?.[index];
    const general = node(operation, ...OPERANDS.slice(0, arity).map(symbol));
    rule = own ? math.parse(own) : math.derivative(general, OPERANDS[index], { simplify: false });
    partials.set(key, rule);
  }
  return rule;
}

/**
 * The derivative of a tree, given those of its symbols (0 where none is given). mathjs differentiates each operation;
 * the chain rule is applied here, once per node, so that nested functions and long products do not swell.
 */
export function derivative(tree: Tree, ofSymbols: Record<string, Tree>): Tree {
  const given = new Map(Object.entries(ofSymbols));
  return fold<Tree>(tree, {
    number: () => ZERO,
    symbol: (name) => given.get(name) ?? ZERO,
    operation(operation, inner, self) {
      const [a, b] = operandsOf(self);
      if (steps.includes(operation) || inner.every(isZero)) return ZERO;
      if (operation === 'if') return choice(a, inner[1], inner[2]);
      if (operation === 'max') return choice(node('largerEq', a, b), inner[0], inner[1]);
      if (operation === 'min') return choice(node('smallerEq', a, b), inner[0], inner[1]);
      if (operation === 'pow' && nameOf(a) === EULER) return times(inner[1], self);
      if (operation === 'divide' && isZero(inner[1])) return over(inner[0], b);
      if (operation === 'unaryMinus') return negate(inner[0]);
      const operands = new Map(operandsOf(self).map((operand, i) => [OPERANDS[i], operand]));
      const term = (change: Tree, i: number): Tree =>
        isZero(change) ? ZERO : times(substitute(partial(operation, i, inner.length), operands), change);
      return inner.map(term).reduce(plus);
    },
  });
}

export const derivativeBy = (tree: Tree, name: string): Tree => derivative(tree, { [name]: ONE });

/** Whether a step or a test in the tree depends on one of the symbols. */
export function jumpsWith(tree: Tree, ...names: string[]): boolean {
  const constant = { depends: false, jumps: false };
  return fold(tree, {
    number: () => constant,
    symbol: (name) => ({ depends: names.includes(name), jumps: false }),
    operation(operation, operands) {
      const depends = operands.some((operand) => operand.depends);
      return {
        depends,
        jumps: operands.some(({ jumps }) => jumps) || (depends && (steps.includes(operation) || operation === 'mod')),
      };
    },
  }).jumps;
}

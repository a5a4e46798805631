import { ONE, ZERO } from './algebra';
import type { Cursor } from './cursor';
import { arityOf, type TypedFunction } from './functionNames';
import { InputError, type Span } from './inputError';
import { node, number, numberOf, type Tree } from './tree';

/** The real n-th root, which for odd n exists below 0 too. */
export function root(radicand: Tree, degree: Tree): Tree {
  const n = numberOf(degree) ?? NaN;
  if (n === 2 || n === 3) return node(n === 2 ? 'sqrt' : 'cbrt', radicand);
  const exponent = node('divide', ONE, degree);
  if (n % 2 !== 1) return node('pow', radicand, exponent);
  return node('multiply', node('sign', radicand), node('pow', node('abs', radicand), exponent));
}

export interface Branch {
  value: Tree;
  /** None for "otherwise". */
  test?: Tree;
}

/** The first branch whose test holds; `fallback` if none does. */
export function firstBranch(branches: Branch[], fallback: Tree): Tree {
  return branches.reduceRight((rest, { test, value }) => (test ? node('if', test, value, rest) : value), fallback);
}

/** A function that is defined nowhere, for the gaps that a list of cases leaves. */
export const GAP = node('divide', ZERO, ZERO);

/** The tree of a function as typed, with its arguments counted. */
export function call(name: TypedFunction, operands: Tree[], cursor: Cursor, span: Span): Tree {
  const arity = arityOf(name);
  const open = name === 'min' || name === 'max' || name === 'piecewise';
  // NumPy's heaviside also takes its value at 0.
  if (name === 'heaviside' && operands.length === 2) {
    return node('if', node('abs', operands[0]), node('heaviside', operands[0]), operands[1]);
  }
  if (open ? operands.length < arity : operands.length !== arity) {
    const count = ['one argument', 'two arguments', 'three arguments'][arity - 1];
    const advice = name === 'log' ? ' For another base write log_2(x) or log(x)/log(2).' : '';
    throw new InputError(`In ${cursor.quote(span)}, ${name} takes ${count}.${advice}`, span);
  }
  const [a, b] = operands;
  switch (name) {
    case 'min':
    case 'max':
      return operands.reduce((best, operand) => node(name, best, operand));
    case 'square':
      return node('pow', a, number(2));
    case 'nthroot':
      return root(a, b);
    case 'where':
      return node('if', ...operands);
    case 'piecewise': {
      const branches = operands.flatMap((test, i) =>
        i % 2 === 0 && operands[i + 1] ? [{ test, value: operands[i + 1] }] : [],
      );
      return firstBranch(branches, operands.length % 2 ? operands[operands.length - 1] : GAP);
    }
    default:
      return node(name, ...operands);
  }
}

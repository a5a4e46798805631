import { functions } from './functions';
import type { Operation } from './tree';

/** What each operation does to numbers. Workers import this file, so it is free of mathjs. */
export const meanings: Record<Operation, (...values: number[]) => number> = {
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

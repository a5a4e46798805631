import {
  addDependencies,
  create,
  createDerivative,
  divideDependencies,
  equalDependencies,
  factory,
  isZeroDependencies,
  multiplyDependencies,
  numericDependencies,
  parseDependencies,
  powDependencies,
  subtractDependencies,
  unaryMinusDependencies,
  unaryPlusDependencies,
  type FactoryFunctionMap,
} from 'mathjs/number';

// mathjs exports this, and its types leave it out.
declare module 'mathjs/number' {
  export const createDerivative: FactoryFunctionMap;
}

/** `derivative` asks for a simplifier, which would weigh on the first load. `algebra.ts` does that job. */
const createSimplify = factory('simplify', [], () => (node: unknown) => node);

/** A small part of mathjs: nodes, TeX, and `derivative` with the arithmetic that it needs but does not declare. */
export const math = create({
  createDerivative,
  createSimplify,
  parseDependencies,
  equalDependencies,
  isZeroDependencies,
  numericDependencies,
  addDependencies,
  subtractDependencies,
  multiplyDependencies,
  divideDependencies,
  powDependencies,
  unaryMinusDependencies,
  unaryPlusDependencies,
} as FactoryFunctionMap);

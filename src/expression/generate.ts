import { treeRecorder, type Rewrite } from './record';
import { spelled, type Code } from './spell';
import type { Program } from './steps';
import { EULER, SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { nameOf, numberOf, operandsOf, operationOf, type Tree } from './tree';

export type { Code };

/** Multiplying is several times faster than `**`. */
const fasterPowers: Rewrite = (self, operands, place) => {
  if (operationOf(self) !== 'pow') return undefined;
  const wholePower = (base: number, n: number): number => {
    if (n < 0) return place(['divide', place(1), wholePower(base, -n)]);
    if (n <= 1) return n === 1 ? base : place(1);
    const half = wholePower(base, n >> 1);
    const square = place(['multiply', half, half]);
    return n % 2 ? place(['multiply', square, base]) : square;
  };
  const [base, exponent] = operandsOf(self);
  const n = numberOf(exponent) ?? NaN;
  if (Number.isInteger(n) && Math.abs(n) <= 64) return wholePower(operands[0], n);
  return nameOf(base) === EULER ? place(['exp', operands[1]]) : undefined;
};

const slots = new Map([
  [VARIABLE, 'point.x'],
  [UNKNOWN, 'point.u'],
  [SLOPE, 'point.v'],
]);

/** The body of a function that reads x, u, v from `point` and writes its named results to it. */
export function generate(results: Record<string, Tree>): Code {
  const { steps, record } = treeRecorder(fasterPowers);
  const writes = Object.entries(results).map(([name, tree]): [string, number] => [`point.${name}`, record(tree)]);
  return spelled(steps, writes, (name) => slots.get(name));
}

export function programOf(values: (Tree | undefined)[], jacobian: (Tree | undefined)[] = []): Program {
  const { steps, record } = treeRecorder(fasterPowers);
  const stepsOf = (trees: (Tree | undefined)[]): Program['values'] => Array.from(trees, (tree) => tree && record(tree));
  return { steps, values: stepsOf(values), jacobian: stepsOf(jacobian) };
}

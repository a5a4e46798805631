import { ONE } from './algebra';
import { treeRecorder } from './record';
import type { Step } from './steps';
import { SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { fold, node, numberOf, operandsOf, type Operation, type Tree } from './tree';

/** An equation as plain data, for a worker to bound. All but `steps` and `cost` are indices of steps. */
export interface Tape {
  steps: Step[];
  f: number;
  q: number;
  p: number;
  switches: number[];
  shapes: number[];
  cost: number;
}

/** For an operation with branches, a tree whose value is constant on each of them. */
function branchOf(operation: Operation, self: Tree): Tree | undefined {
  const [a, b] = operandsOf(self);
  if (['smaller', 'smallerEq', 'larger', 'largerEq', 'sign', 'heaviside', 'floor', 'ceil'].includes(operation))
    return self;
  if (operation === 'abs' || operation === 'atan2') return node('sign', a);
  if (operation === 'min' || operation === 'max') return node('smaller', a, b);
  return operation === 'mod' ? node('floor', node('divide', a, b)) : undefined;
}

/** These make nothing narrow out of broad operands, or else make waves, which no mesh can overlook. */
const BROAD: readonly Operation[] = ['add', 'subtract', 'multiply', 'unaryMinus', 'sin', 'cos', 'and', 'or', 'if'];
/** A whole power up to this one is a polynomial that a single piece holds. */
const BROAD_POWER = 10;

interface Mentions {
  x: boolean;
  unknown: boolean;
}

/** For a smooth operation that may make a spike, a step or a pole in x, the part of it that would. */
function shapeOf(operation: Operation, self: Tree, operands: Mentions[]): Tree | undefined {
  const [, b] = operandsOf(self);
  if (operation === 'divide') return operands[1].x ? node('divide', ONE, b) : undefined;
  const power = operation === 'pow' ? (numberOf(b) ?? NaN) : NaN;
  const polynomial = Number.isInteger(power) && power >= 0 && power <= BROAD_POWER;
  return polynomial || BROAD.includes(operation) ? undefined : self;
}

function featuresOf(f: Tree): { switches: Tree[]; shapes: Tree[] } {
  const switches: Tree[] = [];
  const shapes: Tree[] = [];
  fold<Mentions>(f, {
    number: () => ({ x: false, unknown: false }),
    symbol: (name) => ({ x: name === VARIABLE, unknown: name === UNKNOWN || name === SLOPE }),
    operation(operation, operands, self) {
      const x = operands.some((operand) => operand.x);
      const unknown = operands.some((operand) => operand.unknown);
      const branch = x ? branchOf(operation, self) : undefined;
      const shape = x && !branch ? shapeOf(operation, self, operands) : undefined;
      // A branch that moves with the unknown has no fixed place, but it can still cut out something narrow.
      if (branch && unknown) shapes.push(self);
      else if (branch) switches.push(branch);
      if (shape) shapes.push(shape);
      return { x, unknown };
    },
  });
  return { switches, shapes };
}

/** Rough times in units of an arithmetic operation. erf sums a series, and a power takes a logarithm and an exponential. */
const COSTS: Partial<Record<Operation, number>> = {
  add: 1,
  subtract: 1,
  multiply: 1,
  unaryMinus: 1,
  divide: 4,
  pow: 60,
  hypot: 60,
  erf: 250,
  erfc: 250,
};
const COST_OF_A_CALL = 30;

const costOf = (step: Step): number => (Array.isArray(step) ? (COSTS[step[0]] ?? COST_OF_A_CALL) : 0);

/** Each distinct subexpression is one step. */
export function tapeOf(f: Tree, q: Tree, p: Tree): Tape {
  const { steps, record } = treeRecorder();
  const results = { f: record(f), q: record(q), p: record(p) };
  const cost = steps.reduce<number>((total, step) => total + costOf(step), 0);
  const { switches, shapes } = featuresOf(f);
  const distinct = (trees: Tree[]): number[] => [...new Set(trees.map(record))];
  return { steps, ...results, switches: distinct(switches), shapes: distinct(shapes), cost };
}

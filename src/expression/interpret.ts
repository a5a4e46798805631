import type { Mapping } from '../numerics/general/system';
import { meanings } from './meanings';
import { constantOf, type Program } from './steps';
import { entryIn, VARIABLE } from './symbols';
import type { Operation } from './tree';

// The kinds of instruction.
const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const NEGATE = 4;
const IF = 5;
const CALL = 6;
const TIME = 7;
const INPUT = 8;
const VALUE = 9;
const JACOBIAN = 10;

/** The other operations are calls, with at most two operands. */
const inline: Partial<Record<Operation, number>> = {
  add: ADD,
  subtract: SUBTRACT,
  multiply: MULTIPLY,
  divide: DIVIDE,
  unaryMinus: NEGATE,
  if: IF,
};

const [calledNames, callees] = [Object.keys(meanings), Object.values(meanings)];

/** Five numbers for each: its kind, where it writes, and three operands, of which a call's last is its callee. */
function instructionsOf({ steps, values, jacobian }: Program): Int32Array {
  const list: number[] = [];
  steps.forEach((step, to) => {
    if (Array.isArray(step)) {
      const [operation, a, b = a, c = a] = step;
      const kind = inline[operation];
      if (kind !== undefined) list.push(kind, to, a, b, c);
      else list.push(CALL, to, a, b, calledNames.indexOf(operation));
    }
    const entry = typeof step === 'string' ? entryIn(step) : undefined;
    if (entry !== undefined) list.push(INPUT, to, entry, 0, 0);
    if (step === VARIABLE) list.push(TIME, to, 0, 0, 0);
  });
  values.forEach((step, to) => step !== undefined && list.push(VALUE, to, step, 0, 0));
  jacobian.forEach((step, to) => step !== undefined && list.push(JACOBIAN, to, step, 0, 0));
  return Int32Array.from(list);
}

/** Runs a program without compiling it, to the same bits. */
export function interpreted(program: Program, parameters: ReadonlyMap<string, number>): Mapping {
  const list = instructionsOf(program);
  const known = Float64Array.from(program.steps, (step) => constantOf(step, parameters));
  return (t, input, values, jacobian) => {
    for (let i = 0; i < list.length; i += 5) {
      const kind = list[i];
      const to = list[i + 1];
      const a = list[i + 2];
      const b = list[i + 3];
      if (kind === MULTIPLY) known[to] = known[a] * known[b];
      else if (kind === INPUT) known[to] = input[a];
      else if (kind === ADD) known[to] = known[a] + known[b];
      else if (kind === SUBTRACT) known[to] = known[a] - known[b];
      else if (kind === JACOBIAN) jacobian[to] = known[a];
      else if (kind === VALUE) values[to] = known[a];
      else if (kind === NEGATE) known[to] = -known[a];
      else if (kind === DIVIDE) known[to] = known[a] / known[b];
      else if (kind === CALL) known[to] = callees[list[i + 4]](known[a], known[b]);
      else if (kind === TIME) known[to] = t;
      else known[to] = known[a] !== 0 ? known[b] : known[list[i + 4]];
    }
  };
}

import type { Program, Step } from './steps';
import { entryIn, VARIABLE } from './symbols';
import type { Operation } from './tree';

// From steps to JavaScript. No typed text gets in: only numbers, slots and listed operations. Workers import this file,
// so it is free of mathjs.

export interface Code {
  body: string;
  /** The symbols that the body reads as c0, c1, … */
  inputs: string[];
  /** What depends on those alone, to be worked out once, before the function. */
  prelude?: string;
}

const spellings: Partial<Record<Operation, (...operands: string[]) => string>> = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `${a} / ${b}`,
  pow: (a, b) => `${a} ** ${b}`,
  unaryMinus: (a) => `-${a}`,
  smaller: (a, b) => `${a} < ${b} ? 1 : 0`,
  smallerEq: (a, b) => `${a} <= ${b} ? 1 : 0`,
  larger: (a, b) => `${a} > ${b} ? 1 : 0`,
  largerEq: (a, b) => `${a} >= ${b} ? 1 : 0`,
  and: (a, b) => `${a} !== 0 && ${b} !== 0 ? 1 : 0`,
  or: (a, b) => `${a} !== 0 || ${b} !== 0 ? 1 : 0`,
  if: (test, a, b) => `${test} !== 0 ? ${a} : ${b}`,
};

type Write = [place: string, step: number];
type SlotOf = (symbol: string) => string | undefined;

/** `moves` tells of a line whether it depends on a slot. */
function linesOf(
  steps: Step[],
  writes: Write[],
  slotOf: SlotOf,
): { lines: { text: string; moves: boolean }[]; inputs: string[] } {
  const inputs: string[] = [];
  const names: string[] = [];
  const moving = new Set<number>();
  const lines: { text: string; moves: boolean }[] = [];
  const define = (i: number, code: string, moves: boolean): string => {
    lines.push({ text: `const t${i} = ${code};`, moves });
    if (moves) moving.add(i);
    return `t${i}`;
  };
  const nameOf = (step: Step, i: number): string => {
    if (typeof step === 'number') return String(step);
    if (typeof step === 'string') {
      const slot = slotOf(step);
      return slot ? define(i, slot, true) : `c${inputs.push(step) - 1}`;
    }
    const [operation, ...places] = step;
    const operands = places.map((place) => names[place]);
    const moves = places.some((place) => moving.has(place));
    return define(i, spellings[operation]?.(...operands) ?? `${operation}(${operands.join(', ')})`, moves);
  };
  steps.forEach((step, i) => names.push(nameOf(step, i)));
  for (const [place, step] of writes) lines.push({ text: `${place} = ${names[step]};`, moves: true });
  return { lines, inputs };
}

const joined = (lines: { text: string }[]): string => lines.map(({ text }) => text).join('\n');

export function spelled(steps: Step[], writes: Write[], slotOf: SlotOf): Code {
  const { lines, inputs } = linesOf(steps, writes, slotOf);
  return { body: joined(lines), inputs };
}

/** The body of a `Mapping`, which reads t and the entries of `input`. */
export function spelledMapping({ steps, values, jacobian }: Program): Code {
  const writes = Object.entries({ values, jacobian }).flatMap(([array, results]) =>
    results.flatMap((step, i): Write[] => (step === undefined ? [] : [[`${array}[${i}]`, step]])),
  );
  const { lines, inputs } = linesOf(steps, writes, (name) =>
    name === VARIABLE ? 't' : entryIn(name) === undefined ? undefined : `input[${entryIn(name)}]`,
  );
  const part = (moving: boolean): string => joined(lines.filter(({ moves }) => moves === moving));
  return { prelude: part(false), body: part(true), inputs };
}

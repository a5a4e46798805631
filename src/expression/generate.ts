import { constants, EULER, SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { fold, nameOf, numberOf, operandsOf, type Operation, type Tree } from './tree';

/** JavaScript for a function that reads x, u, v from `point` and writes its named results to it. */
export interface Code {
  body: string;
  /** The symbols that the body reads as c0, c1, … */
  inputs: string[];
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

const slots = new Map([
  [VARIABLE, 'x'],
  [UNKNOWN, 'u'],
  [SLOPE, 'v'],
]);

/** Each distinct subexpression is computed once. No typed text gets in: only numbers, slots and listed operations. */
export function generate(results: Record<string, Tree>): Code {
  const inputs: string[] = [];
  const temporaries = new Map<string, string>();
  const define = (code: string): string => {
    if (!temporaries.has(code)) temporaries.set(code, `t${temporaries.size}`);
    return temporaries.get(code) as string;
  };
  // Multiplying is several times faster than `**`.
  const wholePower = (base: string, n: number): string => {
    if (n < 0) return define(`1 / ${wholePower(base, -n)}`);
    if (n <= 1) return n === 1 ? base : '1';
    const half = wholePower(base, n >> 1);
    const square = define(`${half} * ${half}`);
    return n % 2 ? define(`${square} * ${base}`) : square;
  };
  const done = new Map<Tree, string>();
  const emit = (result: Tree): string =>
    fold<string>(
      result,
      {
        number: String,
        symbol(name) {
          if (constants.has(name)) return String(constants.get(name));
          if (slots.has(name)) return define(`point.${slots.get(name)}`);
          if (!inputs.includes(name)) inputs.push(name);
          return `c${inputs.indexOf(name)}`;
        },
        operation(operation, operands, self) {
          if (operation === 'pow') {
            const [base, exponent] = operandsOf(self);
            const n = numberOf(exponent) ?? NaN;
            if (Number.isInteger(n) && Math.abs(n) <= 64) return wholePower(operands[0], n);
            if (nameOf(base) === EULER) return define(`exp(${operands[1]})`);
          }
          return define(spellings[operation]?.(...operands) ?? `${operation}(${operands.join(', ')})`);
        },
      },
      done,
    );
  const writes = Object.entries(results).map(([name, result]) => `point.${name} = ${emit(result)};`);
  const definitions = [...temporaries].map(([code, name]) => `const ${name} = ${code};`);
  return { body: [...definitions, ...writes].join('\n'), inputs };
}

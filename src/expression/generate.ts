import { constants, entryIn, EULER, SLOPE, UNKNOWN, VARIABLE } from './symbols';
import { fold, nameOf, numberOf, operandsOf, type Operation, type Tree } from './tree';

/** JavaScript for a function that reads x, u, v from `point` and writes its named results to it. */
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

const slots = new Map([
  [VARIABLE, 'point.x'],
  [UNKNOWN, 'point.u'],
  [SLOPE, 'point.v'],
]);

interface Program {
  /** From a value's code to its name. */
  temporaries: Map<string, string>;
  writes: string[];
  inputs: string[];
}

const declaration = ([code, name]: [string, string]): string => `const ${name} = ${code};`;

export function generate(results: Record<string, Tree>): Code {
  const targets = Object.entries(results).map(([name, tree]): [string, Tree] => [`point.${name}`, tree]);
  const { temporaries, writes, inputs } = programOf(targets, (name) => slots.get(name));
  return { body: [...[...temporaries].map(declaration), ...writes].join('\n'), inputs };
}

/** The body of a `Mapping`, which reads t and the entries of `input`. It writes no place whose tree is missing. */
export function generateMapping(values: (Tree | undefined)[], jacobian: (Tree | undefined)[] = []): Code {
  const targets = Object.entries({ values, jacobian }).flatMap(([array, trees]) =>
    trees.flatMap((tree, i): [string, Tree][] => (tree ? [[`${array}[${i}]`, tree]] : [])),
  );
  const slotOf = (name: string): string | undefined =>
    name === VARIABLE ? 't' : entryIn(name) === undefined ? undefined : `input[${entryIn(name)}]`;
  const { temporaries, writes, inputs } = programOf(targets, slotOf);
  const moving = new Set(['t', 'input']);
  const prelude: string[] = [];
  const body: string[] = [];
  for (const [code, name] of temporaries) {
    if (code.split(/\W+/).some((word) => moving.has(word))) moving.add(name);
    (moving.has(name) ? body : prelude).push(declaration([code, name]));
  }
  return { prelude: prelude.join('\n'), body: [...body, ...writes].join('\n'), inputs };
}

/** Each distinct subexpression is computed once. No typed text gets in: only numbers, slots and listed operations. */
function programOf(targets: [place: string, value: Tree][], slotOf: (symbol: string) => string | undefined): Program {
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
          const slot = slotOf(name);
          if (slot) return define(slot);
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
  return { writes: targets.map(([place, value]) => `${place} = ${emit(value)};`), temporaries, inputs };
}

import type { FunctionName } from './functions';
import { isTooDeep, matlabHelpers, setAside, type Part } from './scriptParts';
import { EULER, PI } from './symbols';
import { fold, nameOf, numberOf, operandsOf, operationOf, type Operation, type Tree } from './tree';

export type Language = 'matlab' | 'python';

/** Text, and how tightly it binds: 1 a test, 2 a sum, 3 a product, 4 a sign, 5 a power, 6 an atom. */
interface Printed {
  text: string;
  level: number;
  /** Whether Python may hold it as a float of its own, which raises an error where NumPy's gives inf or nan. */
  native?: boolean;
}

/** The functions that are not real everywhere. */
const PARTIAL = 'sqrt log log1p log2 log10 asin acos asec acsc acosh atanh asech acoth'.split(' ');

/** Python's whole numbers are no floats: they grow without limit, and NumPy then refuses them. */
export const scriptNumber = (value: number, language: Language): string =>
  language === 'python' ? String(value).replace(/^-?\d+$/, '$&.0') : String(value);

type Spelling = (...operands: string[]) => string;

const reciprocal =
  (name: string): Spelling =>
  (x) =>
    `(1 / np.${name}(${x}))`;
const ofReciprocal =
  (name: string): Spelling =>
  (x) =>
    `np.${name}(1 / (${x}))`;

const functions: Record<Language, Partial<Record<FunctionName, Spelling>>> = {
  matlab: {
    ...Object.fromEntries(PARTIAL.map((name) => [name, (x: string) => `if_real(${name}(${x}))`])),
    cbrt: (x) => `nthroot(${x}, 3)`,
    heaviside: (x) => `((1 + sign(${x})) / 2)`,
    min: (x, y) => `least(${x}, ${y})`,
    max: (x, y) => `greatest(${x}, ${y})`,
    mod: (x, y) => `modulo(${x}, ${y})`,
  },
  python: {
    ...{ sec: reciprocal('cos'), csc: reciprocal('sin'), cot: reciprocal('tan') },
    ...{ sech: reciprocal('cosh'), csch: reciprocal('sinh'), coth: reciprocal('tanh') },
    ...{ asec: ofReciprocal('arccos'), acsc: ofReciprocal('arcsin'), acot: ofReciprocal('arctan') },
    ...{ asech: ofReciprocal('arccosh'), acsch: ofReciprocal('arcsinh'), acoth: ofReciprocal('arctanh') },
    erf: (x) => `np.float64(math.erf(${x}))`,
    erfc: (x) => `np.float64(math.erfc(${x}))`,
    min: (x, y) => `np.minimum(${x}, ${y})`,
    max: (x, y) => `np.maximum(${x}, ${y})`,
    heaviside: (x) => `np.heaviside(${x}, 0.5)`,
  },
};

const arithmetic: Partial<Record<Operation, [string, number]>> = {
  add: ['+', 2],
  subtract: ['-', 2],
  multiply: ['*', 3],
  divide: ['/', 3],
};
const comparisons: Partial<Record<Operation, string>> = { smaller: '<', smallerEq: '<=', larger: '>', largerEq: '>=' };

/**
 * A tree as an expression in scalars. `nameFor` gives each symbol but the constants a legal name. What the expression
 * needs is added to `parts`, each part after those that it calls. A part is handed those of the `locals` that it needs.
 */
export function scriptText(
  tree: Tree,
  language: Language,
  nameFor: (symbol: string) => string,
  parts: Part[],
  locals?: string[],
): string {
  const python = language === 'python';
  const atom = (text: string, native = false): Printed => ({ text, level: 6, native });
  /** As a number that binds at least as tightly as `least`. */
  const at = ({ text, level }: Printed, least: number): string =>
    level === 1 ? `${python ? 'np.float64' : 'double'}(${text})` : level < least ? `(${text})` : text;
  const call = (name: FunctionName, operands: string[]): Printed =>
    atom(
      functions[language][name]?.(...operands) ??
        `${python ? `np.${name.replace(/^a(?=sin|cos|tan)/, 'arc')}` : name}(${operands.join(', ')})`,
    );
  const truth = (operand: Printed): string =>
    operand.level === 1 ? operand.text : `${operand.text} ${python ? '!=' : '~='} 0`;
  const inNumPy = (a: Printed, b: Printed): Printed =>
    python && a.native && b.native ? atom(`np.float64(${a.text})`) : a;

  function power(a: Printed, b: Printed, [base, exponent]: Tree[]): Printed {
    if (nameOf(base) === EULER) return call('exp', [at(b, 2)]);
    const whole = Number.isSafeInteger(numberOf(exponent));
    const raised = whole ? at(b, 6).replace('.0', '') : at(b, 6);
    if (python) return { text: `${at(inNumPy(a, b), 6)}**${raised}`, level: 5 };
    return whole ? { text: `${at(a, 6)}^${raised}`, level: 5 } : atom(`if_real(${at(a, 6)}^${raised})`);
  }

  function printOperation(operation: Operation, operands: Printed[], self: Tree): Printed {
    const [a, b, c] = operands;
    const [sign, level] = arithmetic[operation] ?? [];
    if (level) {
      const first = operation === 'divide' && !numberOf(operandsOf(self)[1]) ? inNumPy(a, b) : a;
      const text = `${at(first, level)} ${sign} ${at(b, b.level === 4 ? 5 : level + 1)}`;
      return { text, level, native: first.native && b.native };
    }
    if (comparisons[operation]) return { text: `${at(a, 2)} ${comparisons[operation]} ${at(b, 2)}`, level: 1 };
    if (operation === 'unaryMinus') return { text: `-${at(a, 5)}`, level: 4, native: a.native };
    if (operation === 'pow') return power(a, b, operandsOf(self));
    if (operation === 'if') {
      if (!python) return atom(`choose(${truth(a)}, ${at(b, 2)}, ${at(c, 2)})`);
      return atom(`(${at(b, 2)} if ${truth(a)} else ${at(c, 2)})`, b.native || c.native);
    }
    if (operation === 'and' || operation === 'or') {
      const joint = python ? operation : { and: '&&', or: '||' }[operation];
      const side = (operand: Printed, i: number): string =>
        operationOf(operandsOf(self)[i]) === 'or' ? `(${truth(operand)})` : truth(operand);
      return { text: operands.map(side).join(` ${joint} `), level: 1 };
    }
    return call(
      operation as FunctionName,
      operands.map((operand) => at(operand, 2)),
    );
  }

  const printed = fold<Printed>(tree, {
    number: (value) => atom(scriptNumber(value, language), true),
    symbol(name) {
      if (name === PI) return atom(python ? 'np.pi' : 'pi', true);
      return name === EULER ? atom(python ? 'np.e' : 'exp(1)', true) : atom(nameFor(name));
    },
    operation(operation, operands, self) {
      const result = printOperation(operation, operands, self);
      const helper = matlabHelpers.find(({ name }) => result.text.startsWith(`${name}(`));
      if (helper && !parts.includes(helper)) parts.push(helper);
      return isTooDeep(result.text) ? atom(setAside(at(result, 2), parts, locals), result.native) : result;
    },
  });
  return at(printed, 2);
}

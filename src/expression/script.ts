import type { FunctionName } from './functions';
import { EULER, PI } from './symbols';
import { fold, nameOf, operandsOf, operationOf, type Operation, type Tree } from './tree';

export type Language = 'matlab' | 'python';

/** Text, and how tightly it binds: 1 a test, 2 a sum, 3 a product, 4 a sign, 5 a power, 6 an atom. */
interface Printed {
  text: string;
  level: number;
}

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
  matlab: { cbrt: (x) => `nthroot(${x}, 3)`, heaviside: (x) => `((1 + sign(${x})) / 2)` },
  python: {
    ...{ sec: reciprocal('cos'), csc: reciprocal('sin'), cot: reciprocal('tan') },
    ...{ sech: reciprocal('cosh'), csch: reciprocal('sinh'), coth: reciprocal('tanh') },
    ...{ asec: ofReciprocal('arccos'), acsc: ofReciprocal('arcsin'), acot: ofReciprocal('arctan') },
    ...{ asech: ofReciprocal('arccosh'), acsch: ofReciprocal('arcsinh'), acoth: ofReciprocal('arctanh') },
    erf: (x) => `math.erf(${x})`,
    erfc: (x) => `math.erfc(${x})`,
    min: (x, y) => `min(${x}, ${y})`,
    max: (x, y) => `max(${x}, ${y})`,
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

/** A tree as an expression in scalars. `nameFor` gives each symbol but the constants a legal name. */
export function scriptText(tree: Tree, language: Language, nameFor: (symbol: string) => string): string {
  const python = language === 'python';
  const atom = (text: string): Printed => ({ text, level: 6 });
  /** As a number that binds at least as tightly as `least`. */
  const at = ({ text, level }: Printed, least: number): string =>
    level === 1 ? `${python ? 'float' : 'double'}(${text})` : level < least ? `(${text})` : text;
  const call = (name: FunctionName, operands: string[]): Printed =>
    atom(
      functions[language][name]?.(...operands) ??
        `${python ? `np.${name.replace(/^a(?=sin|cos|tan)/, 'arc')}` : name}(${operands.join(', ')})`,
    );
  const truth = (operand: Printed): string =>
    operand.level === 1 ? operand.text : `${operand.text} ${python ? '!=' : '~='} 0`;

  const printed = fold<Printed>(tree, {
    number: (value) => atom(String(value)),
    symbol: (name) =>
      atom(name === PI ? (python ? 'np.pi' : 'pi') : name === EULER ? (python ? 'np.e' : 'exp(1)') : nameFor(name)),
    operation(operation, operands, self) {
      const [a, b, c] = operands;
      const [sign, level] = arithmetic[operation] ?? [];
      if (level) return { text: `${at(a, level)} ${sign} ${at(b, b.level === 4 ? 5 : level + 1)}`, level };
      if (comparisons[operation]) return { text: `${at(a, 2)} ${comparisons[operation]} ${at(b, 2)}`, level: 1 };
      if (operation === 'unaryMinus') return { text: `-${at(a, 5)}`, level: 4 };
      if (operation === 'pow' && nameOf(operandsOf(self)[0]) === EULER) return call('exp', [at(b, 2)]);
      if (operation === 'pow') return { text: `${at(a, 6)}${python ? '**' : '^'}${at(b, 6)}`, level: 5 };
      if (operation === 'if')
        return atom(
          python ? `(${at(b, 2)} if ${truth(a)} else ${at(c, 2)})` : `choose(${truth(a)}, ${at(b, 2)}, ${at(c, 2)})`,
        );
      if (operation === 'and' || operation === 'or') {
        const joint = python ? operation : { and: '&&', or: '||' }[operation];
        const side = (operand: Printed, i: number): string =>
          operationOf(operandsOf(self)[i]) === 'or' ? `(${operand.text})` : truth(operand);
        return { text: operands.map(side).join(` ${joint} `), level: 1 };
      }
      return call(
        operation as FunctionName,
        operands.map((operand) => at(operand, 2)),
      );
    },
  });
  return at(printed, 2);
}

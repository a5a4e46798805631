import { glyphOf, greekName } from './greek';
import { END, EULER, INFINITY, PI, SLOPE, START, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { fold, node, numberOf, operandsOf, operationOf, sizeOf, symbol, type Operation, type Tree } from './tree';

/** Only letters, digits and underscores get through. */
export function nameTex(name: string): string {
  const safe = name.replace(/[^\p{L}\d_]/gu, '');
  const [, stem, index] = /^(.[^_\d]*)_?(.*)$/u.exec(safe) ?? ['', safe, ''];
  const word = (text: string): string => {
    if (/^inf(ty)?$/.test(text)) return '\\infty';
    const letter = greekName(glyphOf(text));
    if (letter) return letter === 'epsilon' ? '{\\varepsilon}' : `{\\${letter}}`;
    return /^([a-z]|\d+)$/i.test(text) ? text : `\\text{${text.replaceAll('_', '\\_')}}`;
  };
  return index ? `{${word(stem)}_{${word(index)}}}` : word(stem);
}

export function numberTex(value: number, digits = 12): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '\\text{undefined}' : value > 0 ? '\\infty' : '-\\infty';
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7);
  const [mantissa, exponent] = rounded.toExponential().split('e');
  return plain ? String(rounded) : `${mantissa === '1' ? '' : `${mantissa}\\times`}10^{${Number(exponent)}}`;
}

const tests: (Operation | undefined)[] = ['smaller', 'smallerEq', 'larger', 'largerEq', 'and', 'or'];
const isTest = (tree: Tree): boolean => tests.includes(operationOf(tree));
const is = (tree: Tree, ...operations: Operation[]): boolean => operations.some((one) => one === operationOf(tree));
const isSum = (tree: Tree): boolean => is(tree, 'add', 'subtract') || isTest(tree);
const bracket = (tex: string, needed = true): string => (needed ? `\\left(${tex}\\right)` : tex);

const PLACEHOLDERS = ['AA', 'BB', 'CC'];
const NAMED: Operation[] = ['erf', 'erfc', 'sign', 'heaviside', 'mod', 'atan2', 'hypot', 'log1p', 'expm1'];

/** mathjs writes one operation at a time. On a whole tree, its time doubles with each nested function. */
function byMathjs(operation: Operation, operands: string[]): string {
  const template = node(operation, ...PLACEHOLDERS.slice(0, operands.length).map(symbol)).toTex();
  return template.replace(/AA|BB|CC/g, (placeholder) => operands[PLACEHOLDERS.indexOf(placeholder)]);
}

/** Arithmetic as a book sets it: no dots in products, and no bracket that is not needed. */
function operationTex(operation: Operation, operands: string[], self: Tree): string {
  const [[a, b], [left, right]] = [operands, operandsOf(self)];
  switch (operation) {
    case 'unaryMinus':
      return `-${bracket(a, isSum(left) || is(left, 'unaryMinus'))}`;
    case 'add':
      return `${bracket(a, isTest(left))}+${bracket(b, isTest(right) || is(right, 'unaryMinus'))}`;
    case 'subtract':
      return `${bracket(a, isTest(left))}-${bracket(b, isSum(right) || is(right, 'unaryMinus'))}`;
    case 'multiply': {
      const second = bracket(b, isSum(right) || is(right, 'if', 'unaryMinus'));
      const joint = /^\{*(\d|\\frac\{\d)/.test(second)
        ? '\\cdot '
        : /^[a-z][a-z'^]?$|^\{[a-z]\}\^/i.test(second) && numberOf(left)
          ? ''
          : '\\,';
      return bracket(a, isSum(left) || is(left, 'if')) + joint + second;
    }
    case 'pow':
      return `{${bracket(a, operationOf(left) ? !is(left, 'abs') : /['^]/.test(a))}}^{${b}}`;
    case 'and':
    case 'or':
      return operands.map((tex, i) => bracket(tex, is(operandsOf(self)[i], 'or'))).join(`\\text{ ${operation} }`);
    default:
      if (operation === 'exp' && a.length <= 24) return `e^{${a}}`;
      return NAMED.includes(operation)
        ? `\\operatorname{${operation}}${bracket(operands.join())}`
        : byMathjs(operation, operands);
  }
}

/** TeX for a tree in the user's letters, or nothing if it has more than `limit` nodes. */
export function treeTex(tree: Tree, letters: Letters, limit = 600, pair?: [u: string, v: string]): string | undefined {
  const unknown = nameTex(letters.unknown);
  const own = new Map([
    [VARIABLE, nameTex(letters.variable)],
    [UNKNOWN, pair?.[0] ?? unknown],
    [SLOPE, pair?.[1] ?? `${unknown}'`],
  ]);
  return texWith(tree, (name) => own.get(name), limit);
}

const FIXED = new Map([
  [START, 'a'],
  [END, 'b'],
  [PI, '{\\pi}'],
  [EULER, 'e'],
  [INFINITY, '{\\infty}'],
]);

/** The same with any TeX for the symbols that are not parameters. */
export function texWith(tree: Tree, texOf: (symbol: string) => string | undefined, limit = 600): string | undefined {
  if (sizeOf(tree) > limit) return undefined;
  return fold(tree, {
    number: (value) => numberTex(value),
    symbol: (name) => texOf(name) ?? FIXED.get(name) ?? nameTex(name),
    operation: operationTex,
  });
}

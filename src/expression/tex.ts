import { glyphOf, greekName } from './greek';
import { CURVATURE, END, EULER, PI, SLOPE, START, UNKNOWN, VARIABLE, type Letters } from './symbols';
import { nameOf, numberOf, operandsOf, operationOf, sizeOf, type Operation, type Tree } from './tree';

/** A name holds only letters, digits and underscores, so this is all the escaping that it needs. */
export function nameTex(name: string): string {
  const [, stem, index] = /^(.[^_\d]*)_?(.*)$/u.exec(name) ?? ['', name, ''];
  const word = (text: string): string => {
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

const sums: (Operation | undefined)[] = ['add', 'subtract', 'smaller', 'smallerEq', 'larger', 'largerEq', 'and', 'or'];

/** TeX for a tree, or nothing if it has more than `limit` nodes. mathjs writes what is not set here as a book would. */
export function treeTex(tree: Tree, letters: Letters, limit = 2000): string | undefined {
  if (sizeOf(tree) > limit) return undefined;
  const unknown = nameTex(letters.unknown);
  const special = new Map([
    [VARIABLE, nameTex(letters.variable)],
    [UNKNOWN, unknown],
    [SLOPE, `${unknown}'`],
    [CURVATURE, `${unknown}''`],
    [START, 'a'],
    [END, 'b'],
    [PI, '{\\pi}'],
    [EULER, 'e'],
  ]);
  const tex = (part: Tree): string => part.toTex({ handler, parenthesis: 'auto' });
  const bracket = (part: Tree, needed: boolean): string => (needed ? `\\left(${tex(part)}\\right)` : tex(part));
  const isSum = (part: Tree): boolean => sums.includes(operationOf(part));

  function handler(part: Tree): string | undefined {
    const [operation, name, [a, b]] = [operationOf(part), nameOf(part), operandsOf(part)];
    if (name) return special.get(name) ?? nameTex(name);
    if (!operation) return numberTex(numberOf(part) ?? NaN);
    if (operation === 'unaryMinus') return `-${bracket(a, isSum(a) || operationOf(a) === 'unaryMinus')}`;
    if (operation === 'add' || operation === 'subtract') {
      const test = (operand: Tree): boolean => sums.indexOf(operationOf(operand)) > 1;
      const closed = test(b) || operationOf(b) === 'unaryMinus' || (operation === 'subtract' && isSum(b));
      return `${bracket(a, test(a))}${operation === 'add' ? '+' : '-'}${bracket(b, closed)}`;
    }
    if (operation === 'multiply') {
      const right = bracket(b, isSum(b) || operationOf(b) === 'if' || operationOf(b) === 'unaryMinus');
      const joint = /^\{*(\d|\\frac\{\d)/.test(right) ? '\\cdot ' : '\\,';
      return `${bracket(a, isSum(a) || operationOf(a) === 'if')}${joint}${right}`;
    }
    if (operation === 'pow') {
      const base = tex(a);
      const bare = (operationOf(a) === undefined && !/['^]/.test(base)) || operationOf(a) === 'abs';
      return `{${bare ? base : `\\left(${base}\\right)`}}^{${tex(b)}}`;
    }
    if (operation === 'exp' && sizeOf(a) <= 8) return `e^{${tex(a)}}`;
    if (operation === 'expm1') return `\\left(e^{${tex(a)}}-1\\right)`;
    if (operation === 'log1p') return `\\ln\\left(1+\\left(${tex(a)}\\right)\\right)`;
    if (['erf', 'erfc', 'sign', 'heaviside', 'mod', 'atan2', 'hypot'].includes(operation)) {
      return `\\operatorname{${operation}}\\left(${operandsOf(part).map(tex).join(',')}\\right)`;
    }
    return undefined;
  }
  return tex(tree);
}

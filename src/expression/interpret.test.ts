import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileMapping, tiered } from './compile';
import { twoArgumentFunctions } from './functions';
import { programOf } from './generate';
import { interpreted } from './interpret';
import { rules } from './intervals';
import { entrySymbol, PI, VARIABLE } from './symbols';
import { node, number, symbol } from './tree';

const binary = 'add subtract multiply divide pow smaller smallerEq larger largerEq and or'.split(' ');
const arityOf = (name) => (name === 'if' ? 3 : [...binary, ...twoArgumentFunctions].includes(name) ? 2 : 1);

const leaf = fc.oneof(
  fc.constantFrom(VARIABLE, entrySymbol(0), entrySymbol(1), 'k', PI).map(symbol),
  fc.constantFrom(0, 2, -3, 0.5).map(number),
);
const applied = (name, operand) =>
  fc.tuple(...Array(arityOf(name)).fill(operand)).map((operands) => node(name, ...operands));
const inner = fc.oneof(
  leaf,
  fc.constantFrom(...Object.keys(rules)).chain((name) => applied(name, leaf)),
);
const value = fc.oneof(
  fc.integer({ min: -16, max: 16 }).map((n) => n / 8),
  fc.double(),
);

function written(mapping, t, ...input) {
  const [values, jacobian] = [new Float64Array(2).fill(7), new Float64Array(2).fill(7)];
  mapping(t, Float64Array.from(input), values, jacobian);
  return [...values, ...jacobian];
}

test.each(Object.keys(rules))('interpreted, %s gives the bits of the compiled code', (name) =>
  fc.assert(
    fc.property(applied(name, inner), inner, value, fc.tuple(value, value, value), (first, second, k, at) => {
      const program = programOf([first, undefined], [undefined, second]);
      const parameters = new Map([['k', k]]);
      const expected = written(compileMapping(program, parameters), ...at);
      expect(written(interpreted(program, parameters), ...at)).toEqual(expected);
      expect(expected.slice(1, 3)).toEqual([7, 7]);
    }),
    { seed: 1, numRuns: 60 },
  ),
);

test('a mapping gives the same values before and after it is compiled', () => {
  const mapping = tiered(programOf([node('multiply', symbol('k'), symbol(VARIABLE))]), new Map([['k', 3]]));
  const values = new Float64Array(1);
  let wrong = 0;
  for (let t = 0; t < 300_000; t++) {
    mapping(t, values, values, values);
    wrong += Number(values[0] !== 3 * t);
  }
  expect(wrong).toBe(0);
});

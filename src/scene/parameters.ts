import { glyphOf } from '../expression/greek';
import { InputError } from '../expression/inputError';
import { nameTex } from '../expression/tex';
import type { Range } from '../numerics/range';
import { constant, constantList, type Fields } from './fields';
import { isKnownKey, limits, rangeKey, textOf, valueKey, written, type Scene } from './keys';
import { drawn, isRandom, plainSeed, readChoices, type Choices } from './random';

export interface Parameter {
  name: string;
  /** The name as plain text shows it, and as TeX. */
  glyph: string;
  tex: string;
  /** NaN if its text was refused. */
  value: number;
  range: Range;
  /** What the seed drew it from, if it is random. */
  choices?: Choices;
}

/** The names that have a `p.` key. They are read whole, even where they would otherwise be a product. */
export const declaredIn = (scene: Scene): string[] =>
  Object.keys(scene).flatMap((key) => (key.startsWith('p.') && isKnownKey(key) ? [key.slice(2)] : []));

/** The scene with look-alike letters in its parameters' keys (µ and μ) spelt as the equation's reader spells them. */
export const withPlainNames = (scene: Scene): Scene =>
  Object.fromEntries(Object.entries(scene).map(([key, text]) => [key.normalize('NFKC').replace(/_?∞$/, '_inf'), text]));

function suitableRange(name: string, value: number): Range {
  const size = Number.isFinite(value) ? Math.abs(value) : 1;
  const decade = 10 ** Math.floor(Math.log10(size));
  if (value > 0 && (value < 0.1 || glyphOf(name) === 'ε')) {
    return {
      low: Number(written(Math.min(decade / 10, 1e-3))),
      high: Math.max(1, 10 ** Math.ceil(Math.log10(value))),
      log: true,
    };
  }
  if (value >= 1000) return { low: decade / 100, high: decade * 100, log: true };
  const high = size <= 4 ? 5 : Math.ceil((2 * size) / decade) * decade;
  return { low: value < 0 ? -high : 0, high, log: false };
}

export const rangeText = ({ low, high, log }: Range): string => `${low};${high}${log ? ';log' : ''}`;

function readRange(text: string): Range {
  const log = /;\s*log\s*$/i.test(text);
  const [low, high] = constantList(text.replace(/;\s*log\s*$/i, ''), 2);
  if (!(low < high)) throw new InputError('A range is a lower and a higher value, like 0; 5.');
  if (log && low <= 0) throw new InputError('A logarithmic range must start above 0.');
  return { low, high, log };
}

/** What a slider shows: its range, stretched to a value that was typed beyond it. */
export function reaching({ range, value }: Parameter): Range {
  if (Number.isNaN(value)) return range;
  const low = Math.min(range.low, value);
  return { low, high: Math.max(range.high, value), log: range.log && low > 0 };
}

function readSeed(text: string): string {
  if (plainSeed(text)) return text;
  throw new InputError('A random parameter needs a seed: any text, such as a student’s number.');
}

function readValue(fields: Fields, name: string): Pick<Parameter, 'value' | 'choices'> {
  const key = valueKey(name);
  if (!isRandom(textOf(fields.scene, key)))
    return { value: fields.read(key, (text, listener) => constant(text, new Map(), listener)) ?? NaN };
  const choices = fields.read(key, readChoices);
  const seed = choices && fields.read('seed', readSeed);
  return { value: choices && seed ? drawn(choices, seed, name) : NaN, choices };
}

function readParameter(fields: Fields, name: string): Parameter {
  const { value, choices } = readValue(fields, name);
  const range = fields.optional(rangeKey(name), readRange) ?? suitableRange(name, value);
  return { name, glyph: glyphOf(name), tex: nameTex(name), value, range, choices };
}

/** Those that are `used`, after those that are `kept` in sight. They are `complete` if each of them has a value. */
export function readParameters(
  fields: Fields,
  used: string[],
  kept: string[],
): { parameters: Parameter[]; complete: boolean } {
  const count = new Set(used).size;
  fields.read('f', () => {
    if (count > limits.parameters)
      throw new InputError(`This has ${count} parameters; the limit is ${limits.parameters}.`);
  });
  const parameters = [...new Set([...kept, ...used])]
    .slice(0, limits.parameters)
    .map((name) => readParameter(fields, name));
  return { parameters, complete: count <= limits.parameters && !parameters.some(({ value }) => Number.isNaN(value)) };
}

export const randomOnes = (parameters: Parameter[]): Parameter[] => parameters.filter(({ choices }) => choices);

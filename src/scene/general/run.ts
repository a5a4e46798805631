import { parametersIn } from '../../expression/general/equations';
import { glyphOf } from '../../expression/greek';
import { hasInfinity } from '../../expression/infinity';
import { attempt, InputError } from '../../expression/inputError';
import { uses } from '../../methods/catalog';
import { freeEntries, totalOrder } from '../../numerics/general/system';
import { constant, Fields } from '../fields';
import { fingerprint } from '../job';
import { choiceOf, textOf } from '../keys';
import type { ReadProblem } from '../problem';
import { readSettings } from '../settings';
import type { Sweep } from '../sweep';
import { curvesSource, readAnswer } from './guess';
import type { SystemSource } from './job';
import { indicesOf, itemsIn } from './lists';
import { framed, type Posing } from './source';
import type { GeneralReading, Label } from './types';

/** Equal for equal problems, wherever their constants start, and wherever they are cut. */
export function generalId({ source }: GeneralReading = {}): string {
  if (!source) return '';
  const points = source.points.slice(source.infinite?.a ? 1 : 0, source.infinite?.b ? -1 : undefined);
  return fingerprint({ ...source, constants: undefined, a: undefined, b: undefined, points });
}

/** What `start` gives each of these names. */
export function readStart(text: string, names: string[], values: ReadonlyMap<string, number>): (number | undefined)[] {
  const items = itemsIn(text);
  const indices = indicesOf(text, items, names, 'free values');
  return names.map((_, i) => (indices.includes(i) ? constant(items[indices.indexOf(i)].value, values) : undefined));
}

/** One value for each free entry. Keys that the method does not use are kept for later, and block nothing. */
function startOf(
  fields: Fields,
  source: SystemSource,
  entries: Label[],
  values: ReadonlyMap<string, number>,
): number[] | undefined {
  const { scene } = fields;
  const shoots = uses(choiceOf(scene, 'method') ?? 'shooting', 'slope');
  const read = <T>(key: 'start' | 'slope', reader: (text: string) => T, unused: T): T | undefined =>
    shoots ? fields.read(key, reader) : (attempt(() => reader(textOf(scene, key))) ?? unused);
  const free = freeEntries(source);
  const order = totalOrder(source);
  const named = read(
    'start',
    (text) =>
      readStart(
        text,
        free.map((j) => entries[j].name),
        values,
      ),
    [],
  );
  const isAlone = free.filter((j) => j < order).length === 1;
  const slope = isAlone && named?.[0] === undefined ? read('slope', (text) => constant(text, values), 0) : 0;
  if (!named || slope === undefined) return undefined;
  return free.map((j, i) => (j < order ? (named[i] ?? slope) : source.constants[j - order]));
}

function sweepOf(
  { parameter: { name }, range }: Sweep,
  posing: Posing,
  { scene }: Fields,
  values: ReadonlyMap<string, number>,
): GeneralReading['sweep'] {
  if (posing.ends.some(hasInfinity) && parametersIn(...posing.ends).includes(name))
    throw new InputError(`${glyphOf(name)} cannot be swept, since it moves one end while the other is infinite.`);
  const trial = new Fields(scene);
  const source = framed(trial, { ...posing, constants: [...posing.constants, { name, spelt: name }] }, values)?.source;
  if (source) return { name, range, source };
  throw new InputError(
    `${glyphOf(name)} cannot be swept, since a condition’s point would not keep its share of the interval.`,
  );
}

/** Adds what the keys of the method, the sweep and the answer say to a general problem. */
export function readRun(
  fields: Fields,
  { values }: ReadProblem,
  general: GeneralReading,
  swept?: Sweep,
): GeneralReading {
  const { source, equations, posing } = general;
  const start = source && equations && startOf(fields, source, equations.entries, values);
  const settings = readSettings(fields, values, { size: equations?.size, first: start?.length === 1 ? start[0] : 0 });
  if (settings && !uses(settings.method, 'guess')) fields.messages.delete('guess');
  if (!source || !posing) return general;

  const guess = general.guess && curvesSource(general.guess, values);
  const runnable = settings && start && !['format', 'guess', 'cut'].some((key) => fields.messages.has(key));
  // The other questions are answered by numbers.
  const takesFormula = ['', 'solution'].includes(choiceOf(fields.scene, 'ask') ?? '');
  const answer = takesFormula
    ? fields.optional('answer', (text, listener) => readAnswer(text, posing, values, listener))
    : undefined;
  return {
    ...general,
    job: runnable ? { system: source, settings: { ...settings, start }, guess } : undefined,
    sweep: swept && fields.read('sweep', () => sweepOf(swept, posing, fields, values)),
    answer: answer && curvesSource(answer, values),
  };
}

import { InputError } from '../expression/inputError';
import { uses } from '../methods/catalog';
import { meantPoint, uniformMesh } from '../numerics/mesh';
import { endsOf, routeOf, type End } from './ends';
import { constant, type Fields } from './fields';
import { withinLength } from './guide';
import type { SystemJob } from './general/job';
import type { Job } from './job';
import { limits, type Choice } from './keys';

export type Ask = Exclude<Choice<'ask'>, ''>;

export function readAsk(fields: Fields, job: Job | SystemJob | undefined, onRoots: boolean): Ask | undefined {
  const ask = fields.choice('ask') || undefined;
  return fields.read('ask', () => {
    if (ask && onRoots) throw new InputError('The Roots page sets no questions.');
    if (ask === 'slope' && job && !uses(job.settings.method, 'slope'))
      throw new InputError('This method tries no slopes. Ask for its next iterate.', undefined, [
        { label: 'next', text: 'next' },
      ]);
    const aimsAtNothing =
      job && 'system' in job && uses(job.settings.method, 'slope') && job.settings.start.length === 0;
    if (ask && ask !== 'solution' && aimsAtNothing)
      throw new InputError(
        'The conditions give every value at the start, so the first trajectory is already the answer.',
        undefined,
        [{ label: 'Ask about relaxation', text: 'limit', others: { method: 'relaxation' } }],
      );
    return ask;
  });
}

/**
 * The places x at which a question wants values. The first list is the one asked for. An answer of another's length
 * is taken for that one, as when it includes the ends.
 */
export function placesOf(ask: Ask, { problem, settings }: Job, at: number[]): number[][] {
  if (ask === 'slope' || ask === 'solution') return [];
  if (ask === 'limit' && at.length > 0) return [at];
  const { x } = uniformMesh(problem.a, problem.b, settings.N);
  const mesh = Array.from(x, (_, i) => meantPoint(x, i));
  const without = (...ends: End[]): number[] => {
    const isFixed = (side: End['side']): boolean => ends.some((end) => end.side === side && end.value !== undefined);
    return mesh.slice(Number(isFixed('left')), mesh.length - Number(isFixed('right')));
  };
  const { left, right } = endsOf(problem);
  // A trajectory is not held at the end that it aims at.
  const shot = ask === 'next' && uses(settings.method, 'slope');
  return [...(shot ? [without(routeOf(problem, settings.direction).near)] : []), without(left, right), mesh];
}

/** A space parts two numbers, but not the terms of 1 + 2 or 3 pi. */
const SEPARATOR = /;|\r?\n|,? and |,\s|(?<=[\d.)\p{L}])[^\S\n]+(?=[-+−]?\.?\d)/u;

/** A bare comma parts numbers where a point marks their decimals, or where there are several in a row. */
const atCommas = (entry: string): string[] =>
  /\..*,|,.*[.,]/.test(entry) && !entry.includes('(') ? entry.split(',') : [entry];

/** The entries of an answer as typed. An empty one between semicolons keeps its place. */
export function entriesIn(text: string): string[] {
  const list = text
    .trim()
    .replace(/^[[{](.*)[\]}]$/s, '$1')
    .replace(/^\(([^()]*)\)$/, '$1')
    .replace(/[;,]?[^\S\n]*\n\s*/g, '\n');
  const entries = list
    .split(SEPARATOR)
    .flatMap(atCommas)
    .map((entry) => entry.trim());
  return entries.slice(0, entries.findLastIndex(Boolean) + 1);
}

/** Such as “y2 =” or “u(0.5) ≈”, with the separator before it. */
const LABEL = /[;,\s]{0,9}\p{L}[\p{L}\p{N}_'′″‴]{0,9}(\([^()]{1,20}\))? ?[=≈]/gu;
/** 1,340 may have a mark for thousands, and these cannot. */
const DECIMAL_COMMA = /(?<!\d)0,\d|\d,(\d{1,2}|\d{4,})(?!\d)/;

function readEntry(entry: string, i: number): number {
  if (!entry) throw new InputError(`Entry ${i + 1} is empty.`);
  try {
    return constant(entry);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Entry ${i + 1}, “${entry.slice(0, 40)}”, cannot be read. ${error.message}`);
  }
}

/** The numbers in an answer. An entry may be a constant such as 1/3. Labels that have an index or a place give the order, if it is `sorted`. */
export function numbersIn(text: string, sorted = true): number[] {
  withinLength(text, limits.answer);
  const entries = entriesIn(text.replace(LABEL, '\n'));
  const commas = entries.some((entry) => DECIMAL_COMMA.test(entry));
  const numbers = entries.map((entry, i) => readEntry(commas ? entry.replace(/(?<=\d),(?=\d)/g, '.') : entry, i));
  const labels = text.match(LABEL) ?? [];
  const alike = new Set(labels.map((label) => label.includes('('))).size === 1;
  const ranks = labels.map((label) =>
    Number(/-?[\d.]+(?=\)? ?[=≈])/.exec(label.normalize('NFKC').replace('−', '-'))?.[0]),
  );
  if (!sorted || !alike || ranks.length !== numbers.length || ranks.some(Number.isNaN)) return numbers;
  return [...numbers.keys()].sort((i, j) => ranks[i] - ranks[j]).map((i) => numbers[i]);
}

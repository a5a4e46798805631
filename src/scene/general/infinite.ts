import { evaluate } from '../../expression/evaluate';
import { parametersIn } from '../../expression/general/equations';
import { hasInfinity } from '../../expression/infinity';
import { attempt, InputError } from '../../expression/inputError';
import type { Listener } from '../../expression/names';
import { readExpression } from '../../expression/read';
import { END, isMoving, START } from '../../expression/symbols';
import { symbolsOf, type Tree } from '../../expression/tree';
import type { Vocabulary } from '../../expression/words';
import { finite, type Fields } from '../fields';
import { written, type Patch } from '../keys';
import { checkLength, type ReadProblem } from '../problem';
import type { Constant } from './equations';
import type { Cut } from './types';

const USUAL_CUT = 10;

export function readCutTree(text: string, vocabulary: Vocabulary, listener: Listener, constants: Constant[]): Tree {
  const tree = readExpression(text, vocabulary, { ...listener, isPlace: true });
  if (hasInfinity(tree)) throw new InputError('The cut must be finite: it is where the methods stop short of ∞.');
  const sought = constants.find(({ name }) => parametersIn(tree).includes(name));
  if (sought) throw new InputError(`${sought.spelt} is unknown, so the cut cannot depend on it.`);
  if ([...symbolsOf(tree)].some((name) => isMoving(name) || name === START || name === END))
    throw new InputError('The cut must be a number, or made of parameters.');
  return tree;
}

/** Moves an end that the scene leaves at its default to the infinite point of a condition. */
export function infiniteEnds({ scene }: Fields, { general }: ReadProblem): Patch | undefined {
  const ends = (general?.infinitePlaces ?? [])
    .map(({ tree, text }) => [evaluate(tree) < 0 ? 'a' : 'b', text])
    .filter(([key]) => !Object.hasOwn(scene, key));
  return ends.length > 0 ? Object.fromEntries(ends) : undefined;
}

/** The point itself, or the cut in place of an infinite one. */
export const cutOff = (x: number, cut = Infinity): number => (Number.isFinite(x) ? x : Math.sign(x) * cut);

function whyTooShort(points: number[], least: number): string {
  if (points.length === 2 && !points.some(Number.isFinite))
    return 'The cut must be positive: the methods go from −cut to cut.';
  const toward = points.at(-1) === Infinity && points.includes(least) ? 1 : -1;
  const x = written(toward * least + 0, 10);
  const what = [points[0], points.at(-1)].includes(toward * least) ? 'the interval’s other end' : 'a condition’s point';
  if (toward > 0) return `The cut must lie beyond ${what}, ${x}.`;
  return `The methods start at −cut, which must lie before ${what}, ${x}. So the cut must be greater than ${written(least, 10)}.`;
}

/** `points` are those of the problem as posed. A cut that is refused leaves the usual one, and its message. */
export function readCut(
  fields: Fields,
  typed: Tree | undefined,
  points: number[],
  values: ReadonlyMap<string, number>,
): Cut {
  const [a, b] = [points[0], points[points.length - 1]];
  const directions = [a, b].filter((end) => !Number.isFinite(end)).map(Math.sign);
  const reaches = directions.flatMap((sign) => points.filter(Number.isFinite).map((x) => sign * x));
  const least = Math.max(...reaches, directions.length > 1 ? 0 : -Infinity) + 0;
  const fits = (cut: number): number => (checkLength(cutOff(a, cut), cutOff(b, cut)), cut);
  const usual =
    (USUAL_CUT > least ? attempt(() => fits(USUAL_CUT)) : undefined) ?? Number(written(2 * Math.max(least, 1), 2));
  const value = fields.read('cut', () => {
    const cut = typed ? finite(typed, values) : usual;
    if (cut > least) return fits(cut);
    throw new InputError(whyTooShort(points, least), undefined, [{ label: `Cut at ${usual}`, text: `${usual}` }]);
  });
  return { value: value ?? usual, least, usual };
}

/** The end, of those at ±∞, whose letter a or b stands in one of these trees as a number. */
export function infiniteEndIn(trees: Tree[], values: ReadonlyMap<string, number>): 'a' | 'b' | undefined {
  const isUsed = (end: string): boolean =>
    Math.abs(values.get(end) ?? 0) === Infinity && trees.some((tree) => symbolsOf(tree).has(end));
  return isUsed(START) ? 'a' : isUsed(END) ? 'b' : undefined;
}

export function refuseInfiniteLetter(trees: Tree[], values: ReadonlyMap<string, number>): void {
  const letter = infiniteEndIn(trees, values);
  if (!letter) return;
  throw new InputError(
    `${letter} is an end of the interval, and is infinite, so it cannot be used as a number.`,
    undefined,
    [{ label: `a parameter ${letter}`, declare: letter }],
  );
}

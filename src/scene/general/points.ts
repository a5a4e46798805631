import { evaluate } from '../../expression/evaluate';
import { hasInfinity } from '../../expression/infinity';
import { InputError, toConditions, type Repair } from '../../expression/inputError';
import { END, START } from '../../expression/symbols';
import { nameOf, symbolsOf, type Tree } from '../../expression/tree';
import { placesOf, type Place } from '../../statement/general/relation';
import { written } from '../keys';
import type { Stated } from './conditions';
import type { Constant } from './equations';

/** Points closer than this share of the interval are one. */
const SAME_POINT = 1e-9;

/** Where places lie on the mesh's variable t, which goes from `a` to `b`. Either may be infinite. */
export interface Ruler {
  a: number;
  b: number;
  /** Whether an end is unknown, so that t is x's share of the interval. */
  moves: boolean;
  /** Refuses a place that has no one t. */
  at(place: Place): number;
  same(t: number, other: number): boolean;
}

/** Two sets of values for the constants, with nothing special about them. */
const TRIALS = [(i: number): number => 1.37 + 0.71 * i, (i: number): number => 7.19 + 1.13 * i * i];

export function rulerOf(ends: Tree[], constants: Constant[], values: ReadonlyMap<string, number>): Ruler {
  const moves = ends.some((end) => constants.some(({ name }) => symbolsOf(end).has(name)));
  const trials = TRIALS.map((valueOf) => {
    const trial = new Map([...values, ...constants.map(({ name }, i) => [name, valueOf(i)] as const)]);
    trial.set(START, evaluate(ends[0], trial));
    return trial.set(END, evaluate(ends[1], trial));
  });
  const endsIn = (trial: Map<string, number>): number[] => [START, END].map((name) => trial.get(name) ?? NaN);
  const [a, b] = moves ? [0, 1] : endsIn(trials[0]);
  // An infinite interval has no length to measure by.
  const same = (t: number, other: number): boolean =>
    t === other || (Number.isFinite(b - a) ? Math.abs(t - other) / (b - a) : Math.abs(t / other - 1)) <= SAME_POINT;
  function at({ tree, text, span }: Place): number {
    const [t, other] = trials.map((trial) => {
      const [start, end] = endsIn(trial);
      const x = evaluate(tree, trial);
      return moves ? (x - start) / (end - start) : x;
    });
    const mayBeInfinite = hasInfinity(tree) || [START, END].includes(nameOf(tree) ?? '');
    if (!Number.isFinite(t) && !mayBeInfinite) throw new InputError(`The point ${text} has no finite value.`, span);
    if (same(t, other)) return [a, b].find((end) => same(t, end)) ?? t;
    throw new InputError(
      moves
        ? `An end is unknown, so a condition’s point must keep its share of the interval, as an end or the middle does. ${text} does not.`
        : `A condition’s point cannot be unknown, as ${text} is, unless it is an end of the interval.`,
      span,
    );
  }
  return { a, b, moves, at, same };
}

const placeText = (x: number): string => written(x, 10).replace('Infinity', '∞');

function spanning(conditions: Stated[], ruler: Ruler): Repair[] {
  const places = conditions.flatMap(placesOf).sort((one, other) => ruler.at(one) - ruler.at(other));
  const [a, b] = [places[0].text, places[places.length - 1].text];
  return ruler.moves || a === b ? [] : [{ label: `Solve from ${a} to ${b}`, others: { a, b } }];
}

/** Refuses a point outside the interval, and in `left` or `right` any but that end. */
export function checkPlaces(condition: Stated, all: Stated[], ruler: Ruler): void {
  const { a, b, moves } = ruler;
  const own = { conditions: undefined, left: a, right: b }[condition.key];
  for (const place of placesOf(condition)) {
    const t = ruler.at(place);
    const range = moves ? '' : `, which goes from ${placeText(a)} to ${placeText(b)}`;
    if (t < a || t > b)
      throw new InputError(`${place.text} is outside the interval${range}.`, place.span, spanning(all, ruler));
    if (own !== undefined && t !== own) {
      const message = `${place.text} is not this end of the interval. A condition at another point belongs in Conditions.`;
      throw new InputError(message, place.span, [
        toConditions(
          'Move both to Conditions',
          all.map(({ text }) => text),
        ),
      ]);
    }
  }
}

/** The ends and each t that a condition names, rising. */
export const pointsOf = (conditions: Stated[], { a, b, at, same }: Ruler): number[] =>
  [a, b, ...conditions.flatMap(placesOf).map(at)]
    .sort((one, other) => one - other)
    .filter((t, i, all) => i === 0 || !same(t, all[i - 1]));

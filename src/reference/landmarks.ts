import { between, straightLine, type Bounds, type Outline, type Problem, type State } from '../numerics/problem';
import type { Budget } from './budget';

/** The places in x that every mesh must have as breaks, lest it overlook something of f. */
export interface Landmarks {
  /** Rising, and strictly inside the interval. */
  at: number[];
  /** False if there were too many, or the bounds of f were too loose to tell. */
  complete: boolean;
}

type Ends = Pick<Problem, 'a' | 'b'>;
type Along = (from: number, to: number) => Bounds;

/** Bounds to take, for all parts of f together. Locating a switch takes about 100, so this allows for 2000 of them. */
const MOST_BOUNDS = 2.5e5;
/** Stretches to go on with, by their ends alone, once the bounds are spent. */
const MOST_SAMPLED = 100;
/** For a costly f, this share of the budget runs out first. */
const MOST_SHARE = 1 / 3;
/** Near x = 0, where floating point could go on halving, a stretch of this share of the interval is a point. */
const POINT = 1e-20;
/** Within this share of the interval from x = 0, a shape such as 1/(e^x − 1) is all round-off. */
const BLURRED = 1e-13;
/** Places closer than this many roundings of x leave no room for a piece between them. */
const LEAST_GAP = 32;
/** A stretch is steep while a shape may make this share of its whole swing there. Below ½, since a cut may halve a step. */
const STEEP = 0.3;
/** A swing below this share of a shape's size is too slight to be told from the slack in its bounds. */
const SLIGHT = 0.01;
/** The Gauss and check points of a first mesh are closer than this share of the interval, and see what is wider. */
const NARROW = 1 / 50;
/** Halving toward a pole ends far within this share of the interval. */
const BESIDE_POLE = 1e-9;

const resolution = ({ a, b }: Ends, x: number): number => Math.max(Number.EPSILON * Math.abs(x), POINT * (b - a));

/** Where a switch changes its value, by halving each stretch on which its bounds differ. */
function switchPlaces(ends: Ends, along: Along, isSpent: () => boolean): number[] {
  const places: number[] = [];
  const halve = (stretches: number[][], changes: (from: number, to: number) => boolean): number[][] =>
    stretches.flatMap(([from, to]) => {
      if (!changes(from, to)) return [];
      const middle = (from + to) / 2;
      if (to - from > resolution(ends, middle))
        return [
          [from, middle],
          [middle, to],
        ];
      places.push(middle);
      return [];
    });
  const boundsDiffer = (from: number, to: number): boolean => {
    const { low, high } = along(from, to);
    return low !== high;
  };
  const endsDiffer = (from: number, to: number): boolean => along(from, from).low !== along(to, to).low;
  let open = [[ends.a, ends.b]];
  while (open.length > 0 && !isSpent()) open = halve(open, boundsDiffer);
  // Where two sides touch, bounds stay loose. The stretches are short by now, and their ends show most switches.
  while (open.length > 0) open = halve(open, endsDiffer).slice(0, MOST_SAMPLED);
  return places;
}

interface Stretch {
  from: number;
  to: number;
  /** Between the bounds of the shape on it; and the larger of the same for its halves, once they are known. */
  swing: number;
  halvesSwing: number;
}

/** The ends of the narrow stretches on which a shape makes much of its swing, and on neither half of which it does. */
function steepPlaces(ends: Ends, along: Along, isSpent: () => boolean): number[] {
  const { a, b } = ends;
  // The whole swing is taken from values, since bounds over a long stretch can be far too wide.
  let least = Infinity;
  let most = -Infinity;
  let steep = 0;
  const sample = (x: number): void => {
    const { low, regular } = along(x, x);
    if (!regular || !Number.isFinite(low)) return;
    least = Math.min(least, low);
    most = Math.max(most, low);
    steep = STEEP * Math.max(most - least, SLIGHT * Math.abs(most));
  };
  const stretch = (from: number, to: number): Stretch => {
    const { low, high } = along(from, to);
    return { from, to, swing: high - low, halvesSwing: 0 };
  };
  sample(a);
  sample(b);
  // The list grows as it is walked, so long stretches come before short ones.
  const stretches = [stretch(a, b)];
  for (const whole of stretches) {
    const middle = (whole.from + whole.to) / 2;
    if (isSpent()) return [];
    if (!(whole.swing > steep) || whole.to - whole.from <= resolution(ends, middle)) continue;
    if (Math.abs(whole.from) + Math.abs(whole.to) < BLURRED * (b - a)) continue;
    sample(middle);
    // A shape that has no value anywhere, for this u, shows nothing.
    if (least > most && whole.to - whole.from < NARROW * (b - a)) continue;
    const first = stretch(whole.from, middle);
    const second = stretch(middle, whole.to);
    whole.halvesSwing = Math.max(first.swing, second.swing);
    stretches.push(first, second);
  }
  const places: number[] = [];
  for (const { from, to, swing, halvesSwing } of least > most ? [] : stretches)
    if (swing > steep && !(halvesSwing > steep) && to - from < NARROW * (b - a)) places.push(from, to);
  // A pole at an end is never overlooked, and slivers beside it would turn the slope there into round-off.
  const poles = [a, b].filter((end) => !along(end - resolution(ends, end), end + resolution(ends, end)).regular);
  return places.filter((x) => poles.every((end) => Math.abs(x - end) > BESIDE_POLE * (b - a)));
}

/** `kept`, which is rising, together with those of `others` that leave room for a piece on either side. */
export function merged(ends: Ends, kept: ArrayLike<number>, others: Iterable<number>): number[] {
  const all = [kept[0]];
  let next = 1;
  for (const x of Float64Array.from(others).sort()) {
    while (next < kept.length - 1 && kept[next] <= x) all.push(kept[next++]);
    if (Math.min(x - all[all.length - 1], kept[next] - x) > LEAST_GAP * resolution(ends, x)) all.push(x);
  }
  while (next < kept.length) all.push(kept[next++]);
  return all;
}

/** Locates f's switches, spikes, steps and poles in x from its expression, with u and u' held at `state`. */
export function landmarksAt(budget: Budget, ends: Ends, { switches, shapes }: Outline, state: State): Landmarks {
  if (switches.length + shapes.length === 0) return { at: [], complete: true };
  const u = between(state.u, state.u);
  const v = between(state.v, state.v);
  let taken = 0;
  const isSpent = (): boolean => taken > MOST_BOUNDS || budget.share > MOST_SHARE;
  const placesOf = (parts: typeof shapes, locate: typeof switchPlaces): number[] =>
    parts.flatMap((part) => {
      const along: Along = (from, to) => {
        taken++;
        budget.spendOnBounds();
        return part(between(from, to), u, v);
      };
      return locate(ends, along, isSpent);
    });
  const exact = merged(ends, [ends.a, ends.b], placesOf(switches, switchPlaces));
  const all = merged(ends, exact, placesOf(shapes, steepPlaces));
  return { at: all.slice(1, -1), complete: !isSpent() };
}

/** Those of a scalar problem, with u at the straight line's middle. */
export function landmarksOf(budget: Budget, problem: Problem): Landmarks {
  const { u, v } = straightLine(problem);
  return landmarksAt(budget, problem, problem.equation.outline, { u: u + (v * (problem.b - problem.a)) / 2, v });
}

import { noisesOf } from '../../findings/general/errors';
import { taughtSearch } from '../../findings/general/taughtSearch';
import { conditionsAt } from '../../methods/general/conditions';
import { placeOf, withConstants } from '../../methods/general/curves';
import type { SystemTask } from '../../methods/general/types';
import { offsetsOf, totalOrder, type System, type SystemGuess } from '../../numerics/general/system';
import { valueAt } from '../../numerics/piecewise';
import { last, maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { justInside } from '../answer';
import { AT_AN_END, CANCELLING, checkedPlaces, gapBetween, ROUNDING, type Gap } from '../closedForm';

/** Where the formula for the unknown that is `worst` off is furthest from a solution on this `interval`. */
interface Furthest {
  worst: number;
  x: number;
  interval: [number, number];
}

/** `off` lists the unknowns whose formulas are wrong, and `misses` the conditions that they are seen to miss. */
export type SystemFormMark =
  | { kind: 'right' }
  | { kind: 'sign'; off: number[] }
  | { kind: 'close'; off: number[] }
  | ({ kind: 'undefined'; off: number[] } & Furthest)
  | ({ kind: 'off'; off: number[]; misses: number[]; meetsAll: boolean; othersPossible: boolean } & Furthest);

function formAt(
  system: System,
  form: SystemGuess,
  { x, constants }: SystemSolution,
  places: Float64Array,
): Float64Array[] {
  return Array.from(justInside(places, { a: x[0], b: last(x) }), (at) => {
    const z = withConstants(system, constants);
    form(at, z);
    return z;
  });
}

/** For each unknown. */
function gapsTo(system: System, solution: SystemSolution, form: SystemGuess): Gap[] {
  const { x, curves } = solution;
  const ends = { a: x[0], b: last(x) };
  const places = checkedPlaces(x, ends);
  const given = formAt(system, form, solution, places);
  const noises = noisesOf(solution);
  return offsetsOf(system).map((entry) => {
    const exact = justInside(places, ends).map((at) => valueAt(curves[entry], at));
    return gapBetween(
      Float64Array.from(given, (z) => z[entry]),
      exact,
      places,
      noises[entry],
    );
  });
}

/**
 * For each condition, its miss as a share of what rounding the formulas' constants explains. NaN where it cannot be
 * judged: a formula has no derivative there, or the condition depends on an unknown constant, which is not asked for.
 */
function excesses(system: System, solution: SystemSolution, form: SystemGuess): number[] {
  const { size, points, ends } = system;
  const interval: [number, number] = [solution.x[0], last(solution.x)];
  const atPoints = formAt(
    system,
    form,
    solution,
    Float64Array.from(points, (t) => placeOf(system, interval, t)),
  );
  const along = formAt(system, form, solution, solution.x);
  const slack = Array.from({ length: size }, (_, j) =>
    j < totalOrder(system) ? ROUNDING * maxAbs(solution.values[j]) + AT_AN_END * maxAbs(along.map((z) => z[j])) : NaN,
  );
  const { g, jacobian } = conditionsAt(system, atPoints);
  return Array.from(g, (miss, i) => {
    const row = jacobian.subarray(i * size * points.length, (i + 1) * size * points.length);
    const explained = row.reduce((sum, weight, c) => sum + (weight && Math.abs(weight) * slack[c % size]), 0);
    return ends ? NaN : miss && Math.abs(miss) / explained;
  });
}

interface Match {
  solution: SystemSolution;
  gaps: Gap[];
  /** Each gap over what is allowed, and the unknowns for which that is over 1. */
  shares: number[];
  off: number[];
}

/** The nearest solution first. */
function rankedBy(system: System, solutions: SystemSolution[], form: SystemGuess): Match[] {
  return solutions
    .map((solution) => {
      const gaps = gapsTo(system, solution, form);
      const shares = gaps.map(({ gap, allowed }) => gap && gap / allowed);
      return { solution, gaps, shares, off: [...gaps.keys()].filter((i) => shares[i] > 1) };
    })
    .sort((one, other) => one.off.length - other.off.length || maxAbs(one.shares) - maxAbs(other.shares));
}

/** For each unknown, its formula's distance from the nearest solution. Infinite where it has no finite value. */
export const formDistances = (system: System, solutions: SystemSolution[], form: SystemGuess): number[] | undefined =>
  rankedBy(system, solutions, form)
    .at(0)
    ?.gaps.map(({ gap }) => gap);

/** Marks a formula for each unknown against the nearest solution. */
export function systemMarkedForm(
  { system, guess }: SystemTask,
  form: SystemGuess | undefined,
): { answerable: boolean; mark?: SystemFormMark } {
  // A right answer leads straight to its solution. Only a wrong one needs the whole search.
  const [first] = taughtSearch(system, { guess: form ?? guess, quick: true }).solutions;
  if (first && !form) return { answerable: true };
  if (first && form && rankedBy(system, [first], form)[0].off.length === 0)
    return { answerable: true, mark: { kind: 'right' } };
  const { solutions: searched, search } = taughtSearch(system, { guess });
  const solutions = first ? [first, ...searched] : searched;
  if (!form || solutions.length === 0) return { answerable: solutions.length > 0 };
  const ranked = rankedBy(system, solutions, form);
  const [{ solution, gaps, shares, off }] = ranked;
  const result = (mark: SystemFormMark): { answerable: boolean; mark: SystemFormMark } => ({ answerable: true, mark });
  if (off.length === 0) return result({ kind: 'right' });
  const unbounded = gaps.findIndex(({ gap }) => gap === Infinity);
  const worst = unbounded >= 0 ? unbounded : shares.indexOf(maxAbs(shares));
  const furthest: Furthest = { worst, x: gaps[worst].x, interval: [solution.x[0], last(solution.x)] };
  if (unbounded >= 0) return result({ kind: 'undefined', off, ...furthest });
  if (maxAbs(shares) <= CANCELLING) return result({ kind: 'close', off });
  const negated = ranked.find((one) => one.off.every((i) => one.gaps[i].negated));
  if (negated) return result({ kind: 'sign', off: negated.off });
  const missed = excesses(system, solution, form);
  const misses = [...missed.keys()].filter((i) => missed[i] > 1);
  const meetsAll = missed.every((excess) => excess <= 1);
  return result({ kind: 'off', off, ...furthest, misses, meetsAll, othersPossible: search === 'cut-short' });
}

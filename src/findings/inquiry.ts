import { refinedBy, type Refiner } from '../methods/catalog';
import type { OutcomeName, Settings } from '../methods/types';
import { last } from '../numerics/vectors';
import type { Reference } from '../reference/types';
import { trendOf } from './run';
import { refinementOf, tighterRtols, type Allowance } from './trials';
import type { Verdict } from './verdict';
import type { BrokenBound } from './zigzag';

type Change = Partial<Pick<Settings, Refiner | 'rtol'>>;

/** The same run, for as long as it gets anywhere. */
export interface Trial<Curve> {
  end: Curve;
  outcome: OutcomeName;
  rests: boolean;
  distances: number[];
  /** The mesh's own solution near its end. */
  limit(): Curve | undefined;
}

/** What can be asked about a converged run that is far from every solution found. A curve may be on any mesh. */
export interface Inquiry<Curve> {
  settings: Settings;
  allowance: Allowance;
  end: Curve;
  /** How the run ends beside the nearest solution, if there is any. */
  nearest?: Nearest<Curve>;
  /** `gap` is in any unit that stays the same from mesh to mesh. */
  standing(curve: Curve): { near: boolean; gap: number } | undefined;
  runOn(change: Change): Trial<Curve>;
  /** The mesh's own solution near the run's end. */
  limit(change: Change): Curve | undefined;
  /** Whether a curve leads to a solution that the search does not have. */
  isMissedSolution(curve: Curve): boolean;
  verdictInFamily(): Verdict;
}

interface Nearest<Curve> {
  distance: number;
  isWithinNoise: boolean;
  distanceOf(limit: Curve): number;
  /** Of the solution's pieces. */
  breaks: Float64Array;
  brokenBound?(enough: number): BrokenBound | undefined;
}

/** A gap that the last refinement took to this share or less is still closing. */
const CLOSING = 0.9;

const isNear = <Curve extends object>(of: Inquiry<Curve>, curve: Curve | undefined): boolean =>
  Boolean(curve && of.standing(curve)?.near);

export const creeps = ({ outcome, distances }: Trial<unknown>): boolean =>
  outcome === 'iteration-limit' && trendOf(distances, 0).kind === 'shrinking';

/** Where the run ends if nothing stops it; failing that, the mesh's own solution near its end. */
function endWith<Curve extends object>(of: Inquiry<Curve>, change: Change): Curve | undefined {
  const trial = of.runOn(change);
  return trial.rests ? trial.end : of.limit(change);
}

/** Whether a solution has a feature that the finest mesh tried cannot hold. */
function isUnresolved(breaks: Float64Array, N: number): boolean {
  const h = (last(breaks) - breaks[0]) / (N - 1);
  return breaks.some((at, i) => i > 0 && at - breaks[i - 1] < 10 * h);
}

function* verdictOnMeshes<Curve extends object>(
  of: Inquiry<Curve>,
  nearest: Nearest<Curve>,
  onward: Trial<Curve>,
): Generator<undefined, Verdict> {
  const { settings, allowance } = of;
  const { distance } = nearest;
  const limit = onward.rests ? onward.limit() : undefined;
  const meshError = limit && nearest.distanceOf(limit);
  for (const rtol of tighterRtols(settings, allowance)) {
    if (isNear(of, endWith(of, { rtol }))) return { kind: 'coarse-mesh', distance, meshError, rtol };
    yield;
  }
  const key = refinedBy(settings.method);
  const { finer, gains } = refinementOf(settings);
  const meshes = finer(settings, allowance);
  const gaps = [of.standing(of.end)?.gap ?? NaN];
  let finest: Curve | undefined;
  for (const N of meshes) {
    finest = endWith(of, { [key]: N });
    const there = finest && of.standing(finest);
    if (there?.near) return { kind: 'coarse-mesh', distance, meshError, enough: N, broken: nearest.brokenBound?.(N) };
    gaps.push(there?.gap ?? NaN);
    yield;
  }
  if (finest && of.isMissedSolution(finest)) return { kind: 'unchecked', why: 'missed' };
  const tried = meshes.at(-1) ?? settings[key];
  const [earlier, before, latest] = gaps.slice(-3);
  const closing = latest <= CLOSING * before && before < earlier;
  if (isUnresolved(nearest.breaks, tried) && gains(settings)) {
    return closing ? { kind: 'coarse-mesh', distance, meshError } : { kind: 'unchecked', why: 'unresolved' };
  }
  return { kind: 'spurious', why: 'no-mesh', distance, tried };
}

/** Finds out by trial why a converged run is far from every solution found. */
export function* inquire<Curve extends object>(
  of: Inquiry<Curve>,
  { outcome, search }: Pick<Reference, 'outcome' | 'search'>,
): Generator<undefined, Verdict> {
  if (outcome === 'continuum') return of.verdictInFamily();
  // The run may have found what the search did not get to.
  if (search === 'cut-short') return { kind: 'unchecked', why: 'cut-short' };
  if (of.isMissedSolution(of.end)) return { kind: 'unchecked', why: 'missed' };
  if (!of.nearest) return { kind: 'spurious', why: 'no-solution' };
  yield;

  const { distance, isWithinNoise } = of.nearest;
  if (isWithinNoise) return { kind: 'unchecked', why: 'noise' };
  const onward = of.runOn({});
  if (isNear(of, onward.end)) return { kind: 'stopped-early', distance };
  if (!onward.rests && isNear(of, of.limit({}))) {
    // The mesh is fine, so all depends on whether the method gets to its limit, however slowly.
    return creeps(onward) ? { kind: 'stopped-early', distance } : { kind: 'spurious', why: 'not-converging', distance };
  }
  return yield* verdictOnMeshes(of, of.nearest, onward);
}

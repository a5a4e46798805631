import type { SearchFinding } from '../../findings/search';
import { adapts } from '../../methods/catalog';
import { shoot } from '../../methods/general/trajectory';
import type { SystemTask } from '../../methods/general/types';
import { uniformMesh } from '../../numerics/mesh';
import type { Range } from '../graph';
import { missGraph, MOST_POINTS, type Fate, type MissCurve } from '../missGraph';
import { missNoise, missJitter } from './missNoise';
import { soleMiss } from './soleMiss';

/** So many places are tried between two eigenvalues, however close they lie. */
const BETWEEN = 24;

/** E(s) of a system with one free value, or of an eigenproblem, by the run's own integrator. */
export function systemMissCurve(
  { system, settings: given }: SystemTask,
  range: Range,
  expected: number[],
  search: SearchFinding,
): Generator<MissCurve | undefined> {
  const settings = { ...given, N: Math.min(given.N, MOST_POINTS) };
  function fateOf(s: number): Fate {
    const miss = soleMiss({ system, settings: { ...settings, start: [s] } });
    if (Number.isFinite(miss)) return { miss, left: 0 };
    const u = shoot(system, settings, settings.start.with(-1, s)).values[0].filter(Number.isFinite);
    return { miss: NaN, left: u[u.length - 1] < u[0] ? -1 : 1 };
  }
  const noiseAt = (s: number): number => missNoise({ system, settings }, s);
  const jitterAt = (s: number): number => (adapts(settings) ? missJitter({ system, settings }, s) : 0);
  const knots = system.modes ? [range[0], ...expected, range[1]] : [];
  const places = knots.slice(1).flatMap((knot, i) => [...uniformMesh(knots[i], knot, BETWEEN).x]);
  return missGraph({ N: settings.N, places, fateOf, noiseAt, jitterAt }, range, expected, search);
}

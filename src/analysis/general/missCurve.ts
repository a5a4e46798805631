import type { SearchFinding } from '../../findings/search';
import { adapts } from '../../methods/catalog';
import { shoot } from '../../methods/general/trajectory';
import type { SystemTask } from '../../methods/general/types';
import type { Range } from '../graph';
import { missGraph, MOST_POINTS, type Fate, type MissCurve } from '../missGraph';
import { missNoise, missJitter } from './missNoise';

/** E(s) of a system with one free value, by the run's own integrator. */
export function systemMissCurve(
  { system, settings: given }: SystemTask,
  range: Range,
  expected: number[],
  search: SearchFinding,
): Generator<MissCurve | undefined> {
  const settings = { ...given, N: Math.min(given.N, MOST_POINTS) };
  function fateOf(s: number): Fate {
    const { misses, values } = shoot(system, settings, [s]);
    if (!Number.isNaN(misses[0])) return { miss: misses[0], left: 0 };
    const u = values[0].filter(Number.isFinite);
    return { miss: NaN, left: u[u.length - 1] < u[0] ? -1 : 1 };
  }
  const noiseAt = (s: number): number => missNoise({ system, settings }, s);
  const jitterAt = (s: number): number => (adapts(settings) ? missJitter({ system, settings }, s) : 0);
  return missGraph({ N: settings.N, fateOf, noiseAt, jitterAt }, range, expected, search);
}

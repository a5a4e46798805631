import { uses } from '../../methods/catalog';
import { conditionsAt } from '../../methods/general/conditions';
import { meshOf } from '../../methods/general/setup';
import { flowOf, shoot, startOf } from '../../methods/general/trajectory';
import type { SystemShot, SystemTask } from '../../methods/general/types';
import { DIVISOR_SLACK } from '../../numerics/dormandPrince';
import { FirstOrderForm, type Terms } from '../../numerics/general/firstOrder';
import { integrateFlow, type Track } from '../../numerics/general/integrate';
import { freeEntries, missedConditions } from '../../numerics/general/system';
import { drawn, gapAt, openingOf, type Gap, type Notch, type Z } from '../gap';

export interface SystemSensitivityRequest extends Notch {
  /** The free values of shot k and of shot 0, and which of them is changed. */
  free: number[];
  firstFree: number[];
  changed: number;
  /** The entry of z that is drawn. */
  entry: number;
  /** Whether a right side has a step or a test in it. */
  jumps: boolean;
}

/** Its l is a column of J, and its x the mesh's own variable. */
export type SystemGap = Gap<number[]>;

/** z from the free values, followed by the column of Z for one of them. */
function withColumn(
  { system, settings }: SystemTask,
  free: number[],
  changed: number,
  terms: Terms,
): Track | undefined {
  const { size, points } = system;
  const { integrator, rtol, N } = settings;
  const start = new Float64Array(2 * size);
  start.set(startOf(system, free, false));
  start[size + freeEntries(system)[changed]] = 1;
  const route = { mesh: meshOf(system, N), points, integrator, rtol, kept: 2 * size, slack: DIVISOR_SLACK };
  const track = integrateFlow(flowOf(new FirstOrderForm(system), terms), start, route);
  return track.stop ? undefined : track;
}

/** Shot k, a shot beside it, and a column of Z, on the run's own mesh and by its integrator. It pauses between shots. */
export function* systemSensitivity(
  task: SystemTask,
  request: SystemSensitivityRequest,
): Generator<SystemGap | { kind: 'unfinished' } | undefined> {
  const { system, settings } = task;
  const { size, linear } = system;
  const { free, firstFree, changed, entry, jumps } = request;
  const reaches = ({ misses }: SystemShot): boolean => misses.every(Number.isFinite);
  const shot = shoot(system, settings, free);
  // Picard's column is finite wherever the shot is.
  const chained = reaches(shot) ? withColumn(task, free, changed, 'chain') : undefined;
  if (!chained) return yield { kind: 'unfinished' };
  yield;

  // Every rule takes the conditions' derivatives on the current shot.
  const { jacobian } = conditionsAt(system, chained.atPoints);
  function zOf(track: Track | undefined): Z<number[]> | undefined {
    if (!track) return undefined;
    const column = track.atPoints.flatMap((y) => [...y.subarray(size)]);
    const l = missedConditions(system).map((i) =>
      column.reduce((sum, value, c) => sum + jacobian[i * column.length + c] * value, 0),
    );
    return { z: drawn(track.columns[size + entry]), l };
  }
  const exact = withColumn(task, free, changed, 'exact');

  function* beside(ds: number): Generator<undefined, { u: Float64Array; l: number[] } | undefined> {
    yield;
    const other = shoot(system, settings, free.with(changed, free[changed] + ds));
    if (!reaches(other)) return undefined;
    return { u: drawn(other.values[entry]), l: other.misses.map((miss, i) => (miss - shot.misses[i]) / ds) };
  }
  // The entry that answers most sets Δs, since the one that is drawn may not answer at all.
  const least = Math.min(...shot.values.map((u, j) => openingOf(u, (exact ?? chained).columns[size + j], 0)));
  const largest = least < Infinity ? least : Math.abs(free[changed]) || 1;
  const u = drawn(shot.values[entry]);
  const truth = zOf(exact);
  const gap = yield* gapAt({ u, truth, largest, linear, jumps, beside }, request);

  const rule = uses(settings.method, 'linearization') ? settings.linearization : 'newton';
  const keepsFirst = rule === 'constant-slope' && free.some((value, j) => value !== firstFree[j]);
  const other = zOf(
    rule === 'picard' ? chained : keepsFirst ? withColumn(task, firstFree, changed, 'exact') : undefined,
  );
  const x = drawn(meshOf(system, settings.N).x);
  yield { kind: 'shots', x, u, ...gap, truth, instead: other && { ...other, rule } };
}

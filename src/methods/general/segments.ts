import { DIVISOR_SLACK } from '../../numerics/dormandPrince';
import { allFinite, FirstOrderForm, type Terms } from '../../numerics/general/firstOrder';
import { integrateFlow, type Track } from '../../numerics/general/integrate';
import { missedConditions, totalOrder, type System } from '../../numerics/general/system';
import { jointsOf, type Segments } from '../../numerics/segments';
import { last, minus } from '../../numerics/vectors';
import type { WrittenSystem } from '../iterates';
import { afterStop, onAnInterval, SystemBreakdown } from './breakdown';
import { conditionsAt, undefinedConditions, type Conditions } from './conditions';
import { curvesOf } from './curves';
import { meshOf } from './setup';
import { flowOf } from './trajectory';
import type { Curves, SystemSettings } from './types';

/** At a joint, the curves hold the later segment's start. They are NaN from where a segment failed. */
export interface SystemSegmented extends Curves {
  kind: 'segmented';
  segments: Segments;
  system?: WrittenSystem;
}

/** Segments as they were shot. Where terms were given, Z's columns follow z in each of `atEnds` and `atPoints`. */
export interface Volley {
  curves: SystemSegmented;
  conditions: Conditions;
  atEnds: Float64Array[];
  atPoints: Float64Array[];
}

/** A condition's point this share of a step before a joint is meant to be at it. */
const AT_THE_JOINT = 1e-9;

/** For each point of the conditions, the segment that it lies on. */
export function ownersOf(system: System, settings: SystemSettings): number[] {
  const { x, h } = meshOf(system, settings.N);
  const joints = jointsOf(settings);
  return system.points.map((t) => joints.findLastIndex((i) => x[i] <= t + AT_THE_JOINT * h));
}

/** Shoots every segment from its start. Throws unless all arrive, with finite misses. */
export function volleyer(system: System, settings: SystemSettings): (starts: Float64Array, terms?: Terms) => Volley {
  const { size, points } = system;
  const { N, integrator, rtol } = settings;
  const { x, h } = meshOf(system, N);
  const joints = jointsOf(settings);
  const owners = ownersOf(system, settings);
  const kept = totalOrder(system);
  const form = new FirstOrderForm(system);
  const missed = missedConditions(system);

  function shoot(j: number, start: Float64Array, terms?: Terms): Track {
    const own = x.subarray(joints[j], (joints[j + 1] ?? N - 1) + 1);
    const inner = points.filter((_, p) => owners[p] === j && p > 0 && p < points.length - 1);
    const stops = [own[0], ...inner.map((t) => Math.max(t, own[0])), last(own)];
    const y = new Float64Array(terms ? size * (1 + size) : size);
    y.set(start);
    for (let entry = 0; terms && entry < size; entry++) y[(entry + 1) * size + entry] = 1;
    form.unsound = undefined;
    const mesh = { x: own, h, N: own.length };
    return integrateFlow(flowOf(form, terms), y, { mesh, points: stops, integrator, rtol, kept, slack: DIVISOR_SLACK });
  }

  return (starts, terms) => {
    if (!allFinite(starts)) throw new SystemBreakdown({ outcome: 'diverged', why: 'overflow' });
    const values = Array.from({ length: kept }, () => new Float64Array(N).fill(NaN));
    const frame = onAnInterval(curvesOf(system, values, [...starts.subarray(kept, size)]));
    const atEnds: Float64Array[] = [];
    const atPoints: Float64Array[] = [];
    function sofar(misses?: number[]): SystemSegmented {
      const arrivals = Float64Array.from(atEnds.flatMap((y) => [...y.subarray(0, size)]));
      const gaps = minus(
        starts.subarray(size).map((_, at) => (misses ? arrivals[at] : NaN)),
        starts.subarray(size),
      );
      return {
        ...frame,
        kind: 'segmented',
        segments: { joints, starts, arrivals, gaps, misses: misses ?? missed.map(() => NaN) },
      };
    }
    for (const [j, from] of joints.entries()) {
      const track = shoot(j, starts.subarray(j * size, (j + 1) * size), terms);
      track.columns.forEach((column, entry) => values[entry].set(column, from));
      if (track.stop) throw new SystemBreakdown(afterStop(system, frame, track.stop, form.unsound), sofar());
      atEnds.push(last(track.atPoints));
      atPoints.push(...track.atPoints.slice(j === 0 ? 0 : 1, j === joints.length - 1 ? undefined : -1));
    }
    const conditions = conditionsAt(system, atPoints);
    const curves = sofar(missed.map((i) => conditions.g[i]));
    if (!allFinite(curves.segments.misses)) throw new SystemBreakdown(undefinedConditions, curves);
    return { curves, conditions, atEnds, atPoints };
  };
}

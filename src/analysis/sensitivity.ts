import { Breakdown } from '../methods/breakdown';
import { uses } from '../methods/catalog';
import type { RuleName } from '../methods/rules';
import { setupOf, type Task } from '../methods/run';
import { shooter, type Trajectory } from '../methods/trajectory';
import type { Field } from '../numerics/problem';
import { maxAbs, maxDistance, rangeOf } from '../numerics/vectors';
import { ROUND_OFF } from './graph';
import { stretchOf, type Stretch } from './stretch';

export interface SensitivityRequest {
  /** The free values of iterate k and of iterate 0. */
  slope: number;
  firstSlope: number;
  /** How many notches Δs lies below its largest value, of `notches`. */
  notch: number;
  notches: number;
  /** Whether the method projects this shot. */
  projects: boolean;
}

/** A solution of (40), with the change that it makes in the miss. */
export interface Z {
  z: Float64Array;
  l: number;
}

/** The shot from s + Δs. */
export interface Nearby {
  u: Float64Array;
  /** The gap over Δs, and the change of the miss over Δs. */
  quotient: Z;
}

/** What the quotient does as Δs runs down its notches. */
export type Approach = 'equals' | 'tends' | 'jumps' | 'cannot-tell';

/** The curves are at `x`, which is the mesh or a part of it. */
export interface Shots {
  kind: 'shots';
  x: Float64Array;
  u: Float64Array;
  ds: number;
  /** Each is absent if it cannot be integrated to the far end. */
  nearby?: Nearby;
  truth?: Z;
  /** The z that the method's rule takes in place of the true one. */
  instead?: Z & { rule: RuleName };
  /** The second shot and its quotient at the largest Δs, which the axes must hold. */
  widest?: Nearby;
  approach: Approach;
  stretch?: Stretch;
}

export type Sensitivity = Shots | { kind: 'unfinished' };

const MOST_DRAWN = 401;

/** The largest Δs is lowered, at most so often, until its quotient is within this share of z's height from z. */
const WIDEST = { tries: 6, share: 0.6 };

/** The quotient tends to z if the notches bring it this much nearer. They lower Δs far more. */
const NEARER = 0.1;

/** 1, 2, 5, 10, 20, … for the rungs 0, 1, 2, 3, 4, …, and so on downward. */
const rungValue = (rung: number): number => Number(`${[1, 2, 5][((rung % 3) + 3) % 3]}e${Math.floor(rung / 3)}`);

function drawn(values: Float64Array): Float64Array {
  const count = Math.min(values.length, MOST_DRAWN);
  return Float64Array.from({ length: count }, (_, j) => values[Math.round((j * (values.length - 1)) / (count - 1))]);
}

/** Shot k, a shot beside it, and z, all on the run's own mesh and by its integrator. It pauses between shots. */
export function* sensitivity(task: Task, request: SensitivityRequest): Generator<Sensitivity | undefined> {
  const { slope, firstSlope, notch, notches, projects } = request;
  const { problem, settings } = task;
  const { f, fqp, linear, jumps } = problem.equation;
  const setup = setupOf(task);
  const shoot = shooter(problem, setup);

  /** The next shot reuses a trajectory's z, so what is drawn of it is taken at once. */
  function* tryShot(field: Field, from: number): Generator<undefined, Trajectory | undefined> {
    yield;
    try {
      const trajectory = shoot(field, from);
      return { ...trajectory, u: drawn(trajectory.u), z: drawn(trajectory.z) };
    } catch (error) {
      if (error instanceof Breakdown) return undefined;
      throw error;
    }
  }
  const zOf = (shot: Trajectory | undefined): Z | undefined => shot && { z: shot.z, l: shot.l };

  // Without q and p, its z is Picard's.
  const shot = yield* tryShot(f, slope);
  if (!shot) return yield { kind: 'unfinished' };
  const { u, miss } = shot;
  const truth = zOf(yield* tryShot(fqp, slope));

  function* nearbyAt(rung: number): Generator<undefined, Nearby | undefined> {
    const ds = rungValue(rung);
    const other = yield* tryShot(f, slope + ds);
    const z = other?.u.map((value, i) => (value - u[i]) / ds);
    return other && z && { u: other.u, quotient: { z, l: (other.miss - miss) / ds } };
  }
  const guide = truth ?? shot;
  const height = maxAbs(guide.z);
  const offBy = (nearby: Nearby | undefined): number => (nearby ? maxDistance(nearby.quotient.z, guide.z) : Infinity);

  // At its widest, the gap is about twice as tall as the shot, or as the step that it needs.
  const size = Math.max(rangeOf(u), Math.abs(miss / shot.l) * maxAbs(shot.z) || 0);
  const tall = size > ROUND_OFF * maxAbs(u) && size < Infinity ? size : maxAbs(u) || 1;
  let top = Math.round(3 * Math.log10((2 * tall) / height));
  let widest = yield* nearbyAt(top);
  for (let tries = 0; tries < WIDEST.tries && (truth ? offBy(widest) > WIDEST.share * height : !widest); tries++)
    widest = yield* nearbyAt((top -= tries + 1));
  const nearby = notch === 0 ? widest : yield* nearbyAt(top - notch);
  const narrowest = notch === notches ? nearby : yield* nearbyAt(top - notches);

  function approachOf(): Approach {
    if (!truth || !widest || !narrowest) return 'cannot-tell';
    if (linear && offBy(narrowest) < 1e-4 * height) return 'equals';
    if (offBy(narrowest) <= NEARER * offBy(widest)) return 'tends';
    return jumps ? 'jumps' : 'cannot-tell';
  }

  const rule = uses(settings.method, 'linearization') ? settings.linearization : 'newton';
  const keepsFirst = rule === 'constant-slope' && slope !== firstSlope;
  const other = rule === 'picard' ? zOf(shot) : keepsFirst ? zOf(yield* tryShot(fqp, firstSlope)) : undefined;
  const stretch = projects ? yield* stretchOf(task, slope, firstSlope) : undefined;
  yield {
    kind: 'shots',
    x: drawn(setup.mesh.x),
    u,
    ds: rungValue(top - notch),
    nearby,
    truth,
    instead: other && { ...other, rule },
    widest,
    approach: approachOf(),
    stretch: stretch && { ...stretch, z: drawn(stretch.z), y: drawn(stretch.y) },
  };
}

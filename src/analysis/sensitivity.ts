import { Breakdown } from '../methods/breakdown';
import { uses } from '../methods/catalog';
import { setupOf, type Task } from '../methods/run';
import { shooter, type Trajectory } from '../methods/trajectory';
import type { Field } from '../numerics/problem';
import { maxAbs } from '../numerics/vectors';
import { drawn, gapAt, openingOf, type Gap, type Notch, type Z } from './gap';
import { stretchOf, type Stretch } from './stretch';

export interface SensitivityRequest extends Notch {
  /** The free values of iterate k and of iterate 0. */
  slope: number;
  firstSlope: number;
  /** Whether the method projects this shot. */
  projects: boolean;
}

export interface Shots extends Gap {
  stretch?: Stretch;
}

export type Sensitivity = Shots | { kind: 'unfinished' };

/** Shot k, a shot beside it, and z, all on the run's own mesh and by its integrator. It pauses between shots. */
export function* sensitivity(task: Task, request: SensitivityRequest): Generator<Sensitivity | undefined> {
  const { slope, firstSlope, projects } = request;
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

  function* beside(ds: number): Generator<undefined, { u: Float64Array; l: number } | undefined> {
    const other = yield* tryShot(f, slope + ds);
    return other && { u: other.u, l: (other.miss - miss) / ds };
  }
  const largest = openingOf(u, (truth ?? shot).z, Math.abs(miss / shot.l) * maxAbs(shot.z) || 0);
  const gap = yield* gapAt({ u, truth, largest, linear, jumps, beside }, request);

  const rule = uses(settings.method, 'linearization') ? settings.linearization : 'newton';
  const keepsFirst = rule === 'constant-slope' && slope !== firstSlope;
  const other = rule === 'picard' ? zOf(shot) : keepsFirst ? zOf(yield* tryShot(fqp, firstSlope)) : undefined;
  const stretch = projects ? yield* stretchOf(task, slope, firstSlope) : undefined;
  yield {
    kind: 'shots',
    x: drawn(setup.mesh.x),
    u,
    ...gap,
    truth,
    instead: other && { ...other, rule },
    stretch: stretch && { ...stretch, z: drawn(stretch.z), y: drawn(stretch.y) },
  };
}

import { inOrderOf, type Course } from '../numerics/course';
import { slopeAtStart } from '../numerics/differences';
import type { Steps } from '../numerics/dormandPrince';
import { freeValue } from '../numerics/problem';
import { last } from '../numerics/vectors';
import type { Collocated } from './collocation';
import type { Hatted } from './galerkin';
import type { Segmented } from './multipleShooting';

/** On a finer mesh, slopes would double the memory and the results of a run that is large already. */
export const MOST_POINTS_WITH_SLOPES = 10_001;

/** A copy of an integrator's slopes for an iterate to keep, unless the mesh is too fine. */
export const keptSlopes = (v: Float64Array): Float64Array | undefined =>
  v.length <= MOST_POINTS_WITH_SLOPES ? v.slice() : undefined;

export interface Drawn {
  u: Float64Array;
}

/** One share of a step: the norm of the residual that it leaves, or NaN, and its curve if it was rejected and kept. */
export interface Try<Shape> {
  norm: number;
  shape?: Shape;
}

/** The tries are of the shares 1, ½, ¼, …, and the last was taken. `before` is the norm that they had to get under. */
export interface Damping<Shape = unknown> {
  before: number;
  tries: Try<Shape>[];
  share: number;
}

export interface Damped<Shape = unknown> {
  /** Of the step from this iterate, once a damped run has taken it. */
  damping?: Damping<Shape>;
}

/** The share t that was taken of the step from an iterate. */
export const shareOf = ({ damping }: Damped): number => damping?.share ?? 1;

/** Whether the share that was taken lowered the residual. */
export const fell = ({ before, tries }: Damping): boolean => last(tries).norm < before;

/** An iterate of a method that corrects a whole curve. */
export interface Curve extends Damped<Drawn> {
  u: Float64Array;
  /** The largest entry of the full correction that led here, which the guess does not have. */
  step: number | undefined;
  /** The largest |u'' − f| at the inner points, by differences. NaN if f has no value at one. */
  residual: number;
}

/** An iterate of a method that shoots: the trajectory from the free value s at one end, and its miss E at the other. */
export interface Shot extends Damped<Drawn> {
  /** NaN, like the miss, from the point on where the trajectory failed. */
  u: Float64Array;
  /** The integrator's own u'. */
  slopes?: Float64Array;
  /** Of an integrator that chooses them. */
  steps?: Steps;
  slope: number;
  miss: number;
}

/** L y = −G as a student writes it. It is kept only on meshes small enough to show it. */
export interface WrittenSystem {
  rows: number[][];
  rhs: number[];
  /** y as the method computes it, unless L is singular or y overflows. */
  solution?: number[];
}

export interface Relaxed extends Curve {
  kind: 'relaxed';
  system: WrittenSystem | undefined;
}

/** The curve particular + weight · homogeneous, where the weight removes the particular solution's miss. */
export interface Superposition {
  particular: Float64Array;
  homogeneous: Float64Array;
  miss: number;
  l: number;
  weight: number;
  /** Of an integrator that chooses them. Both solutions take the same. */
  steps?: Steps;
}

export interface Superposed extends Curve {
  kind: 'superposed';
  /** The guess's u', or else the integrator's own. */
  slopes?: Float64Array;
  /** What it was made from, unless it is the guess. */
  parts: Superposition | undefined;
}

/** A shot from which no step follows: the first of two starts, or one at which the method broke down. */
export interface Bare extends Shot {
  kind: 'bare';
}

export interface Aimed extends Shot {
  kind: 'aimed';
  /** The divisor of (51). */
  l: number;
}

export interface Bracketed extends Shot {
  kind: 'bracketed';
  /** The slopes whose midpoint comes next. The first misses on the same side as iterate 0. */
  bracket: [number, number];
}

export interface Projected extends Shot {
  kind: 'projected';
  projection: Float64Array;
  /** The three entries of the correction y nearest to the start, from there on. */
  correction: number[];
  /** The divisor with which shooting would get the same next slope. */
  l: number;
  system: WrittenSystem | undefined;
}

export type Iterate = Relaxed | Superposed | Bare | Aimed | Bracketed | Projected | Segmented | Collocated | Hatted;

export type AnyShot = Extract<Iterate, Shot>;

export const isShot = (iterate: Iterate): iterate is AnyShot => 'miss' in iterate;

/** The iterates that are shots: all of a method that shoots, and none of any other. */
export const shotsOf = (iterates: Iterate[]): AnyShot[] => iterates.filter(isShot);

/** What an iterate keeps of a trajectory. */
export const shotOf = ({ u, slopes, steps, slope, miss }: Shot): Shot => ({ u, slopes, steps, slope, miss });

export const bare = (shot: Shot): Bare => ({ kind: 'bare', ...shotOf(shot) });

/** The free value from which a trajectory would set out as an iterate does. */
export function freeValueAlong(course: Course, iterate: Iterate, h: number): number {
  if (isShot(iterate)) return iterate.slope;
  const u = inOrderOf(course, iterate.u);
  return freeValue(course.start, { u: u[0], v: slopeAtStart(u, course.sign * h) });
}

import type { Mesh } from './mesh';
import type { Condition, Ends } from './problem';

export type Direction = 'forward' | 'backward';

/** The two ends as a trajectory meets them. It meets the condition `start` at `from`, and aims at `target` at `to`. */
export interface Course {
  from: number;
  to: number;
  start: Condition;
  target: Condition;
  /** Of to − from. */
  sign: 1 | -1;
}

export const courseOf = ({ a, b, left, right }: Ends, direction: Direction): Course =>
  direction === 'forward'
    ? { from: a, to: b, start: left, target: right, sign: 1 }
    : { from: b, to: a, start: right, target: left, sign: -1 };

/** The index of the point that a course reaches after i of its N − 1 steps. */
export const indexAlong = ({ sign }: Course, N: number, i: number): number => (sign > 0 ? i : N - 1 - i);

/** Values at rising x in the order of a course, or the other way round. */
export const inOrderOf = ({ sign }: Course, values: Float64Array): Float64Array =>
  sign > 0 ? values : values.toReversed();

/** The mesh in the order of a course. Going backward, its h is negative. */
export const meshAlong = (course: Course, { x, h, N }: Mesh): Mesh => ({
  x: inOrderOf(course, x),
  h: course.sign * h,
  N,
});

/** That of a task or a job. */
export const courseFor = ({ problem, settings }: { problem: Ends; settings: { direction: Direction } }): Course =>
  courseOf(problem, settings.direction);

/** The miss for each unit by which u is off. */
export const missPerValue = ({ from, to, target }: Course): number =>
  Math.abs(target.alpha) + Math.abs(target.beta / (to - from));

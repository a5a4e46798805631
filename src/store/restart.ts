import { freeValueAlong, type Iterate } from '../methods/iterates';
import { courseFor } from '../numerics/course';
import { interpolate, uniformMesh } from '../numerics/mesh';
import { valueAt } from '../numerics/piecewise';
import { freeValueOf, type Solution } from '../reference/types';
import { throughText } from '../scene/curve';
import { written, type Patch } from '../scene/keys';
import { uses, type MethodName } from '../methods/catalog';
import { choose } from './editing';
import type { Result } from '../solve/result';

/** A guess keeps this many values at the most, so that the link stays short enough to send. */
const GUESS_POINTS = 201;

function guessFrom({ job: { problem, settings } }: Result, curve: (x: number) => number, digits: number): Patch {
  const { x } = uniformMesh(problem.a, problem.b, Math.min(settings.N, GUESS_POINTS));
  return { guess: throughText(x.map(curve), digits) };
}

/** Makes an iterate the start of a method, which may be of the other family. */
export function startFrom(result: Result, iterate: Iterate, method: MethodName): void {
  const { x } = result.history;
  const { u } = iterate;
  const free = freeValueAlong(courseFor(result.job), iterate, x[1] - x[0]);
  const start = uses(method, 'guess') ? guessFrom(result, (at) => interpolate(x, u, at), 12) : { slope: String(free) };
  choose({ method, ...start });
}

/** A value just below a root and one just above, in few digits, given its distances from the other roots. */
export function besideRoot(root: number, distances: number[]): string[] {
  const room = Math.min(Math.abs(root) || 1, ...distances.filter(Boolean)) / 300;
  const digits = Math.max(1, Math.min(15, 2 + Math.ceil(Math.log10((Math.abs(root) || room) / room))));
  return [root - room / 2, root + room].map((value) => written(value, digits));
}

/** Starts the method close enough to a solution to reach it, yet with a step or two left to watch. */
export function startNear(result: Result, solution: Solution, others: Solution[]): void {
  const { settings } = result.job;
  const course = courseFor(result.job);
  if (uses(settings.method, 'guess')) return choose(guessFrom(result, (at) => valueAt(solution.curve, at), 3));
  const root = freeValueOf(course, solution);
  const distances = others.map((other) => Math.abs(freeValueOf(course, other) - root));
  const [low, high] = besideRoot(root, distances);
  choose(uses(settings.method, 'slope2') ? { slope: low, slope2: high } : { slope: low });
}

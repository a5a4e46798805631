import { compile } from '../expression/compile';
import { formulaGuess, polylineGuess } from '../methods/guess';
import type { Task } from '../methods/run';
import type { Guess } from '../methods/types';
import type { Ends, Problem } from '../numerics/problem';
import type { CurveSource, Job, ProblemSource } from '../scene/job';

export function problemOf({ f, fqp, values, mentions, linear, a, b, left, right }: ProblemSource): Problem {
  return { a, b, left, right, equation: { f: compile(f, values), fqp: compile(fqp, values), mentions, linear } };
}

export const curveOf = (source: CurveSource, ends: Ends): Guess =>
  'through' in source ? polylineGuess(ends, source.through) : formulaGuess(compile(source.formula, source.values));

export const taskOf = ({ problem, settings, guess }: Job): Task => ({
  problem: problemOf(problem),
  settings,
  guess: guess && curveOf(guess, problem),
});

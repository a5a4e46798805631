import type { Problem } from '../numerics/problem';
import { Budget } from './budget';
import { solutionOf } from './collection';
import { breaksWith } from './firstMesh';
import { evenBreaks, fittedGrid } from './grid';
import { landmarksOf } from './landmarks';
import { withTails } from './tail';
import type { Solution } from './types';
import { isAccurate, verified } from './verify';
import { newWorkspace } from './workspace';

const PIECES = 64;
const MOST_PIECES = 1000;
const EVALUATIONS = 5e5;
/** In arithmetic operations: a fifth of what a whole search may do. */
const MOST_WORK = 1e9;

/** The solution that Newton's method reaches from one curve, if it reaches one that can be confirmed. */
export function solveFrom(problem: Problem, curve: (x: number) => number): Solution | undefined {
  const work = newWorkspace(new Budget(MOST_WORK, problem.equation.outline.cost));
  const landmarks = landmarksOf(work.budget, problem);
  if (!landmarks.complete) return undefined;
  const breaks = breaksWith(problem, evenBreaks(problem.a, problem.b, PIECES), landmarks.at);
  work.budget.allow(EVALUATIONS);
  const plain = verified(work, problem, fittedGrid(breaks, curve), MOST_PIECES + landmarks.at.length);
  if (typeof plain === 'string') return undefined;
  const result = withTails(work, problem, plain);
  return isAccurate(result) ? solutionOf(result, 0) : undefined;
}

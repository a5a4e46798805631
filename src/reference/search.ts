import type { Problem } from '../numerics/problem';
import { resolve } from './adapt';
import { isAmong, solutionOf } from './collection';
import { isContinuum } from './continuum';
import { allow, exhausted } from './effort';
import { curveOf } from './grid';
import { firstStages, furtherStages, type Hints, type Stage } from './stages';
import type { Reference, Solution } from './types';
import { isAccurate, isSingular, verified, type Verified } from './verify';

const MOST_SOLUTIONS = 40;
const MOST_MILLISECONDS = 3500;

/** Looks for every solution. Yields what is known whenever that grows, and nothing where it may be interrupted. */
export function* search(problem: Problem, hints: Hints = {}): Generator<Reference | undefined, Reference> {
  const began = performance.now();
  const found: Solution[] = [];
  let sensitive = false;
  const known = (): Reference => ({
    outcome: found.length > 0 ? 'found' : 'none-found',
    solutions: [...found],
    sensitive,
  });
  const continuum: Reference = { outcome: 'continuum', solutions: [] };
  const formsFamily = (around?: Verified): boolean => {
    allow(5e5, began + MOST_MILLISECONDS);
    return isContinuum(problem, around?.grid, around?.fine.size || undefined);
  };

  /** True if the solutions turn out to form a family. */
  function* explore(stages: Iterable<Stage>): Generator<Reference | undefined, boolean> {
    for (const { budget, pieces, starts } of stages) {
      allow(budget, began + MOST_MILLISECONDS);
      for (const start of starts()) {
        // Most later starts lead back to a known solution, which a rough solve shows at a fraction of the cost.
        const rough = start && found.length > 0 ? resolve(problem, start, 1e-7, pieces) : undefined;
        const candidate =
          found.length === 0 ? start : rough && !isAmong(curveOf(rough), found, 1e-4 * rough.size) ? rough : undefined;
        const result = candidate && verified(problem, candidate, pieces);
        if (result && isSingular(result) && formsFamily(problem.equation.linear ? undefined : result)) return true;
        // A singular linear problem that has no family of solutions has none at all.
        sensitive ||= result !== undefined && !isAccurate(result) && !problem.equation.linear;
        const isNew =
          result &&
          isAccurate(result) &&
          !isAmong(result.curve, found, 1e-6 * result.fine.size + 30 * result.errorEstimate);
        if (isNew) {
          found.push(solutionOf(result, performance.now() - began));
          // A stage that keeps finding solutions earns its budget anew.
          allow(budget, began + MOST_MILLISECONDS);
        }
        yield isNew ? known() : undefined;
        if (found.length >= MOST_SOLUTIONS) return false;
        if (exhausted()) break;
      }
    }
    return false;
  }

  if (yield* explore(firstStages(problem, hints, found))) return continuum;
  if (found.length === 0 && formsFamily()) return continuum;
  if (problem.equation.linear || hints.quick) return known();
  return (yield* explore(furtherStages(problem, hints, found))) ? continuum : known();
}

/** The whole search, in one go. */
export function searchToEnd(problem: Problem, hints?: Hints): Reference {
  for (const steps = search(problem, hints); ;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

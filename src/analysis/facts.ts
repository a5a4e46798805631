import { run, type Task } from '../methods/run';
import type { Ending, OutcomeName } from '../methods/types';
import { shotsOf, type Iterate } from '../methods/iterates';
import { fixedValue } from '../numerics/problem';
import { last } from '../numerics/vectors';
import { searchToEnd } from '../reference/search';
import { measure } from '../findings/errors';

/** What a lesson may ask about a scene. */
export interface Facts {
  outcome: OutcomeName;
  steps: number;
  /** Whether the run ends at a trajectory that truly becomes infinite. */
  infinite?: boolean;
  /** Of each iterate; for the scalar page, x and F(x). */
  slopes: number[];
  misses: number[];
  /** For iterate 1: how far it is from the fixed values, and its residual. */
  endGap?: number;
  residual?: number;
  solutions?: number;
  /** Whether the search ran to its end, and the solutions are not a continuum. */
  counted?: boolean;
  /** Whether the run ends near a solution. */
  near?: boolean;
  /** The error of the last iterate. */
  error?: number;
}

export function factsOfRun({ iterates, ending }: { iterates: Iterate[]; ending: Ending }): Facts {
  return {
    outcome: ending.outcome,
    steps: iterates.length - 1,
    infinite: ending.outcome === 'blew-up' && ending.cause.kind === 'infinite',
    slopes: shotsOf(iterates).map(({ slope }) => slope),
    misses: shotsOf(iterates).map(({ miss }) => miss),
  };
}

export function factsOf(task: Task): Facts {
  const history = run(task);
  const { solutions, search, outcome } = searchToEnd(task.problem);
  const second = history.iterates.at(1);
  const gaps = second && [
    second.u[0] - (fixedValue(task.problem.left) ?? NaN),
    last(second.u) - (fixedValue(task.problem.right) ?? NaN),
  ];
  const errors = measure(history, solutions);
  return {
    ...factsOfRun(history),
    endGap: gaps && Math.hypot(...gaps),
    residual: second && 'residual' in second ? second.residual : undefined,
    solutions: solutions.length,
    counted: search !== 'cut-short' && outcome !== 'continuum',
    near: errors?.approaches,
    error: errors?.error(history.iterates.length - 1),
  };
}

import { run, type Task } from '../methods/run';
import { distanceLeft } from '../methods/stopping';
import type { OutcomeName, Settings } from '../methods/types';
import type { Field } from '../numerics/problem';
import type { Solution } from '../reference/types';
import { measure } from './errors';

export type Entrant = Pick<Settings, 'method' | 'linearization'>;

export interface Race extends Entrant {
  outcome: OutcomeName;
  artefact: boolean;
  /** For each iterate: its distance from the nearest solution, or else its miss or step. */
  errors: number[];
  /** For each iterate: the evaluations of f, q and p so far, counted as they happened. */
  evaluations: number[];
}

export function race(task: Task, entrant: Entrant, solutions: Solution[]): Race {
  const { equation } = task.problem;
  let count = 0;
  const counted =
    (field: Field, terms: number): Field =>
    (point) => {
      count += terms;
      field(point);
    };
  const problem = {
    ...task.problem,
    equation: { ...equation, f: counted(equation.f, 1), fqp: counted(equation.fqp, 3) },
  };
  const evaluations: number[] = [];
  const history = run({ ...task, problem, settings: { ...task.settings, ...entrant } }, () => evaluations.push(count));
  const measured = measure(history, solutions, task.settings.tol);
  return {
    ...entrant,
    outcome: history.ending.outcome,
    artefact: measured?.artefact ?? false,
    errors: history.iterates.map((iterate, k) => (measured ? measured.error(k) : distanceLeft(iterate))),
    evaluations: history.iterates.map((_, k) => evaluations[k] ?? count),
  };
}

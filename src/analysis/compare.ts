import { run, varied, type Task } from '../methods/run';
import type { Variant } from '../methods/catalog';
import type { OutcomeName } from '../methods/types';
import type { Field } from '../numerics/problem';
import type { Solution } from '../reference/types';
import { measure, type Errors } from '../findings/errors';
import type { SearchFinding } from '../findings/search';

/** Where an entrant ends. All but `failed` have met their stopping rule. */
export type Standing = 'near' | 'far' | 'unchecked' | 'failed';

/** What the search has come to. */
export interface Known<S = Solution> {
  solutions: S[];
  search: SearchFinding;
}

export interface Race extends Variant {
  outcome: OutcomeName;
  standing: Standing;
  /** For each iterate: its distance from the nearest solution, or else its miss or step. */
  errors: number[];
  /** For each iterate: the evaluations of f, q and p so far, counted as they happened. */
  evaluations: number[];
}

interface Ran {
  ending: { outcome: OutcomeName };
  distances: number[];
}

type Measured = Pick<Errors, 'approaches' | 'noise' | 'error'> | undefined;

function standingOf({ ending, distances }: Ran, measured: Measured, { kind }: SearchFinding): Standing {
  if (ending.outcome !== 'converged') return 'failed';
  if (measured?.approaches) return 'near';
  // The entrant may have found what the search did not get to.
  const complete = kind === 'unique' || kind === 'some';
  return complete && measured && measured.error(distances.length - 1) > measured.noise ? 'far' : 'unchecked';
}

/** All of a race but its entrant and its cost. */
export const finishOf = (
  ran: Ran,
  measured: Measured,
  search: SearchFinding,
): Pick<Race, 'outcome' | 'standing' | 'errors'> => ({
  outcome: ran.ending.outcome,
  standing: standingOf(ran, measured, search),
  errors: ran.distances.map((distance, k) => (measured ? measured.error(k) : distance)),
});

export function race(task: Task, entrant: Variant, known: Known): Race {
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
  const history = run({ ...varied(task, entrant), problem }, { onIterate: () => evaluations.push(count) });
  return {
    ...entrant,
    ...finishOf(history, measure(history, known.solutions), known.search),
    evaluations: history.iterates.map((_, k) => evaluations[k] ?? count),
  };
}

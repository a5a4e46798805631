import { catalog } from '../methods/catalog';
import { polylineGuess } from '../methods/guess';
import { run, varied, type Task } from '../methods/run';
import type { Solution } from '../reference/types';
import { tryInTurn } from './adjustments';
import { kindsOfRemedy, lastResorts, type Remedy } from './candidates';
import { measure } from './errors';
import { SYSTEM_MESH_SHARE, type Allowance } from './trials';

function works(task: Task, { change, guess }: Remedy, solutions: Solution[]): boolean {
  const start = guess === 'default' ? undefined : guess ? polylineGuess(task.problem, guess) : task.guess;
  const history = run({ ...varied(task, change), guess: start });
  return history.ending.outcome === 'converged' && measure(history, solutions)?.approaches === true;
}

/** Tries changes to a run that found no solution. */
export function* remedies(task: Task, solutions: Solution[], allowance: Allowance): Generator<Remedy | undefined> {
  const share = catalog[task.settings.method].stepsAsSystem ? SYSTEM_MESH_SHARE : 1;
  const failure = {
    ...task,
    history: run(task),
    solutions,
    allowance: { ...allowance, N: Math.ceil(share * allowance.N) },
  };
  const kinds = kindsOfRemedy.map((candidates) => () => candidates(failure));
  yield* tryInTurn(
    task.settings,
    kinds,
    () => lastResorts(failure),
    (remedy) => works(task, remedy, solutions),
  );
}

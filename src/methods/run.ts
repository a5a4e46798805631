import { uniformMesh } from '../numerics/mesh';
import type { Problem } from '../numerics/problem';
import { withScratch } from '../numerics/scratch';
import { bisection } from './bisection';
import { Breakdown } from './breakdown';
import { derivativeFree } from './derivativeFree';
import { lineGuess } from './guess';
import { linearShooting } from './linearShooting';
import { projection } from './projection';
import { relaxation } from './relaxation';
import { rules } from './rules';
import { secant } from './secant';
import { shooting } from './shooting';
import { endingOf, type Stopping } from './stopping';
import type { Ending, Guess, History, Iterate, Method, MethodName, Settings, Setup } from './types';

const methods: Record<MethodName, Method> = {
  relaxation,
  'linear-shooting': linearShooting,
  shooting,
  projection,
  'derivative-free': derivativeFree,
  secant,
  bisection,
};

/** All that a run needs. */
export interface Task {
  problem: Problem;
  settings: Settings;
  guess?: Guess;
}

export function setupOf({ problem, settings, guess = lineGuess(problem) }: Task): Setup {
  const mesh = uniformMesh(problem.a, problem.b, settings.N);
  return { ...settings, mesh, guess, rule: rules[settings.linearization] };
}

/** Takes iterates until there is a reason to stop. Failure is a result, not an exception. */
export function collect<T extends Iterate>(
  source: Iterable<T>,
  stopping: Stopping,
  onIterate?: (k: number) => void,
): { iterates: T[]; ending: Ending } {
  const iterates: T[] = [];
  try {
    for (const iterate of source) {
      iterates.push(iterate);
      onIterate?.(iterates.length - 1);
      const ending = endingOf(iterates, stopping);
      if (ending) return { iterates, ending };
    }
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    if (error.unfinished) iterates.push(error.unfinished as T);
    return { iterates, ending: error.ending };
  }
  throw new Error('The method stopped without a reason.');
}

/** Runs any method to its end, keeping every iterate. */
export function run(task: Task, onIterate?: (k: number) => void): History {
  const start = performance.now();
  const setup = setupOf(task);
  const outcome = withScratch(() => collect(methods[setup.method](task.problem, setup), setup, onIterate));
  return { ...outcome, x: setup.mesh.x, milliseconds: performance.now() - start };
}

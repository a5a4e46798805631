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
import { endingOf } from './stopping';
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

/** Runs any method to its end, keeping every iterate. Failure is a result, not an exception. */
export const run = (task: Task, onIterate?: (k: number) => void): History =>
  withScratch(() => iterate(task, onIterate));

function iterate(task: Task, onIterate?: (k: number) => void): History {
  const start = performance.now();
  const setup = setupOf(task);
  const iterates: Iterate[] = [];
  const finish = (ending: Ending): History => ({
    x: setup.mesh.x,
    iterates,
    ending,
    milliseconds: performance.now() - start,
  });
  try {
    for (const next of methods[setup.method](task.problem, setup)) {
      iterates.push(next);
      onIterate?.(iterates.length - 1);
      const ending = endingOf(iterates, setup);
      if (ending) return finish(ending);
    }
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    if (error.unfinished) iterates.push(error.unfinished);
    return finish(error.ending);
  }
  throw new Error(`${setup.method} stopped without a reason`);
}

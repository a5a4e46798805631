import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { SystemSettings, SystemTask } from '../../methods/general/types';
import type { SystemSolution } from '../../reference/general/types';
import { measureSystem } from './errors';
import { leewayIn } from './leeway';
import { withCut } from './otherCuts';
import { guessOfSketch, type Sketch } from './sketch';
import { asTaught } from './taught';

/** A change of settings. It is offered only once the run has been seen to converge with it, to a true solution. */
export interface SystemRemedy {
  change: Partial<SystemSettings & { cut: number }>;
  /** What takes the place of the scene's guess. A sketch also sets where the constants start. */
  guess?: 'default' | Sketch;
}

export function remedied(task: SystemTask, { change: { cut, ...change }, guess }: SystemRemedy): SystemTask {
  const system = cut === undefined ? task.system : withCut(task.system, cut);
  const varied = { ...variedSystem(task, change), system };
  if (!guess) return varied;
  if (guess === 'default') return { ...varied, guess: undefined };
  return { ...varied, system: { ...system, constants: guess.constants }, guess: guessOfSketch(system, guess) };
}

/** The one of the solutions near which a run converges with a remedy, if it does. */
export function reachedWith(
  task: SystemTask,
  remedy: SystemRemedy,
  solutions: SystemSolution[],
): SystemSolution | undefined {
  const changed = remedied(task, remedy);
  const { system } = changed;
  const history = runSystem(changed);
  if (history.ending.outcome !== 'converged') return undefined;
  const taught = asTaught({ solutions }, system).solutions;
  const errors = measureSystem(system, history, taught, { leewayOf: leewayIn(system) });
  return errors?.approaches ? solutions[taught.indexOf(errors.nearest)] : undefined;
}

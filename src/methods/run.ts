import { uniformMesh } from '../numerics/mesh';
import type { Problem } from '../numerics/problem';
import { Workspace } from '../numerics/workspace';
import { Breakdown } from './breakdown';
import { catalog } from './catalog';
import type { Gauge } from './gauges';
import { lineGuess } from './guess';
import type { Bare, Iterate } from './iterates';
import { Halt, iterateToEnd } from './loop';
import { postmortem } from './postmortem';
import { rules } from './rules';
import type { Stopping } from './stopping';
import { methods } from './table';
import type { Ending, Guess, History, Iteration, Settings, Setup } from './types';

/** All that a run needs. */
export interface Task {
  problem: Problem;
  settings: Settings;
  guess?: Guess;
}

export const varied = (task: Task, change: Partial<Settings>): Task => ({
  ...task,
  settings: { ...task.settings, ...change },
});

/** An iterate of a task's method, on the mesh x, as the start of another run. */
export const guessAlong = ({ settings }: Task, iterate: Iterate, x: Float64Array): Guess =>
  methods[settings.method].asGuess(iterate, x);

export function setupOf({ problem, settings, guess = lineGuess(problem) }: Task, workspace = new Workspace()): Setup {
  const mesh = uniformMesh(problem.a, problem.b, settings.N);
  return { ...settings, mesh, guess, workspace, rule: rules[settings.linearization] };
}

/** The loop, for the iterates of one second-order equation. */
export function collect<I extends Iterate>(
  source: Iterable<I>,
  gauge: Gauge<NoInfer<I> | Bare>,
  stopping: Stopping,
  onIterate?: (k: number) => void,
): Iteration<I | Bare> {
  // A method breaks down only at an iterate of its own.
  const Failure = Breakdown as new (ending: Ending) => Halt<Ending, I | Bare>;
  return iterateToEnd<I | Bare, Ending>(source, gauge, stopping, Failure, onIterate);
}

export interface RunOptions {
  /** That of an earlier run, whose arrays this one then reuses. */
  workspace?: Workspace;
  onIterate?: (k: number) => void;
}

/** Runs any method to its end, keeping every iterate. */
export function run(task: Task, { workspace, onIterate }: RunOptions = {}): History {
  const start = performance.now();
  const setup = setupOf(task, workspace);
  const { iterates, gauge } = methods[setup.method];
  const iteration = collect(iterates(task.problem, setup), gauge, setup, onIterate);
  setup.workspace.reclaim();
  const ending = postmortem(task.problem, setup, iteration);
  const guess = catalog[setup.method].reshapesGuess ? setup.guess.u(setup.mesh) : undefined;
  return { ...iteration, ending, x: setup.mesh.x, guess, milliseconds: performance.now() - start };
}

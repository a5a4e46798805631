import { run, type Task } from '../methods/run';
import { distanceLeft } from '../methods/stopping';
import type { History, Settings } from '../methods/types';
import { freeValueOf, type Solution } from '../reference/types';
import { measure } from './errors';

/** A change of settings with which the run has been seen to converge to a true solution. */
export interface Remedy {
  change: Partial<Settings>;
  /** Whether the user's guess gives way to the default one. */
  dropGuess?: boolean;
}

export interface Allowance {
  N: number;
  max: number;
  work: number;
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function slopesToTry({ problem, settings }: Task, solutions: Solution[]): Remedy[] {
  const roots = solutions.slice(0, 2).map((solution) => freeValueOf(problem.left, solution));
  if (settings.method === 'bisection' || settings.method === 'secant') {
    return roots.flatMap((root) =>
      [1, 0.1, 0.01, 0.001].map((share) => {
        const width = share * (Math.abs(root) || 1);
        return { change: { slope: rounded(root - 0.9 * width, 4), slope2: rounded(root + width, 4) } };
      }),
    );
  }
  const smaller = [2, 10, 100].map((divisor) => rounded(settings.slope / divisor, 2));
  const near = roots.flatMap((root) => [1, 2, 3, 5].map((digits) => rounded(root, digits)));
  return [...new Set([...smaller, 0, ...near])].map((slope) => ({ change: { slope } }));
}

/** Families of remedies, the mildest first. Of each family, the first that works is offered. */
function families(task: Task, failed: History, solutions: Solution[], allowance: Allowance): Remedy[][] {
  const { method, linearization, N, max } = task.settings;
  const changes = (...list: Partial<Settings>[]): Remedy[] => list.map((change) => ({ change }));
  const { ending } = failed;
  const relaxes = method === 'relaxation' || method === 'linear-shooting';
  const ruled = relaxes || method === 'shooting' || method === 'projection';
  const closest = Math.min(...failed.iterates.map(distanceLeft));
  const longest = Math.min(allowance.max, Math.floor(allowance.work / N));
  const finer = [2, 10, 100]
    .map((factor) => factor * (N - 1) + 1)
    .filter((finer) => finer <= Math.min(allowance.N, allowance.work / max));
  const singularEnd = ending.outcome === 'undefined' && ending.singularEnd;
  return [
    ending.outcome === 'iteration-limit'
      ? changes(...[50, 200, 1000, 10_000].filter((more) => more > max && more <= longest).map((max) => ({ max })))
      : [],
    ending.outcome === 'stalled'
      ? changes(...[1, 3].map((room) => ({ tol: Number(`1e${Math.ceil(Math.log10(closest)) + room}`) })))
      : [],
    ruled ? changes({ linearization: 'newton' }, { linearization: 'constant-slope' }, { linearization: 'picard' }) : [],
    relaxes ? (task.guess ? [{ change: {}, dropGuess: true }] : []) : singularEnd ? [] : slopesToTry(task, solutions),
    [
      ...changes({ method: 'relaxation', linearization }, { method: 'relaxation', linearization: 'newton' }).slice(
        ruled ? 0 : 1,
      ),
      ...(task.guess && !relaxes
        ? [{ change: { method: 'relaxation', linearization: 'newton' } as const, dropGuess: true }]
        : []),
    ].filter(() => method !== 'relaxation'),
    method === 'shooting' ? [] : changes({ method: 'shooting', linearization: 'newton' }),
    singularEnd && method !== 'relaxation'
      ? changes({ integrator: 'semi-implicit-euler' }, { integrator: 'euler' })
      : [],
    ending.outcome === 'not-applicable' || singularEnd ? [] : changes(...finer.map((N) => ({ N }))),
  ];
}

/** Tries changes to a run that failed. Yields after each trial, with the remedy if the trial found one. */
export function* remedies(task: Task, solutions: Solution[], allowance: Allowance): Generator<Remedy | undefined> {
  for (const family of families(task, run(task), solutions, allowance)) {
    for (const remedy of family) {
      const settings = { ...task.settings, ...remedy.change };
      if (!remedy.dropGuess && JSON.stringify(settings) === JSON.stringify(task.settings)) continue;
      const history = run({ ...task, settings, guess: remedy.dropGuess ? undefined : task.guess });
      const works = history.ending.outcome === 'converged' && !measure(history, solutions, settings.tol)?.artefact;
      yield works ? remedy : undefined;
      if (works) break;
    }
  }
}

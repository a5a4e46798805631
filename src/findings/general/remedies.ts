import { uses } from '../../methods/catalog';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { SystemHistory, SystemSettings, SystemTask } from '../../methods/general/types';
import type { Settings } from '../../methods/types';
import type { SystemSolution } from '../../reference/general/types';
import * as shared from '../adjustments';
import { rounded } from '../located';
import type { Allowance } from '../trials';
import { measureSystem, rangesOf } from './errors';
import { leewayIn } from './leeway';
import { guessOfSketch, sketchesOf, startOfSolution, type Sketch } from './sketch';

/** A change of settings. It is offered only once the run has been seen to converge with it, to a true solution. */
export interface SystemRemedy {
  change: Partial<SystemSettings>;
  /** What takes the place of the scene's guess. A sketch also sets where the constants start. */
  guess?: 'default' | Sketch;
}

interface Failure extends SystemTask {
  history: SystemHistory;
  solutions: SystemSolution[];
  allowance: Allowance;
}

/** Changes of one kind that may help, the mildest first. */
type Candidates = (failure: Failure) => SystemRemedy[];

/** Meshes are tried up to this share of the finest allowed, which for a system takes seconds. */
const MESH_SHARE = 0.1;
const NEWTON = { method: 'relaxation', linearization: 'newton' } as const;

function tighterTolerances(failure: Failure, digitCounts: number[]): Partial<Settings>[] {
  const ranges = failure.solutions.flatMap(rangesOf).filter((range) => range > 0);
  const size = ranges.length > 0 ? Math.min(...ranges) : failure.settings.tol;
  return failure.history.ending.outcome === 'converged' ? shared.tolerancesFor(failure, size, digitCounts) : [];
}

const tighterTolerance: Candidates = (failure) =>
  shared.combined(tighterTolerances(failure, [4, 7, 10]), [{}, ...shared.longerRuns(failure)]);

const sketchesFor = ({ system, solutions }: Failure): Sketch[] =>
  solutions.slice(0, 2).flatMap((solution) => sketchesOf(system, solution));

const otherStart: Candidates = (failure) => {
  const { system, settings, solutions, history } = failure;
  if (history.ending.outcome === 'not-applicable' && history.ending.why !== 'one-sign') return [];
  if (uses(settings.method, 'guess'))
    return [...(failure.guess ? ['default' as const] : []), ...sketchesFor(failure)].map((guess) => ({
      change: {},
      guess,
    }));
  const roots = shared.atSingularEnd(history) ? [] : solutions.slice(0, 2).map((one) => startOfSolution(system, one));
  if (uses(settings.method, 'slope2')) {
    const brackets = roots.flatMap(([root]) => shared.bracketsAbout(failure, root));
    return brackets.map(({ slope, slope2 }) => ({ change: { start: [slope], slope2 } }));
  }
  const starts = roots.flatMap((root) => [1, 2, 3, 5, 8].map((digits) => root.map((s) => rounded(s, digits))));
  return starts
    .filter((start) => start.some((s, i) => s !== settings.start[i]))
    .map((start) => ({ change: { start } }));
};

const byRelaxation: Candidates = (failure) => {
  const { method, linearization } = failure.settings;
  return shared.toAnotherMethod<SystemRemedy>(failure, [
    ...shared.changes(uses(method, 'linearization') ? [{ ...NEWTON, linearization }, NEWTON] : [NEWTON]),
    ...(failure.guess && !uses(method, 'guess') ? [{ change: NEWTON, guess: 'default' as const }] : []),
  ]);
};

const kinds: Candidates[] = [
  shared.moreSteps,
  tighterTolerance,
  shared.looserTolerance,
  shared.otherRtol,
  shared.otherRule,
  otherStart,
  byRelaxation,
  shared.byShooting,
  shared.otherIntegrator,
  shared.fixedSteps,
  shared.finerMesh,
];

const lastResorts: Candidates = (failure) => [
  ...sketchesFor(failure).map((guess) => ({ change: NEWTON, guess })),
  ...shared.lastResortsWith(failure, tighterTolerances(failure, [4])),
];

function remedied(task: SystemTask, { change, guess }: SystemRemedy): SystemTask {
  const varied = variedSystem(task, change);
  if (!guess) return varied;
  if (guess === 'default') return { ...varied, guess: undefined };
  return {
    ...varied,
    system: { ...task.system, constants: guess.constants },
    guess: guessOfSketch(task.system, guess),
  };
}

/** Tries changes to a run that found no solution. */
export function* systemRemedies(
  task: SystemTask,
  solutions: SystemSolution[],
  allowance: Allowance,
): Generator<SystemRemedy | undefined> {
  const { system, settings } = task;
  const failure = {
    ...task,
    history: runSystem(task),
    solutions,
    allowance: { ...allowance, N: Math.ceil(MESH_SHARE * allowance.N) },
  };
  function works(remedy: SystemRemedy): boolean {
    const history = runSystem(remedied(task, remedy));
    if (history.ending.outcome !== 'converged') return false;
    return measureSystem(system, history, solutions, { leewayOf: leewayIn(system) })?.approaches === true;
  }
  const candidates = kinds.map((kind) => () => kind(failure));
  yield* shared.tryInTurn(settings, candidates, () => lastResorts(failure), works);
}

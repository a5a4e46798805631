import { uses } from '../../methods/catalog';
import { runSystem } from '../../methods/general/run';
import type { SystemHistory, SystemTask } from '../../methods/general/types';
import type { Settings } from '../../methods/types';
import type { SystemSolution } from '../../reference/general/types';
import * as shared from '../adjustments';
import { rounded } from '../located';
import { offered } from '../offers/table';
import { SYSTEM_MESH_SHARE, type Allowance } from '../trials';
import { arrivalOf } from './arrival';
import { rangesOf } from './errors';
import { eigenvalueOf, nearestMode, spaceOf } from './modes';
import { startsNearModeWith } from './modeStart';
import { otherCuts } from './otherCuts';
import { reachedWith, remedied, type SystemRemedy } from './remedy';
import { findingOfSystemRun } from './run';
import { sketchesOf, startOfSolution } from './sketch';
import { asTaught } from './taught';

interface Failure extends SystemTask {
  history: SystemHistory;
  solutions: SystemSolution[];
  /** Those of them that are worth starting near. */
  wanted: SystemSolution[];
  allowance: Allowance;
}

/** Changes of one kind that may help, the mildest first. */
type Candidates = (failure: Failure) => SystemRemedy[];

/** Other cuts lie this many times as far out. */
const SHORTER = [0.7, 0.5, 0.4, 0.3, 0.2, 0.1];
const LONGER = [2, 4, 8, 20];
const NEWTON = { method: 'relaxation', linearization: 'newton' } as const;

function tighterTolerances(failure: Failure, digitCounts: number[]): Partial<Settings>[] {
  const ranges = failure.solutions.flatMap(rangesOf).filter((range) => range > 0);
  const size = ranges.length > 0 ? Math.min(...ranges) : failure.settings.tol;
  return failure.history.ending.outcome === 'converged' ? shared.tolerancesFor(failure, size, digitCounts) : [];
}

const tighterTolerance: Candidates = (failure) =>
  shared.combined(tighterTolerances(failure, [4, 7, 10]), [{}, ...shared.longerRuns(failure)]);

const startsNear: Candidates = (failure) => {
  const { system, settings, wanted } = failure;
  if (uses(settings.method, 'guess'))
    return wanted.flatMap((solution) => sketchesOf(system, solution)).map((guess) => ({ change: {}, guess }));
  const roots = wanted.map((one) => startOfSolution(system, one));
  if (uses(settings.method, 'slope2')) {
    const brackets = roots.flatMap(([root]) => shared.bracketsAbout(failure, root));
    return brackets.map(({ slope, slope2 }) => ({ change: { start: [slope], slope2 } }));
  }
  const starts = roots.flatMap((root) => [1, 2, 3, 5, 8].map((digits) => root.map((s) => rounded(s, digits))));
  return starts
    .filter((start) => start.some((s, i) => s !== settings.start[i]))
    .map((start) => ({ change: { start } }));
};

const otherStart: Candidates = (failure) => {
  const { settings, history } = failure;
  if (history.ending.outcome === 'not-applicable' && history.ending.why !== 'one-sign') return [];
  if (!uses(settings.method, 'guess')) return shared.atSingularEnd(history) ? [] : startsWith(failure, {});
  return [...(failure.guess ? [{ change: {}, guess: 'default' as const }] : []), ...startsWith(failure, {})];
};

/** What grows toward an infinite end has less room to do so. */
const shorterCut: Candidates = ({ system }) => otherCuts(system, SHORTER).map((cut) => ({ change: { cut } }));

/** On the same number of points, or else with the same step. */
const longerCut: Candidates = ({ system, settings, allowance }) =>
  otherCuts(system, LONGER).flatMap((cut, i) => {
    const N = LONGER[i] * (settings.N - 1) + 1;
    return [
      { change: { cut } },
      ...(N <= allowance.N && N * settings.max <= allowance.work ? [{ change: { cut, N } }] : []),
    ];
  });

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
  ...offered('cure'),
  shared.looserTolerance,
  shared.otherRtol,
  shared.otherDamping,
  shared.otherRule,
  shorterCut,
  longerCut,
  otherStart,
  byRelaxation,
  shared.byShooting,
  shared.otherIntegrator,
  shared.fixedSteps,
  shared.finerMesh,
];

/** The starts near the solutions, with some other change. */
function startsWith(failure: Failure, change: SystemRemedy['change']): SystemRemedy[] {
  const { system, solutions, wanted } = failure;
  if (system.modes) return wanted.flatMap((mode) => startsNearModeWith(failure, change, mode, solutions));
  const changed = remedied(failure, { change });
  const starts = startsNear({
    ...failure,
    ...changed,
    wanted: asTaught({ solutions: wanted }, changed.system).solutions,
  });
  return starts.map((start) => ({ ...start, change: { ...change, ...start.change } }));
}

function lastResorts(failure: Failure): SystemRemedy[] {
  const cuts = [...shorterCut(failure), ...longerCut(failure)].map(({ change }) => change);
  const relaxed = failure.settings.method === NEWTON.method ? [] : cuts.map((change) => ({ ...NEWTON, ...change }));
  const usable = shared.atSingularEnd(failure.history) ? [] : cuts;
  return [
    ...[...usable, NEWTON, ...relaxed].flatMap((change) => startsWith(failure, change)),
    ...shared.lastResortsWith(failure, tighterTolerances(failure, [4])),
  ];
}

/** Tries changes to a run that found no solution. */
export function* systemRemedies(
  task: SystemTask,
  solutions: SystemSolution[],
  allowance: Allowance,
): Generator<SystemRemedy | undefined> {
  const { system, settings } = task;
  const history = runSystem(task);
  const end = history.iterates.at(-1);
  // A run whose eigenvalue has settled is not helped by being sent to another.
  const isSettled =
    end && system.modes && findingOfSystemRun(task, history).settled && arrivalOf(system, end, solutions);
  const own = isSettled ? spaceOf(nearestMode(system, end, solutions).mode, solutions) : solutions;
  const away = (one: SystemSolution): number => (system.modes ? Math.abs(eigenvalueOf(one) - eigenvalueOf(system)) : 0);
  const nearest = own.toSorted((one, other) => away(one) - away(other)).slice(0, 1);
  const failure = {
    ...task,
    history,
    solutions,
    wanted: [...new Set([...nearest, ...own])].slice(0, 2),
    allowance: { ...allowance, N: Math.ceil(SYSTEM_MESH_SHARE * allowance.N) },
  };
  const works = (remedy: SystemRemedy): boolean => {
    const reached = reachedWith(task, remedy, solutions);
    return reached !== undefined && own.includes(reached);
  };
  const candidates = kinds.map((kind) => () => kind(failure));
  yield* shared.tryInTurn(settings, candidates, () => lastResorts(failure), works);
}

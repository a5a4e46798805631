import { uses } from '../../methods/catalog';
import { runSystem } from '../../methods/general/run';
import { shoot } from '../../methods/general/trajectory';
import type { SystemTask } from '../../methods/general/types';
import { freeEntries, type Frame } from '../../numerics/general/system';
import { last, maxAbs } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { digitsInRange, rounded } from '../located';
import { arrivalOf } from './arrival';
import { bestFit, eigenvalueNoise, eigenvalueOf, eigenvalueReach, spaceOf } from './modes';
import { otherCuts } from './otherCuts';
import { remedied, type SystemRemedy } from './remedy';
import { findingOfSystemRun } from './run';
import { sketchesOf, startOfSolution } from './sketch';
import { asTaught, isInTeachingScale, scaledMode } from './taught';

/** How far from an eigenvalue a run starts, as shares of what is still near. The first leaves steps to watch. */
const OFFSETS = [0.3, 0.03, 1e-4];
/** The cut is tried this many times as far out. At −∞ the scale is set in the tail, which must not be too faint. */
const CUTS = [0.7, 0.5, 0.4, 0.3, 2, 4, 8];
/** A guess that is too large costs one step, while one that is too small throws the eigenvalue far off. */
const TOO_LARGE = 1e3;
/** A free value under this share of the largest starts at 0. */
const NEGLIGIBLE = 1e-12;

/** Of the modes of its eigenvalue, one that meets the scale's condition, if any does. */
const meetingTheScale = (frame: Frame, mode: SystemSolution, modes: SystemSolution[]): SystemSolution =>
  [mode, ...spaceOf(mode, modes)].find((one) => isInTeachingScale(one, frame)) ?? mode;

/** From a cut at −∞, a mode is as high as the trajectory with its eigenvalue gets. */
function inScaleOfRun({ system, settings }: SystemTask, mode: SystemSolution): SystemSolution {
  if (!system.infinite?.a) return mode;
  const free = freeEntries(system).map((entry) => (entry === system.size - 1 ? eigenvalueOf(mode) : 0));
  const [{ weight }] = bestFit(system, shoot(system, settings, free), [mode]).terms;
  return weight && Number.isFinite(weight) ? scaledMode(mode, weight) : mode;
}

/** Ever closer starts for the task's method near one of the modes. */
function startsNearMode(task: SystemTask, wanted: SystemSolution, modes: SystemSolution[]): SystemRemedy[] {
  const { system, settings } = task;
  const mode = inScaleOfRun(task, meetingTheScale(system, wanted, modes));
  const eigenvalue = eigenvalueOf(mode);
  const reach = Math.max(eigenvalueReach(wanted, modes), modes.length > 1 ? 0 : Math.abs(system.constants[0]) / 100);
  const beside = (share: number): number => {
    const value = eigenvalue + share * reach;
    return rounded(value, digitsInRange(value, Math.abs(share) * reach, 2));
  };
  if (uses(settings.method, 'guess')) {
    const sketches = sketchesOf(system, mode);
    const large = sketchesOf(system, scaledMode(mode, TOO_LARGE));
    const isShapely = (degree: number): boolean => degree >= 2 + modes.indexOf(wanted);
    return [
      ...sketches
        .filter(({ coefficients }) => isShapely(coefficients[0].length - 1))
        .map((one) => ({ ...one, constants: [beside(-OFFSETS[0])] })),
      ...[last(sketches), last(large)].flatMap((one) =>
        OFFSETS.slice(1).map((share) => ({ ...one, constants: [beside(-share)] })),
      ),
    ].map((guess) => ({ change: {}, guess }));
  }
  const least = NEGLIGIBLE * maxAbs(mode.values.map((column) => column[0]));
  const others = startOfSolution(system, mode)
    .slice(0, -1)
    .map((value) => (Math.abs(value) > least ? value : 0));
  if (uses(settings.method, 'slope2') && others.length === 0)
    return [...OFFSETS, 1].map((share) => ({ change: { start: [beside(-0.7 * share)], slope2: beside(share) } }));
  const digitsFor = (share: number): number => Math.round(2 - Math.log10(share));
  return OFFSETS.map((share) => ({
    change: { start: [...others.map((value) => rounded(value, digitsFor(share))), beside(-share)] },
  }));
}

/** Those starts, with some other change. */
export function startsNearModeWith(
  task: SystemTask,
  change: SystemRemedy['change'],
  mode: SystemSolution,
  modes: SystemSolution[],
): SystemRemedy[] {
  const changed = remedied(task, { change });
  const taught = asTaught({ solutions: modes }, changed.system).solutions;
  const starts = startsNearMode(changed, taught[modes.indexOf(mode)], taught);
  return starts.map((start) => ({ ...start, change: { ...change, ...start.change } }));
}

/** Whether a run gets to a mode's eigenvalue, although round-off may keep it from meeting its tolerance. */
function arrivesAt(task: SystemTask, start: SystemRemedy, mode: SystemSolution, modes: SystemSolution[]): boolean {
  const changed = remedied(task, start);
  const history = runSystem(changed);
  if (history.ending.outcome !== 'converged' && !findingOfSystemRun(changed, history).settled) return false;
  const taught = asTaught({ solutions: modes }, changed.system).solutions;
  const arrival = arrivalOf(changed.system, last(history.iterates), taught);
  return (
    arrival !== undefined &&
    Math.abs(arrival.eigenvalue.value - eigenvalueOf(mode)) <= arrival.eigenvalue.within + eigenvalueNoise(mode)
  );
}

/** The first start from which the task's method gets to a mode, at another cut if it must be. Else the plainest. */
export function* startNearMode(
  task: SystemTask,
  mode: SystemSolution,
  modes: SystemSolution[],
): Generator<undefined, SystemRemedy> {
  for (const change of [{}, ...otherCuts(task.system, CUTS).map((cut) => ({ cut }))])
    for (const start of startsNearModeWith(task, change, mode, modes)) {
      if (arrivesAt(task, start, mode, modes)) return start;
      yield;
    }
  return startsNearMode(task, mode, modes)[0];
}

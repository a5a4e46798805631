import type { SystemRemedy } from '../../findings/general/remedy';
import { likenessOf, likenessOfCurves, startOfSolution } from '../../findings/general/sketch';
import { uses, type MethodName } from '../../methods/catalog';
import type { Curves } from '../../methods/general/types';
import { freeEntries } from '../../numerics/general/system';
import { maxDistance } from '../../numerics/vectors';
import type { SystemSolution } from '../../reference/general/types';
import { sketchPatch } from '../../scene/general/sketch';
import type { SystemResult } from '../../solve/general/result';
import { systemLanes } from '../../worker/general/lanes';
import { choose } from '../editing';
import { isLocked } from '../panels';
import { besideRoot } from '../restart';
import { getState, notify } from '../state';
import { patchOfRemedy, startPatch } from './starting';

/** Makes an iterate the start of a method, which may be of the other family. As a guess it is sketched in polynomials. */
export function startFrom(result: SystemResult, iterate: Curves, method: MethodName): void {
  const { system } = result.job;
  if (uses(method, 'guess')) return choose({ method, ...sketchPatch(result, likenessOfCurves(system, iterate)) });
  const z = [...iterate.values.map((column) => column[0]), ...iterate.constants];
  choose({
    method,
    ...startPatch(
      result,
      freeEntries(system).map((entry) => z[entry]),
    ),
  });
}

/** A method is quick to slip to a neighbouring mode, so a worker tries the starts first. */
function startNearMode(result: SystemResult, mode: SystemSolution, others: SystemSolution[]): void {
  const modes = others.includes(mode) ? others : [mode, ...others];
  function start(remedy: SystemRemedy): void {
    if (getState().reading !== result.reading) return;
    const { cut, ...change } = remedy.change;
    const movesCut = cut !== undefined && !isLocked(getState(), 'cut');
    choose(patchOfRemedy(result, movesCut ? remedy : { ...remedy, change }));
    if (movesCut) notify(`The cut is now at ${cut}, where the method gets to this mode.`);
  }
  systemLanes.start.request(
    { name: 'modeStart', input: { job: result.job, modes, index: modes.indexOf(mode) } },
    { report: (remedy) => start(remedy as SystemRemedy), failed: (message) => notify(message, true) },
  );
}

/** Starts the method close enough to a solution to reach it, yet with a step or two left to watch. */
export function startNear(result: SystemResult, solution: SystemSolution, others: SystemSolution[]): void {
  const { system, settings } = result.job;
  if (system.modes) return startNearMode(result, solution, others);
  if (uses(settings.method, 'guess')) return choose(sketchPatch(result, likenessOf(system, solution)));
  const roots = startOfSolution(system, solution);
  const distances = others.map((other) => maxDistance(startOfSolution(system, other), roots));
  const pairs = roots.map((root) => besideRoot(root, distances));
  const isBracket = uses(settings.method, 'slope2') && roots.length === 1;
  const start = pairs.map(([low], i) => (roots[i] === 0 && !isBracket ? 0 : low));
  choose({ ...startPatch(result, start), ...(isBracket && { slope2: pairs[0][1] }) });
}

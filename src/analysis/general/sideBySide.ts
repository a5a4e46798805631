import { systemLimit } from '../../findings/general/limit';
import { inUnits, type Yardstick } from '../../findings/general/yardstick';
import { plainNoise, relativeNoise, SAMPLE_MARGIN } from '../../findings/noise';
import type { MethodName } from '../../methods/catalog';
import { boxAt, corrected } from '../../methods/general/box';
import { SystemBreakdown } from '../../methods/general/breakdown';
import { areWhole } from '../../methods/general/curves';
import { runSystem } from '../../methods/general/run';
import { variedSystem } from '../../methods/general/setup';
import type { Curves, SystemEnding, SystemTask } from '../../methods/general/types';
import { last, maxDistance } from '../../numerics/vectors';
import { endOf } from '../convergence';
import { COMPARED_STEPS, resting, STEPS_TO_LIMIT, type Dropout } from '../sideBySide';
import { disturbedTasks } from './disturbing';
import { pinned } from './settling';

/** One of two curves that a theorem says are the same. `noiseIn` gives its round-off, as the run amplifies it. */
interface Half {
  curves: Curves;
  noiseIn(yardstick: Yardstick): number;
}

/** There are halves or dropouts, never both. */
export interface Side {
  halves: Half[];
  dropouts: Dropout[];
}

/** The run's own tolerance has no part in a theorem. */
const stepping = (task: SystemTask, method: MethodName, max = COMPARED_STEPS): SystemTask =>
  variedSystem(task, { method, max, tol: 0 });

const droppedOut = (method: MethodName, outcome: SystemEnding['outcome'] | 'no-limit'): Side => ({
  halves: [],
  dropouts: [{ method, outcome: outcome === 'undefined' ? 'no-value' : outcome }],
});

const distanceIn = (yardstick: Yardstick, one: Curves, other: Curves | undefined): number =>
  other ? maxDistance(inUnits(yardstick, one), inUnits(yardstick, other)) : Infinity;

/** The share of a step that round-off in L takes. Its blocks I ± hA/2 keep only the first digits of A. */
const blockNoise = (N: number): number => SAMPLE_MARGIN * N * relativeNoise(1);

export function iteratesOf(given: SystemTask, method: MethodName): Side {
  const task = stepping(given, method);
  const { iterates, ending } = runSystem(task);
  const whole = iterates.filter(areWhole);
  // Iterate 0 is the same start in both methods, and alone proves nothing.
  if (whole.length < 2) return droppedOut(method, ending.outcome);
  const others = disturbedTasks(task).map((other) => runSystem(other).iterates);
  const halves = whole.map((curves, k) => ({
    curves,
    noiseIn(yardstick: Yardstick): number {
      const gaps = others.map((other) => distanceIn(yardstick, curves, other[k] ?? other.at(-1)));
      const way = whole.slice(0, k).reduce((sum, before, i) => sum + distanceIn(yardstick, before, whole[i + 1]), 0);
      const noise =
        SAMPLE_MARGIN * Math.max(...gaps) + blockNoise(task.settings.N) * way + plainNoise(inUnits(yardstick, curves));
      return Number.isNaN(noise) ? Infinity : noise;
    },
  }));
  return { halves: resting(halves, { ending }), dropouts: [] };
}

export function limitOf(given: SystemTask, method: MethodName): Side {
  const task = stepping(variedSystem(given, { linearization: 'newton' }), method, STEPS_TO_LIMIT);
  const { iterates, ending } = runSystem(task);
  const end = endOf(ending);
  const curves = end === 'failed' ? undefined : systemLimit(task, last(iterates));
  if (!curves) return droppedOut(method, end === 'rest' ? 'no-limit' : ending.outcome);
  return {
    halves: [{ curves, noiseIn: (yardstick) => pinned(task, curves, yardstick)?.noise ?? Infinity }],
    dropouts: [],
  };
}

/** P: the curves plus y, where L y = −G with the rule's A, and G is 0 but for the conditions. `first` is iterate 0. */
function project({ system, settings }: SystemTask, { values, constants, interval }: Curves, first: Curves): Curves {
  const curves = { values, constants, interval };
  const box = boxAt(system, settings, [first, curves], 1);
  box.G.fill(0, 0, -system.size);
  return corrected(system, curves, box.solve(curves));
}

/** Each of projection's trajectories projected once, and twice. */
export function projectionsOf(given: SystemTask): [Side, Side] {
  const task = stepping(given, 'projection');
  const { iterates, ending } = runSystem(task);
  const trajectories = iterates.filter(areWhole);
  const once: Half[] = [];
  const twice: Half[] = [];
  let { outcome } = ending;
  try {
    for (const trajectory of trajectories) {
      const curves = project(task, trajectory, trajectories[0]);
      const again = project(task, curves, trajectories[0]);
      const others = disturbedTasks(task).map((other) => project(other, curves, trajectories[0]));
      // The second projection corrects the round-off that the first left in the conditions.
      const left = (yardstick: Yardstick): number =>
        blockNoise(task.settings.N) * distanceIn(yardstick, trajectory, curves);
      const amplified = (yardstick: Yardstick): number =>
        SAMPLE_MARGIN * Math.max(...others.map((other) => distanceIn(yardstick, again, other)));
      once.push({ curves, noiseIn: (yardstick) => left(yardstick) + plainNoise(inUnits(yardstick, curves)) });
      twice.push({ curves: again, noiseIn: amplified });
    }
  } catch (error) {
    if (!(error instanceof SystemBreakdown)) throw error;
    outcome = error.ending.outcome;
  }
  return [
    once.length > 0 ? { halves: once, dropouts: [] } : droppedOut('projection', outcome),
    { halves: twice, dropouts: [] },
  ];
}

import { shareOf, shotsOf } from '../methods/iterates';
import { run, varied, type Task } from '../methods/run';
import type { History, Settings } from '../methods/types';
import { trailingDifference } from '../numerics/differences';
import { isFirstOrder } from '../numerics/integrators';

/** Where projection does not take the step that shooting takes from the same trajectory under the same rule. */
export interface ProjectionGap {
  /** Shooting's next free value, at each iterate k where the two differ noticeably. */
  steps: { k: number; shooting: number }[];
  /** The power of h with which the gap falls, unless finer meshes do not bear out what the schemes promise. */
  order: 1 | 2 | undefined;
}

/** A gap of this share of shooting's step shows in the digits of a caption. */
const NOTICEABLE = 0.01;

/** Two free values within this share of their size may differ by round-off alone. */
const ROUND_OFF = 1000 * Number.EPSILON;

/** The mesh points that may be spent on shooting: a millisecond or two. Later iterates are not looked at. */
const MOST_POINTS = 20_000;

/** The order is checked from this many steps on, where a problem that a figure can show is resolved. */
const FINE_STEPS = 400;

/** How far an observed order may fall short of the promised one. */
const ORDER_SLACK = 0.25;

/** The divisor l of the first step of a run with these settings. */
function firstDivisor(task: Task, change: Partial<Settings>): number {
  const first = run(varied(task, { ...change, max: 0 })).iterates.at(0);
  return first && 'l' in first ? first.l : NaN;
}

/** Nothing in the exact form of §5. Without u' in f, the choice of difference has no effect. */
function promisedOrder({ problem: { equation, left, right }, settings }: Task): 1 | 2 | undefined {
  const differsBy = (difference: Settings['difference']): boolean =>
    !equation.mentions.v || settings.difference === difference;
  const fixedValues = left.beta === 0 && right.beta === 0;
  if (settings.integrator === 'semi-implicit-euler' && differsBy(trailingDifference(settings.direction)) && fixedValues)
    return undefined;
  return !isFirstOrder(settings.integrator) && differsBy('central') ? 2 : 1;
}

/** Whether the gap of the divisors at one slope falls so fast. A kink or a singular end may slow it. */
function fallsWith(order: number, task: Task, slope: number): boolean {
  const steps = Math.max(FINE_STEPS, task.settings.N - 1);
  const [coarse, fine] = [steps + 1, 2 * steps + 1].map((N) =>
    Math.abs(firstDivisor(task, { N, slope }) / firstDivisor(task, { N, slope, method: 'shooting' }) - 1),
  );
  return Math.abs(Math.log2(coarse / fine) - order) <= ORDER_SLACK;
}

export function projectionGapOf(task: Task, { iterates }: History): ProjectionGap | undefined {
  const { linearization, N } = task.settings;
  const promised = promisedOrder(task);
  if (!promised || iterates.at(0)?.kind !== 'projected') return undefined;
  const shots = shotsOf(iterates).slice(0, 1 + MOST_POINTS / N);
  const takenAt = (k: number): number => shots[linearization === 'newton' ? k : 0].slope;
  let l = NaN;
  const steps = shots.slice(0, -1).flatMap(({ slope, miss }, k) => {
    if (k === 0 || linearization === 'newton') l = firstDivisor(task, { method: 'shooting', slope });
    const shooting = slope - miss / l;
    const least = Math.max(NOTICEABLE * Math.abs(miss / l), ROUND_OFF * Math.abs(shooting));
    return shareOf(shots[k]) === 1 && Math.abs(shots[k + 1].slope - shooting) > least ? { k, shooting } : [];
  });
  if (steps.length === 0) return undefined;
  return { steps, order: fallsWith(promised, task, takenAt(steps[0].k)) ? promised : undefined };
}

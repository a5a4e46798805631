import type { RootRun } from '../analysis/roots';
import { catalog, type MethodName, type Phase } from '../methods/catalog';
import type { SystemIterate } from '../methods/general/types';
import { shareOf, type Iterate } from '../methods/iterates';
import { residualOf } from '../numerics/segments';
import type { AppState, Position } from './state';

/** All that the player knows of a run. */
export interface Timeline {
  /** How many phases each iteration has. */
  phases: number[];
  /** How many phases of iteration 0 give nothing of the first step away. */
  given: number;
  /** What each iteration is called, where they are not counted. */
  names?: string[];
}

/** What the phases of a run depend on, whether its problem is scalar or general. */
interface Run {
  job: { settings: { method: MethodName } };
  history: { iterates: (Iterate | SystemIterate)[] };
  finding: object & { direct?: unknown };
  beside?: Run;
}

export const EMPTY_TIMELINE: Timeline = { phases: [1], given: 1 };

/** Whether an iterate has what a phase shows, even if no iterate follows it. */
const standsAlone: Record<Phase, (iterate: Iterate | SystemIterate) => boolean> = {
  element: () => true,
  residual: () => true,
  correction: () => true,
  damp: () => false,
  move: () => false,
  draw: () => true,
  miss: (iterate) =>
    'misses' in iterate ? iterate.misses.every(Number.isFinite) : 'miss' in iterate && Number.isFinite(iterate.miss),
  gaps: (iterate) => 'segments' in iterate && residualOf(iterate.segments).every(Number.isFinite),
  project: ({ kind }) => kind === 'projected',
  turn: () => false,
  assemble: () => true,
  solve: () => true,
};

/** A linear system that is solved once takes the places of iterates 0 and 1. Later ones only repeat its solution. */
const DIRECT = [
  { phase: 'assemble', name: 'Set up' },
  { phase: 'solve', name: 'Solve' },
] as const;

export function phasesOf({ job, finding, history: { iterates } }: Run, k: number): readonly Phase[] {
  if (finding.direct) return [DIRECT[Math.min(k, 1)].phase];
  const { phases } = catalog[job.settings.method];
  if (k < iterates.length - 1) return shareOf(iterates[k]) < 1 ? phases.toSpliced(-1, 0, 'damp') : phases;
  const last = iterates.at(-1);
  return last ? phases.filter((phase) => standsAlone[phase](last)) : phases.slice(0, 1);
}

function ownTimeline(result: Run): Timeline {
  const count = Math.max(1, result.history.iterates.length);
  if (result.finding.direct) {
    const names = DIRECT.slice(0, count).map(({ name }) => name);
    return { phases: names.map(() => 1), given: 1, names };
  }
  return {
    phases: Array.from({ length: count }, (_, k) => phasesOf(result, k).length),
    given: phasesOf(result, 0).includes('miss') ? 2 : 1,
  };
}

/** Of two runs side by side, it covers both. */
export function timelineOf(result: Run): Timeline {
  const own = ownTimeline(result);
  if (!result.beside) return own;
  const other = ownTimeline(result.beside);
  const length = Math.max(own.phases.length, other.phases.length);
  return {
    phases: Array.from({ length }, (_, k) => Math.max(own.phases[k] ?? 1, other.phases[k] ?? 1)),
    given: Math.min(own.given, other.given),
    names: other.names && own.names?.length === length ? own.names : undefined,
  };
}

/**
 * Where one run stands when the player is at its place in a timeline that may cover another run too. A run that has
 * ended stays at its end. One with fewer phases waits in its first, so that the two take their steps together.
 */
export function positionIn(
  result: Run,
  { timeline, player }: Pick<AppState, 'timeline'> & { player: Position },
): Position {
  const { phases } = ownTimeline(result);
  const last = phases.length - 1;
  if (player.k > last) return { k: last, phase: phases[last] - 1 };
  const waits = player.k < last ? Math.max(0, timeline.phases[player.k] - phases[player.k]) : 0;
  return { k: player.k, phase: Math.max(0, Math.min(player.phase - waits, phases[player.k] - 1)) };
}

/** An iterate of the Roots page shows its point, and then its line. */
export const rootTimeline = ({ iterates }: RootRun): Timeline => ({
  phases: iterates.map((_, k) => (k < iterates.length - 1 ? 2 : 1)),
  given: 1,
});

import { create } from 'zustand';
import type { Answer } from '../analysis/answer';
import type { Diagnosis } from '../findings/diagnosis';
import type { SystemDiagnosis } from '../findings/general/diagnosis';
import { asTaught } from '../findings/general/taught';
import type { Curves, SystemHistory } from '../methods/general/types';
import type { History } from '../methods/types';
import type { SystemReference, SystemSolution } from '../reference/general/types';
import type { Reference, Solution } from '../reference/types';
import type { Scene } from '../scene/keys';
import { readScene, type Reading } from '../scene/read';
import type { SystemResult } from '../solve/general/result';
import type { Result } from '../solve/result';
import { lagging } from './lagging';
import { EMPTY_TIMELINE, type Timeline } from './timeline';

export type Work =
  { state: 'idle' | 'running' | 'cancelled' } | { state: 'slow'; k: number } | { state: 'failed'; message: string };

export interface Search<Found = Solution> extends Omit<Reference, 'solutions'> {
  solutions: Found[];
  problemId: string;
  done: boolean;
  /** Set while a long search is under way: the share that it has done of the most work that it may do. */
  progress?: number;
  failure?: string;
}

export type SystemSearch = Search<SystemSolution> & SystemReference;

export interface Position {
  k: number;
  phase: number;
}

export interface Player extends Position {
  playing: boolean;
  /** Set while the phase is being animated. */
  animation?: { start: number; duration: number };
  /** Whether the later iterates are shown too, as they are while a start is being chosen by hand. */
  preview: boolean;
}

export interface AppState {
  reading: Reading;
  past: Scene[];
  future: Scene[];
  /** The run on show is in one of these two: that of a scalar problem, or of a general one. */
  result?: Result;
  system?: SystemResult;
  work: Work;
  /** The newest first. */
  searches: Search[];
  systemSearches: SystemSearch[];
  /** With what it was made from. */
  diagnosed?: { history: History; search: Search; diagnosis: Diagnosis };
  systemDiagnosed?: { history: SystemHistory; search: SystemSearch; diagnosis: SystemDiagnosis };
  answer?: Answer & { id: string };
  systemAnswer?: { id: string; curves: Curves };
  /** Whether the figure frames the run alone, leaving out solutions that it does not approach. */
  zoomed: boolean;
  enlarged: boolean;
  /** Counts the whole new scenes. Each starts afresh, even if it was already open. */
  visit: number;
  /** The exercise whose answer may be seen. */
  disclosed?: string;
  /** The prediction that has been made, and the slope that the student is predicting. */
  revealed?: string;
  prediction?: number;
  timeline: Timeline;
  player: Player;
  speed: number;
  /** A handle on a plot holds the axes still; a slider lets them follow. */
  dragging?: 'handle' | 'slider';
  notice?: { text: string; refusal?: boolean };
  /** Moves to a new release, once one is waiting. */
  update?: () => void;
}

/** The state as it is. Only what must follow a pointer draws from it. */
export const useLive = create<AppState>(() => ({
  reading: readScene({}),
  past: [],
  future: [],
  work: { state: 'running' },
  timeline: EMPTY_TIMELINE,
  player: { k: 0, phase: 0, playing: false, preview: false },
  speed: 1,
  searches: [],
  systemSearches: [],
  zoomed: false,
  enlarged: false,
  visit: 0,
}));

export const { getState, setState, subscribe } = useLive;

/** The state for the rest of the page, which lags, all together, while a handle is dragged. */
export const useApp = lagging(
  useLive,
  (state) => state,
  (state, before) => (state.dragging === 'handle' && before.dragging ? 700 : undefined),
);

export const runOf = ({ result, system }: AppState): Result | SystemResult | undefined => result ?? system;

export const isPaired = (state: AppState): boolean => runOf(state)?.beside !== undefined;

/** Whether the page has its parts for a general problem. While the input is refused, they go by the run on show. */
export const isGeneral = ({ result, system, reading }: AppState): boolean =>
  !result && (system ?? reading.general) !== undefined;

/** Whether the result on show belongs to the scene as it now stands. */
export const isCurrent = (state: AppState): boolean => runOf(state)?.reading === state.reading;

const searchIn = <Found>(searches: Search<Found>[], reading: Reading | undefined): Search<Found> | undefined =>
  reading?.withheld ? undefined : searches.find(({ problemId }) => problemId === reading?.problemId);

/** The search for the solutions of the problem on show, unless its answer is kept back. */
export const searchOf = ({ result, searches }: AppState): Search | undefined => searchIn(searches, result?.reading);

export function systemSearchOf({ system, systemSearches }: AppState): SystemSearch | undefined {
  const search = searchIn(systemSearches, system?.reading);
  return system && search && asTaught(search, system.job.system);
}

export const notify = (text: string, refusal = false): void => setState({ notice: { text, refusal } });

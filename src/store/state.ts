import { create } from 'zustand';
import type { Answer } from '../analysis/answer';
import type { History } from '../methods/types';
import type { Reference } from '../reference/types';
import type { Job } from '../scene/job';
import type { Scene } from '../scene/keys';
import { readScene, type Reading } from '../scene/read';
import { lagging } from './lagging';

/** A history with the scene that it was computed from. The page draws the two together, never apart. */
export interface Result {
  reading: Reading;
  job: Job;
  history: History;
  /** The largest |p| along the last iterate. */
  drift: number;
}

export type Work =
  { state: 'idle' | 'running' | 'cancelled' } | { state: 'slow'; k: number } | { state: 'failed'; message: string };

export interface Search extends Reference {
  problemId: string;
  done: boolean;
  failure?: string;
}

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

export interface State {
  reading: Reading;
  past: Scene[];
  future: Scene[];
  result?: Result;
  work: Work;
  /** The newest first. */
  searches: Search[];
  answer?: Answer & { id: string };
  /** Whether the figure frames the run alone, leaving out solutions that it does not approach. */
  zoomed: boolean;
  enlarged: boolean;
  /** The lesson's page whose question has been answered, and the slope that the student is predicting. */
  revealed?: string;
  prediction?: number;
  /** How many iterates the scalar page has, while it has the player. */
  rootIterates?: number;
  player: Player;
  speed: number;
  /** A handle on a plot holds the axes still; a slider lets them follow. */
  dragging?: 'handle' | 'slider';
  notice?: { text: string; refusal?: boolean };
}

/** The state as it is. Only what must follow a pointer draws from it. */
export const useLive = create<State>(() => ({
  reading: readScene({}),
  past: [],
  future: [],
  work: { state: 'running' },
  player: { k: 0, phase: 0, playing: false, preview: false },
  speed: 1,
  searches: [],
  zoomed: false,
  enlarged: false,
}));

export const { getState, setState, subscribe } = useLive;

/** The state for the rest of the page, which lags, all together, while a handle is dragged. */
export const useApp = lagging(
  useLive,
  (state) => state,
  (state, before) => (state.dragging === 'handle' && before.dragging ? 700 : undefined),
);

/** Whether the result on show belongs to the scene as it now stands. */
export const isCurrent = ({ result, reading }: State): boolean => result?.reading === reading;

/** The search for the solutions of the problem on show. */
export const searchOf = ({ result, searches }: State): Search | undefined =>
  searches.find(({ problemId }) => problemId === result?.reading.problemId);

export const notify = (text: string, refusal = false): void => setState({ notice: { text, refusal } });

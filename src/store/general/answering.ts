import type { Curves } from '../../methods/general/types';
import { fingerprint } from '../../scene/job';
import { systemLanes } from '../../worker/general/lanes';
import { getState, setState, subscribe, type AppState } from '../state';

/** With an unknown end, the answer is drawn over the interval that the run on show has come to. */
function inputOf({ system }: AppState): object | undefined {
  const answer = system?.general.answer;
  const interval = system?.history.iterates.at(-1)?.interval;
  return answer && interval && { system: system.job.system, answer, interval };
}

/** The curves of the student's answer, if they have been worked out for the scene on show. */
export function systemAnswerOf(state: AppState): Curves | undefined {
  const input = state.systemAnswer && inputOf(state);
  return input && state.systemAnswer?.id === fingerprint(input) ? state.systemAnswer.curves : undefined;
}

function follow(state: AppState, before?: AppState): void {
  const input = state.system !== before?.system && inputOf(state);
  if (!input || systemAnswerOf(state)) return;
  const store = (curves: unknown): void =>
    setState({ systemAnswer: { id: fingerprint(input), curves: curves as Curves } });
  systemLanes.figure.request({ name: 'answerCurves', input }, { report: store, failed() {} });
}

// This loads with the figure, which may be after the run has come.
subscribe(follow);
follow(getState());

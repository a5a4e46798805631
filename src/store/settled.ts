import type { Diagnosis } from '../findings/diagnosis';
import type { Reading } from '../scene/read';
import { diagnosisOf } from './diagnosing';
import { getState, isCurrent, searchOf, subscribe, type AppState, type Search } from './state';
import type { Result } from '../solve/result';

export interface Settled {
  result: Result;
  /** Both are missing while the answer is kept back. */
  search?: Search;
  diagnosis?: Diagnosis;
}

interface Work {
  result?: object;
  search?: { done: boolean };
  diagnosis?: object;
}

/** Waits until the work on the scene as it stands is whole. Nothing if that scene has no job, or its run came to nothing. */
export function once<Done extends Work>(
  jobOf: (reading: Reading) => object | undefined,
  workOf: (state: AppState) => Done,
): Promise<(Done & { result: NonNullable<Done['result']> }) | undefined> {
  return new Promise((resolve) => {
    const check = (): void => {
      const state = getState();
      const { work, reading } = state;
      const hopeless = !jobOf(reading) || reading.roots || work.state === 'cancelled' || work.state === 'failed';
      const done = workOf(state);
      const { result, search, diagnosis } = done;
      const judged = reading.withheld ?? (search?.done && diagnosis);
      const ready = result && judged && isCurrent(state) ? { ...done, result } : undefined;
      if (!ready && !hopeless) return;
      unsubscribe();
      resolve(ready);
    };
    // An edit passes through states that are out of step; look only once it is through.
    const unsubscribe = subscribe(() => queueMicrotask(check));
    check();
  });
}

/** Waits for the run, the search and the diagnosis of a scalar problem. */
export const settled = (): Promise<Settled | undefined> =>
  once(
    ({ job }) => job,
    (state) => ({ result: state.result, search: searchOf(state), diagnosis: diagnosisOf(state) }),
  );

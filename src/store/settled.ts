import type { Diagnosis } from '../findings/diagnosis';
import { diagnosisOf } from './diagnosing';
import { getState, isCurrent, searchOf, subscribe, type Search } from './state';
import type { Result } from '../solve/result';

export interface Settled {
  result: Result;
  /** Both are missing while the answer is kept back. */
  search?: Search;
  diagnosis?: Diagnosis;
}

/** Waits for the run, the search and the diagnosis of the scene as it stands. Nothing if that scene has no run to wait for. */
export function settled(): Promise<Settled | undefined> {
  return new Promise((resolve) => {
    const check = (): void => {
      const state = getState();
      const [{ result, work, reading }, search] = [state, searchOf(state)];
      const hopeless = !reading.job || reading.roots || work.state === 'cancelled' || work.state === 'failed';
      const diagnosis = diagnosisOf(state);
      const judged = reading.withheld ?? (search?.done && diagnosis);
      const ready = result && judged && isCurrent(state) ? { result, search, diagnosis } : undefined;
      if (!ready && !hopeless) return;
      unsubscribe();
      resolve(ready);
    };
    // An edit passes through states that are out of step; look only once it is through.
    const unsubscribe = subscribe(() => queueMicrotask(check));
    check();
  });
}

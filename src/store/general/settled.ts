import type { SystemResult } from '../../solve/general/result';
import { once } from '../settled';
import { systemSearchOf, type SystemSearch } from '../state';
import { systemDiagnosisOf } from './diagnosing';

export interface SettledSystem {
  result: SystemResult;
  /** Both are missing while the answer is kept back. */
  search?: SystemSearch;
  diagnosis?: ReturnType<typeof systemDiagnosisOf>;
}

/** Waits for the run, the search and the diagnosis of a general problem. Nothing if the scene has no run to wait for. */
export const settledSystem = (): Promise<SettledSystem | undefined> =>
  once(
    ({ general }) => general?.job,
    (state) => ({ result: state.system, search: systemSearchOf(state), diagnosis: systemDiagnosisOf(state) }),
  );
